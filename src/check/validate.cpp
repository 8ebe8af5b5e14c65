#include "check/validate.hpp"

#include "ac/flat.hpp"
#include "ac/step.hpp"
#include "check/checker.hpp"
#include "check/proofs.hpp"
#include "check/termination.hpp"
#include "rewrite/overlap_builder.hpp"
#include "run/replay.hpp"
#include "run/theory.hpp"
#include "term/word.hpp"

#include <algorithm>

namespace joinery {
namespace {

struct Broken {};

void require(bool condition) {
    if (!condition)
        throw Broken();
}

/// What `Run::append` and the accessors rely on: every index is in range, and every step looks only backwards.
void checkShape(const Run& run, const Log& log, const std::stop_token& stop) {
    Signature signature = run.signature();
    if (log.theory) {
        require(run.size() == 0 && !log.steps.empty());
        const Theory given(symbolsWithBothLaws(run.problem().equations()));
        for (const SymbolId symbol : log.theory->symbols)
            require(given.has(symbol) || run.problem().signature.theory().has(symbol));
        require(std::ranges::adjacent_find(log.theory->symbols, std::greater_equal()) == log.theory->symbols.end());
        signature = withTheory(std::move(signature), Theory(log.theory->symbols));
    }
    const bool modulo = !signature.theory().empty();
    for (const Symbol& symbol : log.symbols) {
        require(!symbol.name.empty() && !signature.find(symbol.name) && symbol.fixity == Fixity::Call);
        require(symbol.origin == SymbolOrigin::Defined || (symbol.origin == SymbolOrigin::Skolem && symbol.arity == 0));
        require(symbol.arity <= largestTerm && symbol.ac == Ac::No);
        signature.add(symbol);
    }
    for (const Equation& body : log.bodies)
        require(isWellFormed(signature, body.lhs.cells()) && isWellFormed(signature, body.rhs.cells()));
    require(modulo || log.overlaps.empty());
    for (const Overlap& overlap : log.overlaps)
        for (const Term* term : {&overlap.peak, &overlap.pair.lhs, &overlap.pair.rhs})
            require(isWellFormed(signature, term->cells()) && flat(signature.theory(), *term) == *term &&
                    overlap.peakPosition == 0);
    for (const OrderingSpec& ordering : log.orderings)
        require(ordering.kind > OrderKind::Auto && ordering.kind <= lastOrderKind &&
                namesOnlyKnownSymbols(ordering, signature) &&
                (ordering.kind == OrderKind::Dp ? ordering.proof && provesTermination(*ordering.proof, signature, stop)
                                                : !ordering.proof));
    std::size_t id = run.size();
    for (const Step& step : log.steps) {
        require(step.kind <= StepKind::Balance && step.criterion <= Criterion::General);
        require(step.deletion <= Deletion::Duplicate);
        require(step.premise == StepId::None ? step.kind != StepKind::Backtrack : raw(step.premise) < id);
        require(step.other == StepId::None || raw(step.other) < id);
        require(std::size_t(step.firstRewrite) + step.rewriteCount <= log.rewrites.size());
        require(!hasBody(step.kind) || step.payload < log.bodies.size());
        require(step.kind != StepKind::Order || step.payload < log.orderings.size());
        require(!modulo ||
                (step.kind != StepKind::Skip && (step.kind != StepKind::Deduce || step.payload < log.overlaps.size())));
        ++id;
    }
    require(log.outcome.status <= Status::Undecided && log.outcome.limit <= Limit::Unifiers);
    require(!log.model || log.outcome.status == Status::Disproved);
    require(log.outcome.culprit == StepId::None || raw(log.outcome.culprit) < id);
}

/// Replays the steps of a run from some point on.
class Replay {
public:
    Replay(const Run& before, const Run& run, const std::stop_token& stop)
        : run_(run), stop_(stop), state_(before.stateAt(before.size())), rules_(before.ruleCount()),
          equations_(before.equationCount()) {}

