#pragma once

#include "rewrite/overlap.hpp"
#include "steps/valley.hpp"

namespace joinery::ui {

struct NamedRule {
    Equation rule;
    Text name; ///< its number, perhaps as a link
};

struct ThirdRule {
    NamedRule rule;
    Position position = 0; ///< in the peak
};

struct OverlapDiagram {
    NamedRule outer;
    NamedRule inner;
    Overlap overlap;
    std::vector<Descent> left; ///< from `overlap.pair.lhs`
    std::vector<Descent> right;
    std::optional<ThirdRule> third;
    Text verdict;                ///< a line at the bottom, on what it all comes to
    Ink verdictInk = Ink::Muted; ///< `Deleted` also marks the two ends as different
    bool hidePair = false;       ///< shows question marks below the peak
    bool outerLost = false;      ///< a collapse: the peak is the outer rule's own side
    std::optional<Bridge> bridge;
    bool onPaper = false;
    bool pages = false; ///< modulo AC: links lead to the other unifiers at this position
};

/// The peak with its two redexes, the pair, and each side's way down. The diamond closes if both end in one term.
Picture overlapPicture(const Signature& signature, const OverlapDiagram& diagram, const Unfolded& unfolded = {});

} // namespace joinery::ui
