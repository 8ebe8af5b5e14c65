#include "exercise/submission.hpp"

#include "format/entries.hpp"
#include "term/stop.hpp"

#include <algorithm>
#include <array>

namespace joinery {
namespace {

bool hasStepWhere(const SavedRun& saved, bool (*holds)(StepKind)) {
    return std::ranges::any_of(saved.branches, [&](const SavedBranch& branch) {
        return std::ranges::any_of(
            branch.run.logs(), [&](const LogPtr& log) { return std::ranges::any_of(log->steps, holds, &Step::kind); });
    });
}

bool isBeyondOpening(StepKind kind) {
    return kind != StepKind::Axiom && kind != StepKind::Order;
}

bool isOnlyMadeByEngine(StepKind kind) {
    return kind == StepKind::Skip || kind == StepKind::Postpone || kind == StepKind::Define || kind == StepKind::Keep ||
           kind == StepKind::Backtrack || kind == StepKind::Balance;
}

void enterMarking(Submission& submission, Marking marking) {
    // In the order of `Grade`.
    constexpr std::array standings{Standing::Right, Standing::Wrong, Standing::Unreadable, Standing::Unknown};
    submission.standing = standings.at(raw(marking.grade));
    submission.remarks = std::move(marking.remarks);
}

/// One that is right, or else one that might be, or else the current one.
Marking markBestBranch(const Exercise& exercise, const SavedRun& saved, const std::stop_token& stop) {
    Marking best = markCompletion(exercise, saved.branches[saved.current].run, stop);
    for (std::size_t at = 0; at < saved.branches.size() && best.grade != Grade::Right; ++at)
        if (at != saved.current)
            if (Marking other = markCompletion(exercise, saved.branches[at].run, stop); other.grade != Grade::Wrong)
                best = std::move(other);
    return best;
}

void markWork(Submission& submission, const Exercise& exercise, const SavedRun& saved, const SavedWork& work,
              const std::stop_token& stop) {
    submission.standing = Standing::NoAnswer;
    if (exercise.kind == TaskKind::Completion) {
        if (hasStepWhere(saved, isBeyondOpening))
            enterMarking(submission, markBestBranch(exercise, saved, stop));
        if (work.handedOver || hasStepWhere(saved, isOnlyMadeByEngine))
            submission.standing = Standing::HandedOver;
        return;
    }
    const std::string_view draft = withoutOuterSpace(work.draft);
    const bool draftIsLast =
        !draft.empty() && (work.answers.empty() || draft != withoutOuterSpace(work.answers.back()));
    submission.tries += draftIsLast ? 1 : 0;
    if (submission.tries > 0)
        enterMarking(submission, markAnswer(exercise, draftIsLast ? work.draft : work.answers.back(), stop));
}

} // namespace

std::string_view nameOf(Standing standing) {
    constexpr std::array names{"right", "wrong", "no answer", "unknown", "unreadable", "other exercise", "handed over"};
    return names.at(raw(standing));
}

Submission markSubmission(const SavedRun& saved, const Exercise* set, const std::stop_token& stop) {
    if (!saved.work)
        return {.standing = Standing::NoAnswer};
    Submission submission{.tries = saved.work->answers.size(), .hints = saved.work->hints};
    Read<Exercise> read = readExercise(saved.work->exercise);
    if (auto* error = std::get_if<ReadError>(&read)) {
        submission.remarks.push_back({std::move(error->message)});
        return submission;
    }
    submission.exercise = std::get<Exercise>(std::move(read));
    if (set != nullptr && substanceOf(*set) != substanceOf(*submission.exercise)) {
        submission.standing = Standing::OtherExercise;
        return submission;
    }
    if (set != nullptr)
        submission.exercise = *set;
    try {
        markWork(submission, *submission.exercise, saved, *saved.work, stop);
    } catch (const Stopped&) {
        submission.standing = Standing::Unknown;
    }
    return submission;
}

} // namespace joinery
