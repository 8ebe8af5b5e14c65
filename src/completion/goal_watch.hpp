#pragma once

#include "completion/rule_base.hpp"
#include "run/problem.hpp"

namespace joinery {

/// Keeps a goal's sides in normal form while the rules change, with the rewrites that led there.
class GoalWatch {
public:
    GoalWatch(Theory theory, Goal goal) : theory_(std::move(theory)), goal_(std::move(goal)) { reset(); }

    /// Forgets the rewrites, whose rules may have been taken back.
    void reset();
    /// Whether the sides have joined. For an existential goal this also searches for an instance, now and then.
    bool update(RuleBase& rules, const std::stop_token& stop);
    /// Searches up to `limit` instances of an existential goal, smallest first, for one whose sides join.
    bool searchInstances(RuleBase& rules, std::size_t limit, const std::stop_token& stop);

    bool isExistential() const { return goal_.existential; }
    /// The goal, or the instance of it that was found.
    const Equation& instance() const { return instance_; }
    std::span<const Rewrite> rewrites() const { return rewrites_; }

private:
    bool joins(RuleBase& rules, const std::stop_token& stop);

    Theory theory_;
    Goal goal_;
    Equation instance_;
    Equation current_;
    std::vector<Rewrite> rewrites_;
    std::size_t updates_ = 0;
};

} // namespace joinery
