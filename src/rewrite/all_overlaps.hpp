#pragma once

#include "rewrite/overlap.hpp"
#include "term/stop.hpp"
#include "term/theory.hpp"

#include <functional>

namespace joinery {

/// Visits the overlaps by outer rule, inner rule and position, until `visit` returns false. Two rules that overlap at
/// the root are visited each way round; a rule is not visited with itself there. Returns whether all were visited.
/// Modulo AC a rule does overlap itself at the root, through its other unifiers and its extension.
bool forEachOverlap(const Theory& theory, std::span<const Equation> rules, const std::stop_token& stop,
                    const std::function<bool(std::size_t outer, std::size_t inner, const Overlap&)>& visit);

} // namespace joinery
