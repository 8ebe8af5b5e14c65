#pragma once

// The critical-pair criteria of Steele (1989), chapter 4. Each finds a third redex in the peak, which splits the peak
// into two that are smaller in some well-founded measure:
//
//   blocked    the third redex is inside the value of a variable of either rule;
//   prime      it is strictly inside the inner redex;
//   connected  it is below the root, and before the inner redex in preorder or inside the value of a variable of the
//              outer rule. Redexes below the root meet in smaller peaks, so the root needs joining to only one of them;
//   general    it is a smaller term than the inner redex, or the same term under a strictly more general left side.

#include "rewrite/criteria.hpp"
#include "term/substitution.hpp"

namespace joinery {
namespace criteria {

inline bool isMoreGeneral(TermView general, TermView special) {
    Matcher matcher;
    return matcher.match(general, special) && !matcher.match(special, general);
}

/// Calls `visit` with each position of the peak that a variable of `pattern`, matched at `start`, covers.
template <class Visit>
bool anyInVariables(TermView peak, Position start, TermView pattern, Visit visit) {
    Position at = start;
    for (const Cell cell : pattern.cells()) {
        const Position end = at + (cell.isVariable() ? peak.at(at).size() : 1);
        for (; at < end; ++at)
            if (cell.isVariable() && visit(at))
                return true;
    }
    return false;
}

template <class Visit>
bool anyBetween(Position begin, Position end, Visit visit) {
    for (Position at = begin; at < end; ++at)
        if (visit(at))
            return true;
    return false;
}

} // namespace criteria

/// `anyMatch(term, accept)` offers `accept(rule, lhs)` the rules that match the term at its root, until one is taken.
template <class AnyMatch>
std::optional<ThirdRedex> searchThirdRedex(Criterion criterion, TermView outer, TermView inner, const Overlap& overlap,
                                           const Ordering* ordering, AnyMatch anyMatch) {
    using namespace criteria;
    const TermView peak = overlap.peak;
    const Position site = overlap.peakPosition;
    const Position siteEnd = site + peak.at(site).size();
    std::optional<ThirdRedex> found;
    const auto redexWith = [&](Position at, auto suits) {
        return !peak.at(at).isVariable() && anyMatch(peak.at(at), [&](std::size_t rule, TermView lhs) {
            if (suits(lhs))
                found = ThirdRedex{rule, at};
            return found.has_value();
        });
    };
    const auto redex = [&](Position at) { return redexWith(at, [](TermView) { return true; }); };
    const auto smallerRedex = [&](Position at) {
        return redexWith(at, [&](TermView lhs) {
            if (peak.at(at) == peak.at(site))
                return isMoreGeneral(lhs, inner) && (site > 0 || isMoreGeneral(lhs, outer));
            return ordering != nullptr && ordering->greater(peak.at(site), peak.at(at));
        });
    };
    switch (criterion) {
    case Criterion::Auto:
    case Criterion::None:
        break;
    case Criterion::Blocked:
        if (!anyInVariables(peak, 0, outer, redex))
            anyInVariables(peak, site, inner, redex);
        break;
    case Criterion::Connected:
        if (!anyBetween(1, site == 0 ? siteEnd : site, redex) && site > 0)
            anyInVariables(peak, 0, outer, redex);
        break;
    case Criterion::Prime:
        anyBetween(site + 1, siteEnd, redex);
        break;
    case Criterion::General:
        if (!anyBetween(site + 1, siteEnd, redex) && !anyBetween(0, site + 1, smallerRedex))
            anyBetween(siteEnd, peak.size(), smallerRedex);
        break;
    }
    return found;
}

} // namespace joinery
