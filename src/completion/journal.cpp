#include "completion/journal.hpp"

#include "ac/flat.hpp"
#include "check/certificate.hpp"
#include "run/replay.hpp"
#include "run/theory.hpp"

#include <utility>

namespace joinery {
namespace {

Step overlapStep(StepKind kind, Parents parents) {
    return {.kind = kind,
            .reversed = parents.outerReversed,
            .otherReversed = parents.innerReversed,
            .premise = parents.outer,
            .other = parents.inner,
            .position = parents.position};
}

} // namespace

Journal::Journal(const Run& run, Recording recording)
    : recording_(recording), theory_(run.size() > 0 ? run.theory() : run.signatureToGoOn().theory()),
      steps_(std::uint32_t(run.size())), lastRule_(run.ruleCount()), lastEquation_(run.equationCount()),
      rules_(run.size() == 0 ? 0 : run[StepId(run.size() - 1)].rules) {
    log_.statistics = run.statistics();
    if (theory_ != run.theory())
        unrecordedTheory_ = {theory_.symbols()};
}

StepId Journal::add(Step step, std::span<const Rewrite> rewrites) {
    if (step.kind == StepKind::Orient || step.kind == StepKind::Keep) {
        ++rules_;
        ++log_.statistics.rulesCreated;
    } else if (step.kind == StepKind::Collapse || step.kind == StepKind::Reopen) {
        --rules_;
        ++log_.statistics.rulesDeleted;
    }
    if (records()) {
        if (unrecordedTheory_)
            log_.theory = std::exchange(unrecordedTheory_, std::nullopt);
        step.rules = rules_;
        step.waiting = waiting_;
        step.firstRewrite = rewrites.empty() ? 0 : std::uint32_t(log_.rewrites.size());
        step.rewriteCount = std::uint32_t(rewrites.size());
        log_.rewrites.insert(log_.rewrites.end(), rewrites.begin(), rewrites.end());
        log_.steps.push_back(step);
    }
    return StepId(steps_++);
}

StepId Journal::add(Step step, const Equation& body, std::span<const Rewrite> rewrites) {
    step.payload = std::uint32_t(log_.bodies.size());
    if (records())
        log_.bodies.push_back(body);
    return add(step, rewrites);
}

void Journal::add(Step step, OrderingSpec ordering) {
    step.payload = std::uint32_t(log_.orderings.size());
    if (records())
        log_.orderings.push_back(std::move(ordering));
    add(step);
}

std::vector<OpenEquation> Journal::addAxioms(const Problem& problem, bool keepOrientation) {
    std::vector<OpenEquation> result;
    std::vector<OpenEquation> laws;
    const std::vector<Axiom> axioms = axiomsUnder(problem, theory_);
    for (std::size_t number = lastEquation_; number < axioms.size(); ++number) {
        Equation sides = axiomAsUsed(theory_, axioms[number].equation);
        const bool isLaw = !theory_.empty() && areEqual(theory_, sides.lhs, sides.rhs);
        const EquationId id = newEquation();
        const StepId fact = add({.kind = StepKind::Axiom, .equation = id}, sides);
        (isLaw ? laws : result)
            .push_back({std::move(sides), fact, id, true, isForced(axioms[number], keepOrientation)});
    }
    for (const OpenEquation& law : laws)
        remove(law, Deletion::Trivial);
    return result;
}

void Journal::setOrdering(OrderingSpec ordering) {
    add({.kind = StepKind::Order}, std::move(ordering));
}

void Journal::extendOrdering(const OpenEquation& open, bool reversed, const Ordering& ordering) {
    add({.kind = StepKind::Order,
         .reversed = reversed,
         .premise = open.fact,
         .rule = RuleId(lastRule_ + 1),
         .equation = open.id},
        records() ? ordering.spec() : OrderingSpec());
}

Rule Journal::orient(const OpenEquation& open, bool reversed, bool twoWay) {
    Rule rule{canonical(theory_, reversed ? open.equation.reversed() : open.equation), {}, RuleId(++lastRule_), twoWay};
    rule.fact = add({.kind = twoWay ? StepKind::Keep : StepKind::Orient,
                     .reversed = reversed,
                     .premise = open.fact,
                     .rule = rule.id,
                     .equation = open.id},
                    rule.equation);
    return rule;
}

StepId Journal::orientAs(const OpenEquation& open, bool reversed, const Equation& rule) {
    return add({.kind = StepKind::Orient,
                .reversed = reversed,
                .premise = open.fact,
                .rule = RuleId(++lastRule_),
                .equation = open.id},
               rule);
}

void Journal::balance(OpenEquation& open, Position left) {
    open.fact =
        add({.kind = StepKind::Balance, .premise = open.fact, .position = left, .equation = open.id}, open.equation);
}

OpenEquation Journal::deduce(Parents parents, std::optional<Overlap> stored) {
    Step step = overlapStep(StepKind::Deduce, parents);
    if (stored && records()) {
        step.payload = std::uint32_t(log_.overlaps.size());
        log_.overlaps.push_back(std::move(*stored));
    }
    step.equation = newEquation();
    return {.fact = add(step), .id = step.equation};
}

void Journal::skip(Parents parents, Criterion criterion, Rewrite thirdRedex) {
    Step step = overlapStep(StepKind::Skip, parents);
    step.criterion = criterion;
    add(step, std::span(&thirdRedex, 1));
}

void Journal::simplify(OpenEquation& equation, std::span<const Rewrite> rewrites) {
    equation.fact = add({.kind = StepKind::Simplify, .premise = equation.fact, .equation = equation.id}, rewrites);
}

void Journal::remove(const OpenEquation& equation, Deletion why, StepId other) {
    add({.kind = StepKind::Delete, .deletion = why, .premise = equation.fact, .other = other, .equation = equation.id});
}

void Journal::postpone(const OpenEquation& open) {
    add({.kind = StepKind::Postpone, .premise = open.fact, .equation = open.id});
}

void Journal::define(StepId premise, Symbol symbol, OpenEquation& definition) {
    addSymbol(std::move(symbol));
    definition.id = newEquation();
    definition.fact =
        add({.kind = StepKind::Define, .premise = premise, .equation = definition.id}, definition.equation);
}

void Journal::compose(Rule& rule, std::span<const Rewrite> rewrites) {
    rule.fact = add({.kind = StepKind::Compose, .premise = rule.fact, .rule = rule.id}, rule.equation, rewrites);
}

OpenEquation Journal::takeBack(Step step, Rule rule, std::span<const Rewrite> rewrites) {
    step.premise = rule.fact;
    step.rule = rule.id;
    step.equation = newEquation();
    return {std::move(rule.equation), add(step, rewrites), step.equation};
}

OpenEquation Journal::collapse(Rule rule, Rewrite rewrite) {
    return takeBack({.kind = StepKind::Collapse, .other = rewrite.rule}, std::move(rule), std::span(&rewrite, 1));
}

OpenEquation Journal::reopen(Rule rule) {
    return takeBack({.kind = StepKind::Reopen}, std::move(rule), {});
}

void Journal::backtrack(StepId choice, Retreat why, std::size_t rules) {
    ++log_.statistics.backtracks;
    rules_ = std::uint32_t(rules);
    waiting_ = 0;
    add({.kind = StepKind::Backtrack, .retreat = why, .premise = choice});
}

void Journal::prove(const Equation& goal, std::span<const Rewrite> rewrites) {
    add({.kind = StepKind::Prove}, goal, rewrites);
}

void Journal::conclude(VerdictPtr verdict, StepId culprit) {
    if (!verdict)
        return leaveUndecided();
    log_.outcome = {verdict->status(), culprit};
    if (const auto* refuted = verdict->as<certificate::Refuted>())
        log_.model = refuted->model;
    log_.verdict = std::move(verdict);
}

LogPtr Journal::take() {
    Log log = std::exchange(
        log_, {.outcome = log_.outcome, .statistics = log_.statistics, .verdict = log_.verdict, .model = log_.model});
    log.steps.shrink_to_fit();
    log.rewrites.shrink_to_fit();
    return taken_.emplace_back(std::make_shared<const Log>(std::move(log)));
}

Run Journal::continued(Run origin) const {
    for (const LogPtr& log : taken_)
        origin.append(log);
    origin.append(log_);
    return origin;
}

OpenEquation openEquationOf(const Run& run, StepId fact) {
    OpenEquation result{factOf(run, fact), fact, run[fact].equation};
    const std::vector<Axiom>& axioms = run.problem().axioms;
    // The axioms are the first equations.
    if (const std::size_t number = raw(result.id) - 1; number < axioms.size()) {
        result.written = areEqual(run.theory(), axioms[number].equation.lhs, result.equation.lhs);
        result.forced = result.written && isForced(axioms[number], run.settings().keepOrientation);
    }
    result.forced = result.forced || (run[fact].kind == StepKind::Define && run[fact].premise == StepId::None);
    return result;
}

} // namespace joinery
