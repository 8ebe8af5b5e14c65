#pragma once

#include "run/run.hpp"

namespace joinery::ui {

/// An unbroken stretch in which a rule holds. Going back to an earlier choice can give a rule a second one.
struct Life {
    RuleId rule = RuleId::None;
    StepId begin = StepId::None;
    StepId end = StepId::None;     ///< the `Collapse`, `Reopen` or `Backtrack` that ends it
    StepId version = StepId::None; ///< its last
};

/// What lists and charts look up often. It follows a run as that grows, at a cost only for the new landmarks.
class RunIndex {
public:
    void update(const Run& run);

    /// In the order in which they begin.
    std::span<const Life> lives() const { return lives_; }
    /// The rule's last life to have begun at the cursor, or null.
    const Life* lifeAt(RuleId rule, std::size_t cursor) const;
    std::span<const StepId> deletions() const { return deletions_; }
    /// Extensions of the ordering, and retreats from them.
    std::span<const StepId> orderingChanges() const { return orderingChanges_; }
    std::span<const StepId> backtracks() const { return backtracks_; }
    /// For each rule, the first of the steps that lead straight to its birth.
    std::span<const StepId> openings() const { return openings_; }

private:
    void take(const Run& run, StepId id);
    void goBack(const Run& run, StepId id);
    void beginLife(RuleId rule, StepId begin, StepId version);
    Life& latest(RuleId rule) { return lives_[latest_[raw(rule) - 1]]; }

    std::size_t landmarks_ = 0;
    std::vector<Life> lives_;
    std::vector<std::size_t> latest_;   ///< by rule
    std::vector<std::size_t> previous_; ///< by life: the same rule's life before, or itself
    std::vector<StepId> deletions_;
    std::vector<StepId> orderingChanges_;
    std::vector<StepId> backtracks_;
    std::vector<StepId> openings_;
};

} // namespace joinery::ui
