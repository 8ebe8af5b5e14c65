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

/// Writes the steps that continue a run, and hands out their numbers whether or not it keeps them.
class Journal {
public:
    Journal(const Run& run, Recording recording);

    bool records() const { return recording_ != Recording::Off; }
    bool recordsDeadEnds() const { return recording_ == Recording::Full; }

    StepId add(Step step, std::span<const Rewrite> rewrites = {});
    StepId add(Step step, const Equation& body, std::span<const Rewrite> rewrites = {});
    StepId add(Step step, OrderingSpec ordering);
    void addSymbol(Symbol symbol) { log_.symbols.push_back(std::move(symbol)); }

    /// Records those of the problem's axioms that the run does not have yet. They are its first equations.
    std::vector<OpenEquation> addAxioms(const Problem& problem, bool keepOrientation);
    void simplify(OpenEquation& equation, std::span<const Rewrite> rewrites);
    void remove(const OpenEquation& equation, Deletion why, StepId other = StepId::None);

    RuleId nextRule() const { return RuleId(lastRule_ + 1); }
    RuleId newRule() { return RuleId(++lastRule_); }
    EquationId newEquation() { return EquationId(++lastEquation_); }
    std::size_t stepCount() const { return steps_; }

    void setRules(std::size_t count) { rules_ = std::uint32_t(count); }
    void setWaiting(std::size_t count) { waiting_ = std::uint32_t(count); }
    Statistics& statistics() { return log_.statistics; }
    const Statistics& statistics() const { return log_.statistics; }
    Outcome outcome() const { return log_.outcome; }
    void end(Status status, StepId culprit = StepId::None) { log_.outcome = {status, culprit}; }

    Log take();
    std::size_t bytes() const { return log_.bytes(); }

private:
    Recording recording_;
    Log log_;
    std::uint32_t steps_;
    std::uint32_t lastRule_;
    std::uint32_t lastEquation_;
    std::uint32_t rules_;
    std::uint32_t waiting_ = 0;
};

/// Whether completion must keep the axiom's direction.
bool isForced(const Axiom& axiom, bool keepOrientation);

/// An equation of a recorded run.
OpenEquation openEquationOf(const Run& run, StepId fact);

} // namespace joinery
