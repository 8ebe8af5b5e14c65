#pragma once

#include "steps/overlap_diagram.hpp"

namespace joinery::ui {

// An overlap modulo AC, spelled out. The variables of the peak keep their names, so those of the rules get primes.

/// How one of the two rules applies in the peak.
struct AcRedex {
    Equation rule; ///< l + z → r + z if it is extended
    bool extended = false;
    std::vector<Equation> bindings; ///< its half of the unifier
    Mark mark;
};

struct AcSpelling {
    Signature signature;
    Overlap overlap; ///< by the unifier that is shown
    AcRedex outer;
    AcRedex inner;
    std::vector<Position> shared; ///< the summands of the peak that both rules take, if they apply in one sum
    std::size_t page = 0;         ///< which unifier is shown
    std::size_t pages = 1;
    bool isOwn = true;    ///< it is the diagram's
    bool hasMore = false; ///< than can be paged through
    QString pageLinks;    ///< with a page's number appended, the link that turns to it
};

/// None if the unifier is not found again in a moment.
std::optional<AcSpelling> spellAcOverlap(const Signature& signature, const OverlapDiagram& diagram,
                                         const Unfolded& unfolded);

} // namespace joinery::ui
