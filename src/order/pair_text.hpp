#pragma once

// A reduction pair as in a textbook. The signature is the marked one.

#include "dp/compare.hpp"
#include "term/message.hpp"

namespace joinery {

/// Such as "The subterm criterion".
Message methodOf(const ReductionPair& order);

/// Such as `[f](x, y) = max(x + 1, y)`. A matrix stands in brackets, with a semicolon between its rows.
std::string meaningText(const ReductionPair& order, const Signature& marked, SymbolId symbol);
/// Such as `π(f) = 1` for one argument alone, `π(f) = [2, 1]` in that order, or `π(f) = {1, 2}` as a multiset. Empty if
/// all arguments are kept as they are.
std::string filterText(const ReductionPair& order, const Signature& marked, SymbolId symbol);
/// Such as `f > g ~ h`. Empty if there is no precedence.
std::string rankingText(const ReductionPair& order, const Signature& marked);
/// All of those that say something.
std::vector<std::string> definitionOf(const ReductionPair& order, const Signature& marked);

/// What the order makes of the rule's sides, with the relation between them: `x + 1 > x`.
std::string comparisonText(const ReductionPair& order, const Signature& marked, const Equation& rule);

} // namespace joinery
