#include "run/deduced.hpp"

#include "rewrite/ac_overlap.hpp"
#include "rewrite/overlap.hpp"
#include "term/stop.hpp"

#include <algorithm>

namespace joinery {

RuleOverlap RuleOverlap::normal() const {
    if (position == 0 && std::pair(inner, innerReversed) < std::pair(outer, outerReversed))
        return {inner, outer, 0, innerReversed, outerReversed, variant};
    return *this;
}

std::vector<RuleOverlap> deducedOverlaps(const Run& run, const std::stop_token& stop) {
    std::vector<bool> holds(std::size_t(run.ruleCount()) + 1);
    for (const StepId rule : run.stateAt(run.size()).rules)
        holds[raw(run[rule].rule)] = true;
    std::vector<RuleOverlap> found;
    for (std::size_t cursor = run.size(); cursor > 0;) {
        poll(stop);
        const Step& step = run[StepId(--cursor)];
        if (step.kind == StepKind::Backtrack)
            cursor = raw(step.premise);
        if (step.kind != StepKind::Deduce && step.kind != StepKind::Skip)
            continue;
        const RuleOverlap overlap{
            run[step.premise].rule, run[step.other].rule,
            step.position,          step.reversed,
            step.otherReversed,     run.theory().empty() ? 0 : run.overlap(StepId(cursor)).variant};
        if (holds[raw(overlap.outer)] && holds[raw(overlap.inner)])
            found.push_back(overlap.normal());
    }
    std::ranges::sort(found);
    return found;
}

std::vector<Overlap> criticalOverlaps(const Run& run, StepId outer, StepId inner, const std::stop_token& stop) {
    using enum AcOverlapSearch::Partners;
    const Equation& first = run.body(outer);
    const Equation& second = run.body(inner);
    std::vector<Overlap> found;
    if (run.theory().empty()) {
        found = overlaps(first, second);
        std::erase_if(
            found, [&](const Overlap& overlap) { return overlap.position == 0 && run[outer].rule >= run[inner].rule; });
        return found;
    }
    TermPool pool(run.theory(), stop);
    forEachAcOverlap(pool, first, second, outer == inner ? Same : Different, run[outer].rule <= run[inner].rule,
                     [&](const AcOverlap& unifier) {
                         found.push_back(overlapBy(pool, first, second, unifier));
                         return false;
                     });
    return found;
}

RuleOverlap nameOf(const Run& run, StepId outer, StepId inner, const Overlap& overlap) {
    return {
        .outer = run[outer].rule, .inner = run[inner].rule, .position = overlap.position, .variant = overlap.variant};
}

std::vector<OverlapTally> tallyOverlaps(const Run& run, const std::stop_token& stop) {
    const std::vector<RuleOverlap> deduced = deducedOverlaps(run, stop);
    std::vector<StepId> rules = run.stateAt(run.size()).rules;
    std::erase_if(rules, [&](StepId rule) { return run.isTwoWay(rule); });
    std::ranges::sort(rules, {}, [&](StepId rule) { return run[rule].rule; });
    std::vector<OverlapTally> tallies;
    for (const StepId outer : rules)
        for (const StepId inner : rules) {
            poll(stop);
            OverlapTally tally{run[outer].rule, run[inner].rule};
            for (const Overlap& overlap : criticalOverlaps(run, outer, inner, stop)) {
                ++tally.all;
                if (!std::ranges::binary_search(deduced, nameOf(run, outer, inner, overlap)))
                    ++tally.open;
            }
            if (tally.all > 0)
                tallies.push_back(tally);
        }
    return tallies;
}

} // namespace joinery
