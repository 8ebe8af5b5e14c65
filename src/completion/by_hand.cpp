#include "completion/by_hand.hpp"

#include "check/rewriter.hpp"
#include "completion/guide.hpp"
#include "completion/resume.hpp"
#include "run/deduced.hpp"
#include "run/replay.hpp"
#include "term/print.hpp"

#include <algorithm>

namespace joinery {
namespace {

/// One move at the end of a run. Each inference either writes its steps or says why it cannot.
class MoveWriter {
public:
    using Refusal = std::optional<Message>;

    MoveWriter(const Run& run, const std::stop_token& stop)
        : run_(run), stop_(stop), state_(run.stateAt(run.size())), journal_(run, Recording::Full) {
        std::erase_if(state_.rules, [&](StepId rule) { return run.isTwoWay(rule); });
    }

    LogPtr takeLog() { return journal_.take(); }

    Refusal make(const Move& move) {
        const bool needsEquation = move.inference == Inference::Orient || move.inference == Inference::Simplify ||
                                   move.inference == Inference::Delete;
        if (needsEquation && !std::ranges::binary_search(state_.equations, move.subject))
            return Message{JOINERY_PHRASE("ByHand", "This inference applies to an equation. Choose one.")};
        if (!needsEquation && !isRule(move.subject))
            return Message{JOINERY_PHRASE("ByHand", "This inference applies to a rule. Choose one.")};
        if (!std::ranges::all_of(move.with, [&](StepId rule) { return isRule(rule); }))
            return Message{JOINERY_PHRASE("ByHand", "The second choice must be one of the current rules.")};
        const std::vector<StepId>& tools = move.with.empty() ? state_.rules : move.with;
        switch (move.inference) {
        case Inference::Orient:
            return orient(openEquationOf(run_, move.subject), move.reversed);
        case Inference::Deduce:
            return deduce(move.subject, tools);
        case Inference::Simplify:
            return simplify(openEquationOf(run_, move.subject), tools);
        case Inference::Delete:
            return remove(openEquationOf(run_, move.subject));
        case Inference::Compose:
            return compose(move.subject, tools);
        case Inference::Collapse:
            break;
        }
        return collapse(move.subject, tools);
    }

private:
    bool isRule(StepId fact) const { return std::ranges::binary_search(state_.rules, fact); }
    std::string text(TermView term) const { return toText(run_.signature(), term); }
    std::string number(StepId rule) const { return std::to_string(raw(run_[rule].rule)); }

    Rewriter rewriterOf(std::span<const StepId> rules) const {
        RuleSystem system{run_.signature()};
        for (const StepId rule : rules)
            system.rules.push_back(ruleAt(run_, rule));
        return Rewriter(std::move(system));
    }

    void normalise(Term& term, Side side, std::span<const StepId> rules, std::vector<Rewrite>& rewrites) const {
        std::vector<RedexSite> redexes;
        term = rewriterOf(rules).normalForm(std::move(term), stop_, &redexes);
        for (const RedexSite redex : redexes)
            rewrites.emplace_back(rules[redex.rule], redex.position, side, false);
    }

    Refusal orient(const OpenEquation& open, bool reversed) {
        const Equation sides = reversed ? open.equation.reversed() : open.equation;
        const auto& [lhs, rhs] = sides;
        if (lhs == rhs)
            return Message{JOINERY_PHRASE("ByHand", "Both sides are the same. Delete the equation instead.")};
        if (reversed && open.forced)
            return Message{JOINERY_PHRASE("ByHand", "The problem fixes the direction of this rule.")};
        if (lhs.isVariable())
            return Message{JOINERY_PHRASE("ByHand", "The left side of a rule cannot be a variable.")};
        if (!isRewriteRule(lhs, rhs))
            return Message{JOINERY_PHRASE("ByHand", "%1 has a variable that %2 lacks, so it cannot be the right side."),
                           {text(rhs), text(lhs)}};
        std::vector<Equation> rules;
        rules.reserve(state_.rules.size());
        for (const StepId rule : state_.rules)
            rules.push_back(run_.body(rule));
        const OrderingPtr ordering = resumeOrdering(run_, run_.signature(), rules, stop_);
        if (!ordering->greater(lhs, rhs)) {
            const Guide guide(run_.problem(), run_.signature(), effective(run_.settings()).ordering.kind, 0);
            const std::vector<Choice> choices = guide.choices(*ordering, {.equation = sides, .forced = true}, stop_);
            if (choices.empty())
                return Message{JOINERY_PHRASE("ByHand", "No extension of the ordering makes %1 greater than %2."),
                               {text(lhs), text(rhs)}};
            journal_.extendOrdering(open, reversed, *choices[0].ordering);
        }
        journal_.orient(open, reversed, false);
        return std::nullopt;
    }

