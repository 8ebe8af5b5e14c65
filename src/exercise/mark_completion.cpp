// That the rules follow from the run's axioms is shown by its steps, and that they are convergent by the checker. What
// remains is that the run is about the exercise. It may come from a file, so its symbols are known only by name.

#include "check/checker.hpp"
#include "completion/journal.hpp"
#include "completion/resume.hpp"
#include "exercise/tasks.hpp"
#include "run/deduced.hpp"
#include "run/replay.hpp"

#include <algorithm>
#include <set>

namespace joinery {
namespace {

std::optional<SymbolId> namesake(const Signature& from, SymbolId id, const Signature& in) {
    const std::optional<SymbolId> found = in.find(from[id].name);
    return found && in[*found].arity == from[id].arity ? found : std::nullopt;
}

bool hasAxiomsOf(const Problem& problem, const Problem& set) {
    const auto isSameCell = [&](Cell theirs, Cell ours) {
        if (theirs.isVariable() || ours.isVariable())
            return theirs == ours;
        return namesake(set.signature, ours.symbol(), problem.signature) == theirs.symbol();
    };
    return std::ranges::equal(problem.axioms, set.axioms, [&](const Axiom& theirs, const Axiom& ours) {
        const Equation first = canonical(theirs.equation);
        const Equation second = canonical(ours.equation);
        return theirs.direction == ours.direction && theirs.conditions.empty() &&
               std::ranges::equal(first.lhs.cells(), second.lhs.cells(), isSameCell) &&
               std::ranges::equal(first.rhs.cells(), second.rhs.cells(), isSameCell);
    });
}

/// As in the engine, an axiom is free to turn once its left side has been rewritten.
bool turnsFixedAxiom(const Run& run, const Problem& set, const std::stop_token& stop) {
    return std::ranges::any_of(run.landmarks(), [&](StepId id) {
        poll(stop);
        const Step& step = run[id];
        const std::size_t number = raw(step.equation) - 1;
        return step.kind == StepKind::Orient && step.reversed && number < set.axioms.size() &&
               isForced(set.axioms[number], set.settings.keepOrientation) && run.inForce(id, run.size()) &&
               factOf(run, step.premise).lhs == run.problem().axioms[number].equation.lhs;
    });
}

/// Whether the rules still decrease once all that the exercise gives is put into the run's ordering.
bool keepsGivenOrdering(RuleSystem system, const Problem& set, const std::stop_token& stop) {
    const OrderingSpec& given = set.settings.ordering;
    if (given == OrderingSpec())
        return true;
    OrderingSpec& ordering = system.ordering;
    const bool anyPrecedenceOrdering = given == OrderingSpec{.precedence = given.precedence};
    if (anyPrecedenceOrdering ? ordering.kind == OrderKind::Poly || ordering.kind == OrderKind::Wreath
                              : ordering.kind != effective(set.settings).ordering.kind)
        return false;
    std::vector<SymbolId> ids;
    for (const SymbolId id : set.signature.symbols()) {
        const std::optional<SymbolId> found = namesake(set.signature, id, system.signature);
        if (!found)
            return false;
        ids.push_back(*found);
    }
    const auto overwrite = [&](auto& values, const auto& givenValues) {
        for (const auto& [id, value] : givenValues)
            values[ids[raw(id)]] = value;
    };
    for (const auto [above, below] : given.precedence)
        ordering.precedence.push_back({ids[raw(above)], ids[raw(below)]});
    overwrite(ordering.weights, given.weights);
    overwrite(ordering.levels, given.levels);
    overwrite(ordering.status, given.status);
    overwrite(ordering.interpretation, given.interpretation);
    ordering.variableWeight = given.variableWeight;
    ordering.minimum = given.minimum;
    return check(certificate::Oriented{std::move(system)}, stop).verdict != nullptr;
}

std::vector<Remark> workLeft(const Exercise& exercise, const Run& run, const std::stop_token& stop) {
    const State state = run.stateAt(run.size());
    const std::size_t axioms = run.problem().axioms.size();
    // A two-way rule is an equation that could not be oriented.
    const std::size_t equations =
        state.equations.size() + axioms - std::min<std::size_t>(axioms, run.equationCount()) +
        std::size_t(std::ranges::count_if(state.rules, [&](StepId rule) { return run.isTwoWay(rule); }));
    std::size_t overlaps = 0;
    if (exercise.needsEveryOverlap)
        for (const OverlapTally& tally : tallyOverlaps(run, stop))
            overlaps += tally.open;
    std::vector<Remark> left;
    if (equations > 0)
        left.push_back(
            {{JOINERY_PHRASE("Exercise", "Equations still to orient or delete: %1."), {std::to_string(equations)}}});
    if (overlaps > 0)
        left.push_back({{JOINERY_PHRASE("Exercise", "Overlaps still to deduce: %1."), {std::to_string(overlaps)}}});
    return left;
}

Marking markRules(const Exercise& exercise, const Run& run, const std::stop_token& stop) {
    const Problem& set = exercise.problem;
    if (!hasAxiomsOf(run.problem(), set))
        return markedAs(Grade::Wrong,
                        {JOINERY_PHRASE("Exercise", "This run does not start from the exercise's equations.")});
    if (turnsFixedAxiom(run, set, stop))
        return markedAs(Grade::Wrong,
                        {JOINERY_PHRASE("Exercise", "A rule that the exercise gives has been turned round.")});
    if (std::vector<Remark> left = workLeft(exercise, run, stop); !left.empty())
        return {Grade::Wrong, std::move(left)};
    certificate::Convergent claim = claimOfCompleteness(run);
    if (!keepsGivenOrdering(claim.system, set, stop))
        return markedAs(Grade::Wrong,
                        {JOINERY_PHRASE("Exercise", "This run does not keep to the exercise's ordering.")});
    const Check checked = check(std::move(claim), stop);
    if (checked.verdict)
        return markedRight();
    if (checked.open.empty())
        return markedAs(Grade::Wrong,
                        {JOINERY_PHRASE("Exercise", "These rules are not a convergent system for the equations.")});
    std::set<RuleOverlap> open;
    for (const OpenPair& pair : checked.open)
        open.insert(RuleOverlap{RuleId(pair.outer), RuleId(pair.inner), pair.position}.normal());
    return markedAs(Grade::Wrong, {JOINERY_PHRASE("Exercise", "Critical pairs that do not join yet: %1."),
                                   {std::to_string(open.size())}});
}

} // namespace

Marking markCompletion(const Exercise& exercise, const Run& run, const std::stop_token& stop) {
    try {
        return markRules(exercise, run, stop);
    } catch (const LimitReached& reached) {
        return markedAs(Grade::Unknown, describe(reached.limit));
    }
}

} // namespace joinery
