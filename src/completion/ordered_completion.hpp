#pragma once

// Ordered completion (Bachmair, Dershowitz and Plaisted 1989) fixes an ordering that is total on ground terms, and
// keeps an equation that it does not orient as a two-way rule.

#include "completion/context.hpp"
#include "completion/guide.hpp"

namespace joinery {

class OrderedCompletion {
public:
    explicit OrderedCompletion(CompletionContext& context) : context_(context) {}

    bool isOn() const { return context_.settings.unorientable == Unorientable::Ordered; }
    /// Empty until `fixOrdering`.
    const GroundOrdering& ordering() const { return ordering_; }

    /// Two-way rules decide only between ground terms, so the variables of a universal goal become new constants.
    Goal groundGoal(Goal goal);
    /// Makes the ordering total, and returns it. `inferred` says that it has had to orient some rules.
    OrderingSpec fixOrdering(const OrderingSpec& decided, bool inferred, const Guide& guide);
    /// Whether a two-way rule of the earlier run rewrites now as it did then.
    bool canAdopt(const Rule& rule) const;
    /// Deletes the equation if it is an instance of a two-way rule.
    bool removeIfSubsumed(const OpenEquation& open);
    /// Deletes the equation if all its ground instances join.
    bool removeIfGroundJoinable(const OpenEquation& open);

private:
    CompletionContext& context_;
    GroundOrdering ordering_;
};

} // namespace joinery
