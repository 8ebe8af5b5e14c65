#include "session/stops.hpp"

namespace joinery::ui {

StepId joinedPairOf(const Run& run, StepId step) {
    const auto follows = [&](std::size_t at, StepKind kind) {
        return at > 0 && at < run.size() && run[StepId(at)].kind == kind && raw(run[StepId(at)].premise) == at - 1;
    };
    std::size_t first = raw(step);
    while (follows(first, StepKind::Simplify) || follows(first, StepKind::Delete))
        --first;
    // The equation of a lost rule may wait for its turn, and then begins with its simplification.
    const auto begins = [&](std::size_t at) {
        return at <= raw(step) &&
               (run[StepId(at)].kind == StepKind::Deduce || run[StepId(at)].kind == StepKind::Simplify);
    };
    first += begins(first) ? 0 : 1;
    std::size_t last = first + 1;
    while (follows(last, StepKind::Simplify))
        ++last;
    return begins(first) && follows(last, StepKind::Delete) ? StepId(first) : StepId::None;
}

bool isFolded(const Run& run, StepId step, std::size_t cursor) {
    const StepId pair = joinedPairOf(run, step);
    if (pair == StepId::None || pair == step)
        return false;
    // The end of a run shows its result, not its last step.
    const bool inside = cursor > raw(pair) + 1 && cursor < run.size() && joinedPairOf(run, StepId(cursor - 1)) == pair;
    return !inside;
}

} // namespace joinery::ui
