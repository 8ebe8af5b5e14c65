#include "exercise/marking.hpp"

#include "exercise/tasks.hpp"

namespace joinery {

Marking markAnswer(const Exercise& exercise, std::string_view answer, const std::stop_token& stop) {
    try {
        // A completion is a run, so nothing that is typed answers it.
        AnswerText text(exercise.kind == TaskKind::Completion ? "" : answer, exercise.problem.signature);
        switch (exercise.kind) {
        case TaskKind::Unifier:
            return markUnifier(exercise, text, stop);
        case TaskKind::NormalForm:
            return markNormalForm(exercise, text, stop);
        case TaskKind::CriticalPairs:
            return markCriticalPairs(exercise, text, stop);
        default:
            return markPrecedence(exercise, text, stop);
        }
    } catch (ReadError& error) {
        return markedAs(Grade::Unreadable, std::move(error.message), std::move(error.place));
    } catch (const LimitReached& reached) {
        return markedAs(Grade::Unknown, describe(reached.limit));
    }
}

} // namespace joinery
