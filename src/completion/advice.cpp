#include "completion/by_hand.hpp"

#include "check/checker.hpp"
#include "completion/guide.hpp"
#include "completion/resume.hpp"
#include "run/replay.hpp"
#include "term/print.hpp"

#include <algorithm>

namespace joinery {
namespace {

/// Tries moves from the most tidying to the most committing, and keeps the first that applies.
class Adviser {
public:
    Adviser(const Run& run, const std::stop_token& stop) : run_(run), stop_(stop), state_(run.stateAt(run.size())) {
        std::ranges::stable_sort(state_.equations, {}, [&](StepId fact) {
            const Equation equation = factOf(run, fact);
            return std::max(symbolCount(equation.lhs), symbolCount(equation.rhs));
        });
    }

    std::optional<Advice> tidy() const {
        if (const auto move = firstApplying(Inference::Delete, state_.equations))
            return about(JOINERY_PHRASE("ByHand", "Not done yet. Both sides of %1 are the same: delete it."), *move);
        if (const auto move = firstApplying(Inference::Simplify, state_.equations))
            return about(JOINERY_PHRASE("ByHand", "Not done yet. A rule applies to %1: simplify it."), *move);
        if (const auto move = firstApplying(Inference::Collapse, state_.rules))
            return about(JOINERY_PHRASE("ByHand", "Another rule applies to the left side of %1: collapse it."), *move);
        if (const auto move = firstApplying(Inference::Compose, state_.rules))
            return about(JOINERY_PHRASE("ByHand", "A rule applies to the right side of %1: compose it."), *move);
        return std::nullopt;
    }

    std::optional<Advice> orient() const {
        const Guide guide(run_.problem(), run_.signature(), effective(run_.settings()).ordering.kind, 0);
        for (const StepId fact : state_.equations) {
            const bool first = guide.prefersReversed(openEquationOf(run_, fact));
            for (const bool reversed : {first, !first})
                if (const Move move{Inference::Orient, fact, {}, reversed}; applies(move))
                    return about(JOINERY_PHRASE("ByHand", "Not done yet. Orient the smallest equation, as %1."), move);
        }
        return std::nullopt;
    }

    Advice judge() const {
        const certificate::Convergent claim = claimOfCompleteness(run_);
        const std::vector<Rule>& rules = claim.system.rules;
        Check checked = check(claim, stop_);
        std::ranges::sort(checked.open, {}, [&](const OpenPair& pair) {
            const Rule& outer = rules[pair.outer];
            const Rule& inner = rules[pair.inner];
            return std::tuple(outer.equation.lhs.size() + inner.equation.lhs.size(), outer.fact, inner.fact);
        });
        for (const OpenPair& pair : checked.open)
            if (const Move move{Inference::Deduce, rules[pair.outer].fact, {rules[pair.inner].fact}}; applies(move))
                return {
                    {JOINERY_PHRASE(
                         "ByHand", "Not done yet. Rules %1 and %2 have a critical pair that does not join: deduce it."),
                     {std::to_string(raw(run_[move.subject].rule)), std::to_string(raw(run_[move.with[0]].rule))}},
                    move};
        if (!state_.equations.empty())
            return {{JOINERY_PHRASE(
                         "ByHand",
                         "Stuck: %1 can be neither simplified nor oriented. Undo a choice, or try another ordering."),
                     {toText(run_.signature(), factOf(run_, state_.equations[0]))}}};
        if (!checked.verdict)
            return {{JOINERY_PHRASE(
                "ByHand", "The checker cannot confirm these rules. Hand over to the automatic mode to go on.")}};
        Journal journal(run_, Recording::Full);
        journal.conclude(checked.verdict);
        return {.message = {JOINERY_PHRASE("ByHand", "Done: no equation is left, and every critical pair joins.")},
                .ending = journal.take()};
    }

private:
    bool applies(const Move& move) const { return !std::holds_alternative<Message>(makeMove(run_, move, stop_)); }

    std::optional<Move> firstApplying(Inference inference, std::span<const StepId> subjects) const {
        for (const StepId subject : subjects)
            if (poll(stop_); applies({inference, subject}))
                return Move{inference, subject};
        return std::nullopt;
    }

    Advice about(Phrase phrase, const Move& move) const {
        const Equation fact = factOf(run_, move.subject);
        const bool directed = move.inference == Inference::Orient || makesRule(run_[move.subject].kind);
        return {{phrase, {toText(run_.signature(), move.reversed ? fact.reversed() : fact, directed ? "→" : "=")}},
                move};
    }

    const Run& run_;
    const std::stop_token& stop_;
    State state_;
};

} // namespace

Advice advise(const Run& run, const std::stop_token& stop) {
    const Adviser adviser(run, stop);
    if (auto advice = adviser.tidy())
        return std::move(*advice);
    if (auto advice = adviser.orient())
        return std::move(*advice);
    return adviser.judge();
}

} // namespace joinery