    void check(StepId id) {
        poll(stop_);
        const Step& step = run_[id];
        checkNumbers(step);
        for (const Rewrite rewrite : run_.rewrites(id))
            require(raw(rewrite.rule) < raw(id) && makesRule(run_[rewrite.rule].kind) &&
                    (!rewrite.reversed || run_.isTwoWay(rewrite.rule)));
        checkInference(id, step);
        if (step.kind == StepKind::Backtrack)
            state_ = run_.stateAt(raw(id) + 1);
        else
            applyStep(state_, id, step);
        require(step.rules == state_.rules.size());
    }

    VerdictPtr checkOutcome() const {
        const Outcome outcome = run_.outcome();
        const bool blames = outcome.status == Status::Failed || outcome.status == Status::Trivial;
        require(blames ? isEquation(outcome.culprit) : outcome.culprit == StepId::None);
        std::optional<Certificate> claim = claimOf(outcome);
        if (!claim)
            return nullptr;
        VerdictPtr verdict = joinery::check(std::move(*claim), stop_).verdict;
        require(verdict && verdict->status() == outcome.status);
        return verdict;
    }

private:
    std::optional<Certificate> claimOf(Outcome outcome) const {
        const std::optional<Goal>& goal = run_.problem().goal;
        switch (outcome.status) {
        case Status::Complete:
        case Status::GroundComplete:
            return claimOfCompleteness(run_);
        case Status::Disproved:
            if (const std::optional<Model>& model = run_.logs().back()->model; model && goal)
                return claimOfModel(run_.problem(), *model);
            require(goal && !goal->existential);
            return certificate::Disproved{claimOfCompleteness(run_, Skolems::With), goal.value().equation};
        case Status::Proved:
            require(run_.size() > 0 && run_[StepId(run_.size() - 1)].kind == StepKind::Prove);
            return claimOfProof(run_, StepId::None, stop_);
        case Status::Trivial:
            require(makesAllTermsEqual(factOf(run_, outcome.culprit)));
            return claimOfProof(run_, outcome.culprit, stop_);
        default:
            return std::nullopt;
        }
    }

    bool isRule(StepId fact) const { return std::ranges::binary_search(state_.rules, fact); }
    bool isEquation(StepId fact) const { return std::ranges::binary_search(state_.equations, fact); }

    void checkNumbers(const Step& step) {
        if (usesUpRule(step.kind))
            require(isRule(step.premise) && step.rule == run_[step.premise].rule);
        else if (makesRule(step.kind))
            require(raw(step.rule) == ++rules_);
        else
            require(raw(step.rule) == (step.kind == StepKind::Order && step.premise != StepId::None ? rules_ + 1 : 0));
        if (usesUpEquation(step.kind) || step.kind == StepKind::Postpone)
            require(isEquation(step.premise) && step.equation == run_[step.premise].equation);
        else if (makesEquation(step.kind))
            require(raw(step.equation) == ++equations_);
        else
            require(raw(step.equation) <= equations_);
        const bool rewrites = step.kind == StepKind::Simplify || step.kind == StepKind::Compose;
        const bool rewritesOnce = step.kind == StepKind::Collapse || step.kind == StepKind::Skip;
        require(step.kind == StepKind::Prove ||
                (rewrites ? step.rewriteCount > 0 : step.rewriteCount == (rewritesOnce ? 1 : 0)));
        const bool hasOther = rewritesOnce || step.kind == StepKind::Deduce ||
                              (step.kind == StepKind::Delete &&
                               (step.deletion == Deletion::Subsumed || step.deletion == Deletion::Duplicate));
        require(hasOther == (step.other != StepId::None));
    }

