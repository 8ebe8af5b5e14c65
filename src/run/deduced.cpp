#include "run/deduced.hpp"

#include "rewrite/overlap.hpp"
#include "term/stop.hpp"

#include <algorithm>

namespace joinery {

RuleOverlap RuleOverlap::normal() const {
    if (position == 0 && std::pair(inner, innerReversed) < std::pair(outer, outerReversed))
        return {inner, outer, 0, innerReversed, outerReversed};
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
        const RuleOverlap overlap{run[step.premise].rule, run[step.other].rule, step.position, step.reversed,
                                  step.otherReversed};
        if (holds[raw(overlap.outer)] && holds[raw(overlap.inner)])
            found.push_back(overlap.normal());
    }
    std::ranges::sort(found);
    return found;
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
            for (const Overlap& overlap : overlaps(run.body(outer), run.body(inner))) {
                if (overlap.position == 0 && tally.outer >= tally.inner)
                    continue;
                ++tally.all;
                if (!std::ranges::binary_search(deduced, RuleOverlap{tally.outer, tally.inner, overlap.position}))
                    ++tally.open;
            }
            if (tally.all > 0)
                tallies.push_back(tally);
        }
    return tallies;
}

} // namespace joinery
