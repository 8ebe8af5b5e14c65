#include "debugger/by_hand_moves.hpp"

#include "exercise/marking.hpp"
#include "jobs/background.hpp"
#include "session/session.hpp"

#include <algorithm>

namespace joinery::ui {
namespace {

std::vector<Move> movesFor(Inference inference, bool reversed, const Chosen& chosen, const State& state) {
    const bool ofEquations =
        inference == Inference::Orient || inference == Inference::Simplify || inference == Inference::Delete;
    const std::vector<StepId>& selected = ofEquations ? chosen.equations : chosen.rules;
    std::vector<Move> moves;
    for (const StepId subject : !selected.empty() ? selected : ofEquations ? state.equations : state.rules) {
        moves.push_back({inference, subject, {}, reversed});
        if (inference == Inference::Simplify || (inference == Inference::Deduce && chosen.rules.size() > 1))
            moves.back().with = chosen.rules;
    }
    return moves;
}

} // namespace

ByHandMoves::ByHandMoves(Session& session, QObject* parent) : QObject(parent), session_(session) {
    connect(&session.runs(), &Runs::cursorMoved, &job_, &LatestJob::cancel);
    connect(&session.setup(), &Setup::modeChanged, &job_, &LatestJob::cancel);
    connect(&session.player(), &Player::stopped, &job_, &LatestJob::cancel);
    connect(&job_, &LatestJob::failed, this,
            [this] { emit said(Text(tr("The terms grew too large for this move.")).inked(Ink::Deleted)); });
}

bool ByHandMoves::canMove() {
    // This says why a problem cannot be started.
    return session_.runs().cursor() > 0 || (session_.runs().run().size() == 0 && session_.setup().prepare());
}

void ByHandMoves::make(Inference inference, bool reversed, const Chosen& chosen, const QString& name) {
    if (!canMove())
        return;
    perform(movesFor(inference, reversed, chosen, session_.runs().state()), chosen, name);
}

void ByHandMoves::deduceBetween(RuleId first, RuleId second, const QString& name) {
    const std::vector<StepId>& rules = session_.runs().state().rules;
    const auto versionOf = [&](RuleId rule) {
        return std::ranges::find(rules, rule, [&](StepId fact) { return session_.runs().run()[fact].rule; });
    };
    if (versionOf(first) != rules.end() && versionOf(second) != rules.end())
        perform({{Inference::Deduce, *versionOf(first), {*versionOf(second)}}}, {}, name);
}

void ByHandMoves::perform(std::vector<Move> moves, const Chosen& chosen, const QString& name) {
    const std::size_t before = session_.runs().cursor();
    const auto work = [run = session_.runs().run(), before, moves = std::move(moves)](const std::stop_token& stop) {
        return makeMoves(run.prefix(before), moves, stop);
    };
    inBackground(job_, work, [this, before, chosen, name](const std::variant<std::vector<LogPtr>, Message>& made) {
        if (const auto* refused = std::get_if<Message>(&made))
            return emit said(Text(translated(*refused)).inked(Ink::Deleted));
        session_.history().addMove(std::get<std::vector<LogPtr>>(made), name);
        emit proposed(nextSubjects(before, chosen));
    });
}

/// The equations that the move made or left; or else the oldest; or else the rule that it made.
Chosen ByHandMoves::nextSubjects(std::size_t before, const Chosen& chosen) const {
    const State& state = session_.runs().state();
    Chosen next;
    std::ranges::copy_if(state.equations, std::back_inserter(next.equations), [&](StepId fact) {
        return raw(fact) >= before || std::ranges::count(chosen.equations, fact) > 0;
    });
    if (next.equations.empty() && !state.equations.empty())
        next.equations = {state.equations.front()};
    if (next.equations.empty() && !state.rules.empty() && raw(state.rules.back()) >= before)
        next.rules = {state.rules.back()};
    return next;
}

void ByHandMoves::hint() {
    if (!canMove())
        return;
    session_.assignment().noteHint();
    emit said(Text(tr("Thinking…")).inked(Ink::Muted));
    const auto work = [run = session_.runs().run(), cursor = session_.runs().cursor()](const std::stop_token& stop) {
        return advise(run.prefix(cursor), stop);
    };
    inBackground(job_, work, [this](const Advice& advice) {
        if (advice.ending && session_.assignment().exercise())
            return mark();
        if (const std::optional<Move>& move = advice.move) {
            Chosen chosen{.rules = move->with};
            (makesRule(session_.runs().run()[move->subject].kind) ? chosen.rules : chosen.equations)
                .push_back(move->subject);
            emit proposed(chosen);
        }
        conclude(advice);
    });
}

void ByHandMoves::askIfDone() {
    if (!canMove())
        return;
    emit said(Text(tr("Thinking…")).inked(Ink::Muted));
    if (session_.assignment().exercise())
        return mark();
    const auto work = [run = session_.runs().run(), cursor = session_.runs().cursor()](const std::stop_token& stop) {
        return advise(run.prefix(cursor), stop);
    };
    inBackground(job_, work, [this](const Advice& advice) {
        const std::size_t left = session_.runs().state().equations.size();
        if (!advice.move)
            conclude(advice);
        else
            emit said(left > 0
                          ? tr("Not yet. Equations left: %1.").arg(left)
                          : tr("Not yet: some rule can be reduced, or a critical pair does not join. Ask for a hint."));
    });
}

void ByHandMoves::conclude(const Advice& advice) {
    if (advice.ending && !(session_.runs().atEnd() && session_.runs().run().outcome() == advice.ending->outcome))
        session_.setup().extend(advice.ending);
    emit said(Text(translated(advice.message)).inked(advice.ending ? Ink::New : Ink::Text));
}

void ByHandMoves::mark() {
    const auto work = [exercise = session_.assignment().exercise(), run = session_.runs().run(),
                       cursor = session_.runs().cursor()](const std::stop_token& stop) {
        return markCompletion(*exercise, run.prefix(cursor), stop);
    };
    inBackground(job_, work, [this](const Marking& marking) {
        std::vector<Text> remarks;
        for (const Remark& remark : marking.remarks)
            remarks.emplace_back(translated(remark.message));
        emit said(joined(remarks, Text(" ")).inked(marking.grade == Grade::Right ? Ink::New : Ink::Deleted));
    });
}

} // namespace joinery::ui