    Equation rewritten(Equation equation, StepId id) const {
        for (const Rewrite rewrite : run_.rewrites(id)) {
            poll(stop_);
            Term& side = rewrite.side == Side::Left ? equation.lhs : equation.rhs;
            std::optional<Term> result = applyRewrite(run_, side, rewrite);
            require(result && result->size() <= largestTerm);
            side = std::move(result).value();
        }
        return equation;
    }

    /// Most equations are used up by the very next step, so remembering one spares rebuilding them.
    Equation equationOf(StepId fact) const { return fact == latestFact_ ? latest_ : factOf(run_, fact); }
    void remember(StepId fact, Equation equation) {
        latestFact_ = fact;
        latest_ = std::move(equation);
    }

    void checkInference(StepId id, const Step& step) {
        switch (step.kind) {
        case StepKind::Axiom: {
            if (axioms_.empty())
                axioms_ = run_.axioms();
            require(step.premise == StepId::None && raw(step.equation) <= axioms_.size());
            return require(run_.body(id) == axiomAsUsed(run_.theory(), axioms_[raw(step.equation) - 1]));
        }
        case StepKind::Deduce:
        case StepKind::Skip:
            return checkOverlap(id, step);
        case StepKind::Collapse:
            require(step.other == run_.rewrites(id)[0].rule);
            [[fallthrough]];
        case StepKind::Simplify:
            return remember(id, rewritten(equationOf(step.premise), id));
        case StepKind::Delete:
            return checkDeletion(step);
        case StepKind::Orient:
        case StepKind::Keep:
            return checkNewRule(id, step);
        case StepKind::Compose:
            require(!run_.isTwoWay(step.premise) && run_.body(id).lhs == run_.body(step.premise).lhs);
            return require(run_.body(id) == rewritten(run_.body(step.premise), id));
        case StepKind::Order:
            return require(step.premise == StepId::None || isEquation(step.premise));
        case StepKind::Define:
            return checkDefinition(id, step);
        case StepKind::Balance:
            return checkBalance(id, step);
        case StepKind::Backtrack:
            return require(run_[step.premise].kind == StepKind::Order);
        case StepKind::Prove: {
            const Equation ends = rewritten(run_.body(id), id);
            const std::optional<Goal>& goal = run_.problem().goal;
            return require(step.premise == StepId::None && ends.lhs == ends.rhs && goal &&
                           statesGoal(run_.body(id), *goal, run_.signature()));
        }
        case StepKind::Postpone:
        case StepKind::Reopen:
            return;
        }
    }

    void checkOverlap(StepId id, const Step& step) {
        require(isRule(step.premise) && isRule(step.other));
        require((!step.reversed || run_.isTwoWay(step.premise)) && (!step.otherReversed || run_.isTwoWay(step.other)));
        const Equation outer = ruleAsUsed(run_, step.premise, step.reversed);
        const Equation inner = ruleAsUsed(run_, step.other, step.otherReversed);
        if (const Theory& theory = run_.theory(); !theory.empty()) {
            const Overlap& overlap = run_.overlap(id);
            require(step.position < outer.lhs.size() && step.position == overlap.position && !outer.lhs.isVariable() &&
                    !inner.lhs.isVariable());
            require(findAcStep(theory, overlap.peak, overlap.pair.lhs, outer, stop_) &&
                    findAcStep(theory, overlap.peak, overlap.pair.rhs, inner, stop_));
            return remember(id, overlap.pair);
        }
        require(step.position < outer.lhs.size() && builder_.start(outer, inner, step.position));
        builder_.finish();
        const Overlap& overlap = builder_.overlap();
        remember(id, step.kind == StepKind::Skip ? rewritten({overlap.peak, overlap.peak}, id) : overlap.pair);
    }

    /// Deleting too much cannot make a false claim pass the checker, so only what the views rely on is confirmed.
    void checkDeletion(const Step& step) const {
        if (step.deletion == Deletion::Trivial) {
            const Equation equation = equationOf(step.premise);
            require(areEqual(run_.theory(), equation.lhs, equation.rhs));
        } else if (step.deletion != Deletion::GroundJoinable) {
            require(step.deletion == Deletion::Subsumed ? isRule(step.other) : isEquation(step.other));
        }
    }

