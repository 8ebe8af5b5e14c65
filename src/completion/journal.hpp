#pragma once

#include "completion/engine.hpp"

namespace joinery {

/// An equation that holds now, and the step that made it.
struct OpenEquation {
    Equation equation;
    StepId fact = StepId::None;
    EquationId id = EquationId::None;
    bool written = false; ///< an axiom whose left side is still as the user wrote it
    bool forced = false;  ///< and whose direction must be kept
};

/// An overlap, by the steps that made its rules.
struct Parents {
    StepId outer = StepId::None;
    StepId inner = StepId::None;
    Position position = 0;
    bool outerReversed = false;
    bool innerReversed = false;
};

/// Writes the steps that continue a run, and hands out their numbers whether or not it keeps them. Nothing else makes a
/// step.
class Journal {
public:
    Journal(const Run& run, Recording recording);

    bool records() const { return recording_ != Recording::Off; }
    bool recordsDeadEnds() const { return recording_ == Recording::Full; }

    /// Records those of the problem's axioms that the run does not have yet. They are its first equations. The laws
    /// that the theory has built in are deleted at once.
    std::vector<OpenEquation> addAxioms(const Problem& problem, bool keepOrientation);
    void addSymbol(Symbol symbol) { log_.symbols.push_back(std::move(symbol)); }
    void setOrdering(OrderingSpec ordering);
    /// So that the equation can become the next rule.
    void extendOrdering(const OpenEquation& open, bool reversed, const Ordering& ordering);
    Rule orient(const OpenEquation& open, bool reversed, bool twoWay);
    /// For a caller that keeps its rules in another form. The rule is canonical, and needed only if it is recorded.
    StepId orientAs(const OpenEquation& open, bool reversed, const Equation& rule);
    /// The equation has its new sides already, with so many letters before the old ones.
    void balance(OpenEquation& open, Position left);
    /// The result has no terms yet.
    OpenEquation deduce(Parents parents, std::optional<Overlap> stored = std::nullopt);
    void skip(Parents parents, Criterion criterion, Rewrite thirdRedex);
    void simplify(OpenEquation& equation, std::span<const Rewrite> rewrites);
    void remove(const OpenEquation& equation, Deletion why, StepId other = StepId::None);
    void postpone(const OpenEquation& open);
    /// Numbers the definition, which says that a side of the premise is the new symbol. An abbreviation has no premise.
    void define(StepId premise, Symbol symbol, OpenEquation& definition);
    /// The rule has its new right side already, and becomes the new version.
    void compose(Rule& rule, std::span<const Rewrite> rewrites);
    /// The result has the terms of the rule, before the rewrite.
    OpenEquation collapse(Rule rule, Rewrite rewrite);
    OpenEquation reopen(Rule rule);
    /// Back to before the `Order` step, where there were so many rules.
    void backtrack(StepId choice, Retreat why, std::size_t rules);
    void prove(const Equation& goal, std::span<const Rewrite> rewrites);

    /// An outcome that says something about the theory can come only from a verdict.
    void conclude(VerdictPtr verdict, StepId culprit = StepId::None);
    void fail(StepId culprit) { log_.outcome = {Status::Failed, culprit}; }
    void giveUp(Limit limit) { log_.outcome = {.status = Status::Limit, .limit = limit}; }
    void leaveUndecided() { log_.outcome = {Status::Undecided}; }

    RuleId lastRule() const { return RuleId(lastRule_); }
    std::size_t stepCount() const { return steps_; }
    void setWaiting(std::size_t count) { waiting_ = std::uint32_t(count); }
    Statistics& statistics() { return log_.statistics; }
    const Statistics& statistics() const { return log_.statistics; }
    Outcome outcome() const { return log_.outcome; }
    const VerdictPtr& verdict() const { return log_.verdict; }

    LogPtr take();
    /// The run that this continues, with all steps so far. They must have been recorded.
    Run continued(Run origin) const;
    std::size_t bytes() const { return log_.bytes(); }

private:
    StepId add(Step step, std::span<const Rewrite> rewrites = {});
    StepId add(Step step, const Equation& body, std::span<const Rewrite> rewrites = {});
    void add(Step step, OrderingSpec ordering);
    OpenEquation takeBack(Step step, Rule rule, std::span<const Rewrite> rewrites);
    EquationId newEquation() { return EquationId(++lastEquation_); }

    Recording recording_;
    Theory theory_;
    std::optional<BuiltIn> unrecordedTheory_; ///< goes into the log with the first step
    std::vector<LogPtr> taken_;
    Log log_;
    std::uint32_t steps_;
    std::uint32_t lastRule_;
    std::uint32_t lastEquation_;
    std::uint32_t rules_;
    std::uint32_t waiting_ = 0;
};

/// An equation of a recorded run.
OpenEquation openEquationOf(const Run& run, StepId fact);

} // namespace joinery
