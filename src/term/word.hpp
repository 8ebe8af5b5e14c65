#pragma once

#include "term/term.hpp"

#include <algorithm>

namespace joinery {

/// Whether the term is unary symbols above one leaf, as a(b(x)) is for the word ab.
inline bool isWord(TermView term) {
    const Cell* const end = term.data() + term.size();
    return std::ranges::all_of(term.cells(), [&](const Cell& cell) { return &cell + cell.size == end; });
}

/// Whether both sides are words that end in the same variable.
inline bool isBetweenWords(const Equation& equation) {
    const Cell leaf = equation.lhs.cells().back();
    return leaf.isVariable() && leaf == equation.rhs.cells().back() && isWord(equation.lhs) && isWord(equation.rhs);
}

} // namespace joinery