    void checkBalance(StepId id, const Step& step) const {
        const Equation premise = equationOf(step.premise);
        const Equation& body = run_.body(id);
        require(isBetweenWords(premise) && isBetweenWords(body) && run_.theory().empty() &&
                std::size_t(step.position) + premise.lhs.size() <= body.lhs.size());
        require(body ==
                Equation{multipliedBy(run_, id, premise, premise.lhs), multipliedBy(run_, id, premise, premise.rhs)});
    }

    void checkNewRule(StepId id, const Step& step) const {
        const Equation equation = equationOf(step.premise);
        const Equation& body = run_.body(id);
        require(body == canonical(run_.theory(), step.reversed ? equation.reversed() : equation));
        require(step.kind == StepKind::Keep || isRewriteRule(body.lhs, body.rhs));
    }

    void checkDefinition(StepId id, const Step& step) const {
        const auto& [side, call] = run_.body(id);
        const bool abbreviates = step.premise == StepId::None;
        require(abbreviates || isEquation(step.premise));
        const Equation equation = abbreviates ? Equation{side, side} : equationOf(step.premise);
        require(side == equation.lhs && !call.isVariable());
        require(run_.signature()[call.symbol()].origin == SymbolOrigin::Defined);
        for (const StepId earlier : run_.landmarks())
            require(earlier >= id || run_[earlier].kind != StepKind::Define ||
                    run_.body(earlier).rhs.symbol() < call.symbol());
        require(call == Term::apply(call.symbol(), sharedVariables(equation)));
        require(!abbreviates || std::ranges::all_of(side.cells(), [&](Cell cell) {
            return cell.isVariable() || raw(cell.symbol()) < run_.problem().signature.size();
        }));
    }

    const Run& run_;
    const std::stop_token& stop_;
    State state_;
    std::uint32_t rules_;
    std::uint32_t equations_;
    std::vector<Equation> axioms_; ///< once they are needed
    OverlapBuilder builder_;
    StepId latestFact_ = StepId::None;
    Equation latest_;
};

} // namespace

bool isWellFormed(const Signature& signature, std::span<const Cell> cells) {
    constexpr std::uint32_t mostVariables = 1U << 20;
    std::vector<std::uint32_t> sizes;
    for (std::size_t at = cells.size(); at-- > 0;) {
        const Cell cell = cells[at];
        if (cell.isVariable() ? raw(cell.variable()) >= mostVariables : raw(cell.symbol()) >= signature.size())
            return false;
        std::uint32_t size = 1;
        for (std::uint32_t missing = cell.isVariable() ? 0 : signature[cell.symbol()].arity; missing > 0; --missing) {
            if (sizes.empty())
                return false;
            size += sizes.back();
            sizes.pop_back();
        }
        if (size != cell.size)
            return false;
        sizes.push_back(size);
    }
    return sizes.size() == 1;
}

std::optional<Message> appendChecked(Run& run, Log log, const std::stop_token& stop) {
    std::size_t at = run.size();
    try {
        checkShape(run, log, stop);
        Run longer = run;
        const auto shared = std::make_shared<Log>(std::move(log));
        longer.append(shared);
        Replay replay(run, longer, stop);
        for (; at < longer.size(); ++at)
            replay.check(StepId(at));
        try {
            shared->verdict = replay.checkOutcome();
        } catch (const Broken&) {
            return Message{JOINERY_PHRASE("Run", "The result that the run claims does not follow from its steps.")};
        }
        run = std::move(longer);
        return std::nullopt;
    } catch (const Broken&) {
    } catch (const LimitReached&) {
    }
    return Message{JOINERY_PHRASE("Run", "The run is not a valid derivation from step %1 on."),
                   {std::to_string(at + 1)}};
}

} // namespace joinery
