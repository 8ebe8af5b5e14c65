#include "completion/journal.hpp"

#include "run/replay.hpp"

#include <utility>

namespace joinery {

Journal::Journal(const Run& run, Recording recording)
    : recording_(recording), steps_(std::uint32_t(run.size())), lastRule_(run.ruleCount()),
      lastEquation_(run.equationCount()), rules_(run.size() == 0 ? 0 : run[StepId(run.size() - 1)].rules) {
    log_.statistics = run.statistics();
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

StepId Journal::add(Step step, OrderingSpec ordering) {
    step.payload = std::uint32_t(log_.orderings.size());
    if (records())
        log_.orderings.push_back(std::move(ordering));
    return add(step);
}

std::vector<OpenEquation> Journal::addAxioms(const Problem& problem, bool keepOrientation) {
    std::vector<OpenEquation> result;
    for (std::size_t number = lastEquation_; number < problem.axioms.size(); ++number) {
        const Axiom& axiom = problem.axioms[number];
        const EquationId id = newEquation();
        const StepId fact = add({.kind = StepKind::Axiom, .equation = id}, axiom.equation);
        result.push_back({axiom.equation, fact, id, true, isForced(axiom, keepOrientation)});
    }
    return result;
}

void Journal::simplify(OpenEquation& equation, std::span<const Rewrite> rewrites) {
    equation.fact = add({.kind = StepKind::Simplify, .premise = equation.fact, .equation = equation.id}, rewrites);
}

void Journal::remove(const OpenEquation& equation, Deletion why, StepId other) {
    add({.kind = StepKind::Delete, .deletion = why, .premise = equation.fact, .other = other, .equation = equation.id});
}

Log Journal::take() {
    Log result = std::exchange(log_, {.outcome = log_.outcome, .statistics = log_.statistics});
    result.steps.shrink_to_fit();
    result.rewrites.shrink_to_fit();
    return result;
}

bool isForced(const Axiom& axiom, bool keepOrientation) {
    return axiom.direction == Direction::Fixed || (axiom.direction == Direction::Imported && keepOrientation);
}

OpenEquation openEquationOf(const Run& run, StepId fact) {
    OpenEquation result{factOf(run, fact), fact, run[fact].equation};
    const std::vector<Axiom>& axioms = run.problem().axioms;
    // The axioms are the first equations.
    if (const std::size_t number = raw(result.id) - 1; number < axioms.size()) {
        result.written = axioms[number].equation.lhs == result.equation.lhs;
        result.forced = result.written && isForced(axioms[number], run.settings().keepOrientation);
    }
    return result;
}

} // namespace joinery
