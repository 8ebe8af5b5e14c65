#include "analysis/tries.hpp"

#include "run/replay.hpp"
#include "term/stop.hpp"

#include <algorithm>

namespace joinery {
namespace {

Try tryAfter(const Run& run, StepId backtrack, std::size_t steps, std::span<const Try> earlier) {
    Try next{.begin = raw(backtrack), .end = steps, .replaced = run[backtrack].premise};
    next.parent =
        std::size_t(std::ranges::upper_bound(earlier, raw(next.replaced), {}, &Try::begin) - earlier.begin()) - 1;
    const auto after = StepId(raw(backtrack) + 1);
    if (raw(after) >= run.size() || run[after].kind != StepKind::Order || run[after].premise == StepId::None)
        return next;
    next.choice = after;
    const auto isSame = [&](StepId order) {
        return order != StepId::None && run[order].reversed == run[after].reversed &&
               run.ordering(order) == run.ordering(after);
    };
    next.repeats = isSame(next.replaced) || std::ranges::any_of(earlier, [&](const Try& other) {
                       return other.replaced == next.replaced && isSame(other.choice);
                   });
    return next;
}

} // namespace

StepId smallestPostponed(const Run& run, std::size_t cursor) {
    constexpr std::size_t mostCompared = 200;
    const std::vector<StepId> equations = run.stateAt(cursor).equations;
    std::vector<std::pair<std::uint32_t, StepId>> found;
    for (const StepId id : run.landmarks()) {
        if (raw(id) >= cursor || equations.empty() || found.size() == mostCompared)
            break;
        if (id >= equations.front() && run[id].kind == StepKind::Postpone &&
            std::ranges::binary_search(equations, run[id].premise)) {
            const Equation equation = factOf(run, run[id].premise);
            found.emplace_back(equation.lhs.size() + equation.rhs.size(), run[id].premise);
        }
    }
    return found.empty() ? StepId::None : std::ranges::min(found).second;
}

std::vector<Try> triesOf(const Run& run, std::size_t steps, const std::stop_token& stop) {
    std::vector<Try> tries{{.end = steps}};
    for (const StepId id : run.landmarks()) {
        poll(stop);
        if (raw(id) >= steps)
            break;
        const Step& step = run[id];
        tries.back().rulesMade += step.kind == StepKind::Orient || step.kind == StepKind::Keep ? 1 : 0;
        if (step.kind != StepKind::Backtrack)
            continue;
        tries.back().end = raw(id);
        tries.back().retreat = step.retreat;
        if (step.retreat == Retreat::Failure)
            tries.back().obstacle = smallestPostponed(run, raw(id));
        tries.push_back(tryAfter(run, id, steps, tries));
    }
    return tries;
}

} // namespace joinery
