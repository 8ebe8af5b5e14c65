#pragma once

// A finite system can exist over more generators where none exists over the given ones, as for aba = bab. What is
// worth a generator is what the growing rules keep repeating.

#include "run/problem.hpp"

namespace joinery {

/// Terms in the problem's symbols: the part by which the left sides grow, if they do, and then the nestings of two or
/// three symbols that are most frequent in them.
std::vector<Term> termsWorthNaming(const Problem& problem, std::span<const Equation> rules);

/// One choice among those for `Settings::names`. The first choices are the single terms in their order.
std::vector<Term> choiceOfNames(const Signature& signature, std::span<const Term> worth, std::uint32_t number);

/// Whether every symbol is a letter, and every axiom is between words.
bool isPresentation(const Problem& problem);

} // namespace joinery
