#include "picture/redex.hpp"
#include "term/limit.hpp"
#include "term/summands.hpp"
#include <algorithm>

namespace joinery::ui {

namespace {

/// The one subterm, or else the sum that has these summands.
Mark markOn(const Theory& theory, TermView term, std::vector<Position> parts, Ink ink) {
    if (parts.size() <= 1)
        return {parts.empty() ? 0 : parts[0], parts.empty() ? Ink::None : ink};
    std::ranges::sort(parts);
    const InnerSums inner(theory, term);
    Position sum = parts[0] - 1;
    while (inner[sum] || sum + term.at(sum).size() <= parts[0])
        --sum;
    if (partsAt(theory, term, sum).size() == parts.size())
        parts.clear();
    return {sum, ink, std::move(parts)};
}

} // namespace

RewriteMarks marksOfRewrite(const Theory& theory, TermView before, TermView after, const Equation& rule,
                            Position position) {
    constexpr std::uint64_t mostWork = 100'000;
    if (theory.empty())
        return {{position, Ink::Outer}, {position, Ink::New}};
    try {
        if (std::optional<AcStep> step = findAcStep(theory, before, after, rule, {}, mostWork))
            return {markOn(theory, before, step->from, Ink::Outer), markOn(theory, after, step->to, Ink::New),
                    std::move(step->match)};
    } catch (const LimitReached&) {
        // A picture without tints is better than none.
    }
    return {{0, Ink::None}, {0, Ink::None}};
}

} // namespace joinery::ui
