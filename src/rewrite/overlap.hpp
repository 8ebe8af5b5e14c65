#pragma once

#include "term/term.hpp"

#include <optional>

namespace joinery {

/// The most general term in which two rules' left sides overlap, and the two ways to rewrite it.
struct Overlap {
    Position position = 0; ///< of the inner left side in the outer left side
    Term peak;
    Position peakPosition = 0; ///< of the inner redex in the peak; the outer redex is the whole peak
    Equation pair;             ///< lhs by the outer rule, rhs by the inner one; its variables are the peak's
    /// Modulo AC: which of the unifiers at that position it is. Its terms are then flat, and `peakPosition` is 0, since
    /// a redex may be only some summands; `findAcStep` finds them.
    std::uint32_t variant = 0;
    bool operator==(const Overlap&) const = default;
};

/// The rules need not be renamed apart.
std::optional<Overlap> overlapAt(const Equation& outer, const Equation& inner, Position position);

/// Every overlap of `inner` in `outer`, in preorder. That includes the trivial one of a rule with itself at the root.
std::vector<Overlap> overlaps(const Equation& outer, const Equation& inner);

} // namespace joinery
