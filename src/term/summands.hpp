#pragma once

#include "term/term.hpp"
#include "term/theory.hpp"

#include <vector>

namespace joinery {

// Under a theory, a sum is kept as a nest of its binary symbol, in any bracketing. Only the top of the nest counts as a
// place in the term.

inline bool isSum(const Theory& theory, TermView term) {
    return theory.has(term.symbol());
}

/// The summands of a sum, or else the arguments, by their positions in the whole term.
std::vector<Position> partsAt(const Theory& theory, TermView term, Position position);
std::vector<TermView> partsOf(const Theory& theory, TermView term);

/// Says which nodes are sums inside a sum of the same symbol, and so no places of their own.
class InnerSums {
public:
    InnerSums(const Theory& theory, TermView term);
    bool operator[](Position position) const { return position < inner_.size() && inner_[position]; }

private:
    std::vector<bool> inner_;
};

/// The numbers of the parts, from 1, that lead from the root to the position.
std::vector<std::uint32_t> pathTo(const Theory& theory, TermView term, Position position);
/// The sum of the two. If the second is empty, just the first.
Term plus(SymbolId symbol, Term first, const Term& second);

} // namespace joinery
