#pragma once

// The orderings straight from their definitions, as slow and as plain as can be, and ways to list or draw them.

#include "order/ordering.hpp"
#include "order/precedence.hpp"

#include <random>

namespace joinery::test {

/// For a path ordering or a KBO that names everything.
bool greaterByDefinition(const OrderingSpec& spec, const Signature& signature, TermView s, TermView t);

/// A random ordering of the kind that names everything. Its precedence may be partial.
OrderingSpec randomOrdering(std::mt19937& random, OrderKind kind, const Signature& signature);

/// Every strict partial order on the symbols, of which there must be at most four.
std::vector<Precedence> allPrecedences(const Signature& signature);

/// Rules that are likely to be orientable one by one.
std::vector<Equation> randomRules(std::mt19937& random, const Signature& signature, std::size_t count);

/// f/2, g/2, h/1, a/0.
Signature tinySignature();

} // namespace joinery::test
