#pragma once

// The parts that the commands' plain-text answers share. They go to standard output.

#include "analysis/normal_forms.hpp"
#include "format/error.hpp"
#include "run/proof.hpp"

namespace joinery::cli {

/// "1 rule", "2 rules".
std::string counted(std::uint64_t number, std::string_view noun);
std::string joined(const std::vector<std::string>& parts, std::string_view separator = ", ");

/// A term or an equation as text that reads back as the same thing.
std::string shown(const Signature& signature, TermView term);
std::string shown(const Signature& signature, const Equation& equation, std::string_view relation = "=");
/// The end of a verdict's line: the doubtful readings that it rests on, if there are any.
std::string restingOn(std::span<const Doubt> doubts);

/// How each name was read.
void printNames(const Signature& signature);
/// Numbered, with their arrows aligned.
void printRules(const Signature& signature, std::span<const Rule> rules);
/// On one line.
std::string orderingText(const Signature& signature, const OrderingSpec& ordering);
void printOrdering(const Signature& signature, const OrderingSpec& ordering);
void printProof(const Signature& signature, const Proof& proof);
/// "24", "at least 24" or "infinitely many".
std::string countText(const NormalFormCount& count);

} // namespace joinery::cli
