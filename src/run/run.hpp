#pragma once

#include "run/problem.hpp"
#include "run/step.hpp"

#include <memory>

namespace joinery {

/// The facts that hold after some number of steps.
struct State {
    std::vector<StepId> rules;       ///< the current version of each, in the order in which the versions were made
    std::vector<StepId> equations;   ///< oldest first
    std::vector<StepId> definitions; ///< the `Define` steps in force, whose symbols the signature has at this point
    StepId ordering = StepId::None;  ///< the `Order` step in force

    bool operator==(const State&) const = default;
};

/// Moves the state past a step that is no `Backtrack`.
void applyStep(State& state, StepId id, const Step& step);
/// Adds what the step itself shows. The engine also counts pairs that never become steps.
void countStep(Statistics& statistics, const Step& step);

/// A list of steps that only grows. Copies share their steps, so a copy is the cheap way to hand a run to a thread.
/// A cursor into a run is a count of steps: at cursor n, steps 0 to n - 1 have happened.
class Run {
public:
    Run() = default;
    Run(Problem problem, Settings settings);

    /// The log must continue this run. Logs from a file go through `appendChecked` (check/validate.hpp).
    void append(LogPtr log);
    void append(Log log) { append(std::make_shared<const Log>(std::move(log))); }
    /// The run up to a cursor: the start of a branch, or an undo.
    Run prefix(std::size_t cursor) const;

    const Problem& problem() const { return *problem_; }
    const Settings& settings() const { return settings_; }
    /// For a branch that goes on under other settings.
    void setSettings(Settings settings) { settings_ = std::move(settings); }
    /// Names every symbol of any step. What holds at one cursor is over `signatureAt` (run/rule_system.hpp).
    const Signature& signature() const { return signature_; }
    const Theory& theory() const { return signature_.theory(); }
    /// The signature under which the next step is made. Until the first, the settings choose its theory.
    Signature signatureToGoOn() const;
    /// What its `Axiom` steps state.
    std::vector<Equation> axioms() const;
    Outcome outcome() const { return logs_.empty() ? Outcome() : logs_.back()->outcome; }
    /// Null unless the checker has confirmed the outcome.
    VerdictPtr verdict() const { return logs_.empty() ? nullptr : logs_.back()->verdict; }
    Statistics statistics() const { return logs_.empty() ? Statistics() : logs_.back()->statistics; }
    std::span<const LogPtr> logs() const { return logs_; }
    std::size_t bytes() const { return bytes_; }

    std::size_t size() const { return size_; }
    const Step& operator[](StepId id) const;
    std::span<const Rewrite> rewrites(StepId id) const;
    /// For a step with `hasBody`. Other equations are rebuilt by `factOf` (run/replay.hpp).
    const Equation& body(StepId id) const;
    /// For a `Deduce` step modulo AC. `overlapOf` (run/replay.hpp) serves all runs.
    const Overlap& overlap(StepId id) const;
    /// For an `Order` step.
    const OrderingSpec& ordering(StepId id) const;

    State stateAt(std::size_t cursor) const;
    /// The ordering in force; before the first `Order` step, the one that was given.
    const OrderingSpec& orderingAt(std::size_t cursor) const;
    /// Whether the step has happened at the cursor, and no `Backtrack` has taken it back.
    bool inForce(StepId id, std::size_t cursor) const;

    /// Rules are numbered from 1 to this.
    std::uint32_t ruleCount() const { return std::uint32_t(births_.size()); }
    std::uint32_t equationCount() const { return equationCount_; }
    StepId birth(RuleId rule) const { return births_[raw(rule) - 1]; }
    /// The rule's birth, then each `Compose`, `Collapse` and `Reopen` of it, taken back or not.
    std::vector<StepId> history(RuleId rule) const;
    /// Every step that makes or uses up a rule, and every `Order`, `Define`, `Postpone`, `Backtrack` and `Prove`.
    std::span<const StepId> landmarks() const { return landmarks_; }
    /// The first step that uses up the fact, or none.
    StepId consumer(StepId fact) const;
    /// Whether the rule, in any version, is an unoriented equation of ordered completion.
    bool isTwoWay(StepId rule) const { return (*this)[rule].kind == StepKind::Keep; }
    /// For a two-way rule: the least constant of the ordering under which it was kept.
    std::optional<SymbolId> leastConstantFor(StepId rule) const;

private:
    struct Checkpoint {
        std::size_t cursor;
        std::shared_ptr<const State> state;
    };

    struct LeastConstant {
        StepId firstRule;
        StepId ordering;
        std::optional<SymbolId> symbol;
    };

    std::size_t logOf(StepId id) const;
    void index(StepId id, const Step& step);

    std::shared_ptr<const Problem> problem_ = std::make_shared<const Problem>();
    Settings settings_;
    Signature signature_;
    std::vector<LogPtr> logs_;
    std::vector<std::uint32_t> starts_; ///< the id of each log's first step
    std::vector<Checkpoint> checkpoints_;
    std::vector<StepId> births_;
    std::vector<StepId> landmarks_;
    std::vector<StepId> backtracks_;
    std::vector<LeastConstant> leastConstants_;
    StepId ordering_ = StepId::None; ///< in force at the end
    std::size_t size_ = 0;
    std::size_t bytes_ = 0;
    std::uint32_t equationCount_ = 0;
};

} // namespace joinery
