#pragma once

// Suppose that s equals s with its variables permuted, and x is one that moves. In a complete system the normal form of
// s is then the same after the permutation, so it has no x, and s does not depend on x. A model in which s does depend
// on x therefore shows that no complete system exists, under any ordering and with any new symbols. That does not hold
// modulo AC.

#include "run/problem.hpp"
#include "term/stop.hpp"

namespace joinery {

/// Whether one side is the other with its variables permuted, and all its symbols are the problem's.
bool isPermutative(const Problem& problem, const Equation& equation);

/// For such an equation that follows from the axioms: whether a short search finds that model. Throws `Stopped`.
bool rulesOutEverySystem(const Problem& problem, const Equation& permutative, const std::stop_token& stop);

} // namespace joinery