    Refusal deduce(StepId rule, std::span<const StepId> partners) {
        const std::vector<RuleOverlap> seen = deducedOverlaps(run_, stop_);
        bool overlapping = false;
        const auto deduceInto = [&](StepId outer, StepId inner) {
            poll(stop_);
            for (const Overlap& overlap : criticalOverlaps(run_, outer, inner, stop_)) {
                overlapping = true;
                if (std::ranges::binary_search(seen, nameOf(run_, outer, inner, overlap)))
                    continue;
                ++journal_.statistics().pairsGenerated;
                ++journal_.statistics().pairsNormalised;
                journal_.deduce({outer, inner, overlap.position},
                                run_.theory().empty() ? std::nullopt : std::optional(overlap));
            }
        };
        for (const StepId partner : partners) {
            deduceInto(rule, partner);
            if (partner != rule)
                deduceInto(partner, rule);
        }
        if (journal_.stepCount() > run_.size())
            return std::nullopt;
        if (overlapping)
            return Message{JOINERY_PHRASE("ByHand", "These critical pairs have all been deduced already.")};
        return Message{
            JOINERY_PHRASE("ByHand", "The left side of rule %1 does not overlap with that of the rules chosen."),
            {number(rule)}};
    }

    Refusal simplify(OpenEquation open, std::span<const StepId> rules) {
        std::vector<Rewrite> rewrites;
        normalise(open.equation.lhs, Side::Left, rules, rewrites);
        normalise(open.equation.rhs, Side::Right, rules, rewrites);
        if (rewrites.empty())
            return Message{JOINERY_PHRASE("ByHand", "None of the rules chosen applies to %1 or to %2."),
                           {text(open.equation.lhs), text(open.equation.rhs)}};
        journal_.simplify(open, rewrites);
        return std::nullopt;
    }

    Refusal remove(const OpenEquation& open) {
        if (open.equation.lhs != open.equation.rhs)
            return Message{
                JOINERY_PHRASE("ByHand", "%1 and %2 differ. Only an equation with equal sides can be deleted."),
                {text(open.equation.lhs), text(open.equation.rhs)}};
        journal_.remove(open, Deletion::Trivial);
        return std::nullopt;
    }

    Refusal compose(StepId rule, std::span<const StepId> rules) {
        Rule composed = ruleAt(run_, rule);
        std::vector<Rewrite> rewrites;
        normalise(composed.equation.rhs, Side::Right, rules, rewrites);
        if (rewrites.empty())
            return Message{JOINERY_PHRASE("ByHand", "None of the rules chosen applies to the right side of rule %1."),
                           {number(rule)}};
        journal_.compose(composed, rewrites);
        return std::nullopt;
    }

    Refusal collapse(StepId rule, std::vector<StepId> rules) {
        std::erase(rules, rule);
        const std::optional<RedexSite> redex = rewriterOf(rules).lastRedex(run_.body(rule).lhs, stop_);
        if (!redex)
            return Message{JOINERY_PHRASE("ByHand", "No other rule chosen applies to the left side of rule %1."),
                           {number(rule)}};
        journal_.collapse(ruleAt(run_, rule), {rules[redex->rule], redex->position, Side::Left, false});
        return std::nullopt;
    }

    const Run& run_;
    const std::stop_token& stop_;
    State state_;
    Journal journal_;
};

} // namespace

LogPtr openingSteps(const Run& run) {
    Journal journal(run, Recording::Full);
    journal.setOrdering(resumeOrdering(run, run.signatureToGoOn(), {}, {})->spec());
    journal.addAxioms(run.problem(), run.settings().keepOrientation);
    return journal.take();
}

std::variant<LogPtr, Message> makeMove(const Run& run, const Move& move, const std::stop_token& stop) {
    MoveWriter writer(run, stop);
    if (auto refusal = writer.make(move))
        return std::move(*refusal);
    return writer.takeLog();
}

std::variant<std::vector<LogPtr>, Message> makeMoves(Run run, std::span<const Move> moves,
                                                     const std::stop_token& stop) {
    std::vector<LogPtr> logs;
    Message refusal{JOINERY_PHRASE("ByHand", "There is nothing that this inference could apply to.")};
    for (const Move& move : moves) {
        std::variant<LogPtr, Message> made = makeMove(run, move, stop);
        if (auto* log = std::get_if<LogPtr>(&made))
            run.append(logs.emplace_back(std::move(*log)));
        else if (&move == moves.data())
            refusal = std::get<Message>(std::move(made));
    }
    if (logs.empty())
        return refusal;
    return logs;
}

} // namespace joinery
