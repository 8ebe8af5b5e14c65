#pragma once

#include "check/certificate.hpp"

namespace joinery {

/// Where each way ends.
Equation endsOf(const Join& join);
/// Whether each link is a step by one of the rules.
bool isSequence(std::span<const Equation> rules, TermView start, std::span<const Derivation::Link> links);
/// The same for both ways.
bool followsRules(std::span<const Equation> rules, const Join& join);

/// Whether one parallel step or multistep leads from s to t. The rules must be left-linear.
bool isStride(std::span<const Equation> rules, Join::Stride stride, TermView s, TermView t,
              const std::stop_token& stop);

/// The rules whose right side repeats a variable, and then the others. Returns how many the first are.
std::size_t copyingFirst(std::vector<Equation>& rules);

/// The check behind `certificate::Closed`.
bool isClosed(const certificate::Closed& claim, const std::stop_token& stop);

} // namespace joinery
