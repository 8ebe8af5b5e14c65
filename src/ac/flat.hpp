#pragma once

#include "term/term.hpp"
#include "term/theory.hpp"

#include <stop_token>

namespace joinery {

// A flat term has the summands of each sum in order, nested to the right. Flat terms are equal modulo AC only if they
// are the same. With an empty theory, everything here is what it is for plain terms. All of it throws `LimitReached`
// for a term that is nested more deeply than `TermPool::deepest`.

Term flat(const Theory& theory, Term term);
Equation flat(const Theory& theory, Equation equation);
bool areEqual(const Theory& theory, TermView s, TermView t);
/// Flat, with its variables numbered from 0 and those of the left side first.
Equation canonical(const Theory& theory, Equation equation);

bool isInstance(const Theory& theory, const Equation& instance, const Equation& pattern,
                const std::stop_token& stop = {});
/// Whether the term is an instance of the pattern or, for sums, has one among its summands.
bool isRedexOf(const Theory& theory, TermView term, TermView pattern, const std::stop_token& stop = {});
/// Whether they differ only in the names of variables.
bool areVariants(const Theory& theory, const Equation& first, const Equation& second, const std::stop_token& stop = {});

} // namespace joinery
