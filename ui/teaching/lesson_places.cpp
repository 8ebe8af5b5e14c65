// Finds the pages of a lesson in a run.

#include "ac/flat.hpp"
#include "run/replay.hpp"
#include "teaching/lesson.hpp"

namespace joinery::ui {
namespace {

using Cursor = std::optional<std::size_t>;

/// The first step that makes the rule, or for a rule with a number its birth.
StepId findRule(const Run& run, const Destination& destination) {
    if (!destination.rule)
        return destination.number <= run.ruleCount() ? run.birth(RuleId(destination.number)) : StepId::None;
    const auto found = std::ranges::find_if(run.landmarks(), [&](StepId id) {
        return makesRule(run[id].kind) && areVariants(run.theory(), run.body(id), *destination.rule);
    });
    return found == run.landmarks().end() ? StepId::None : *found;
}

StepId findRuleEvent(const Run& run, const Destination& destination) {
    const StepId made = findRule(run, destination);
    if (made == StepId::None || destination.kind == Destination::Kind::Birth)
        return made;
    if (destination.kind == Destination::Kind::Origin)
        return originOf(run, made);
    for (const StepId id : run.history(run[made].rule))
        if (!makesRule(run[id].kind))
            return id;
    return StepId::None;
}

Cursor locate(const Run& run, const Destination& destination, std::size_t previous) {
    switch (destination.kind) {
    case Destination::Kind::Stay:
        return previous;
    case Destination::Kind::Start:
        return 0;
    case Destination::Kind::End:
        return run.outcome().status == Status::Running ? Cursor() : run.size();
    case Destination::Kind::Step:
        return destination.number <= run.size() ? Cursor(destination.number) : Cursor();
    case Destination::Kind::Next:
        for (std::size_t at = previous; at < run.size(); ++at)
            if (run[StepId(at)].kind == destination.step)
                return at + 1;
        return std::nullopt;
    default:
        const StepId step = findRuleEvent(run, destination);
        return step == StepId::None ? Cursor() : std::size_t(raw(step)) + 1;
    }
}

} // namespace

std::optional<std::size_t> locatePage(const Lesson& lesson, std::size_t page, const Run& run) {
    const auto isRelative = [&](std::size_t i) {
        const Destination::Kind kind = lesson.pages[i].destination.kind;
        return kind == Destination::Kind::Stay || kind == Destination::Kind::Next;
    };
    std::size_t first = page;
    while (first > 0 && isRelative(first) && lesson.pages[first - 1].problem == lesson.pages[page].problem)
        --first;
    Cursor cursor = 0;
    for (std::size_t i = first; i <= page && cursor; ++i)
        cursor = locate(run, lesson.pages[i].destination, *cursor);
    return cursor;
}

} // namespace joinery::ui
