#pragma once

#include "completion/critical_pairs.hpp"
#include "completion/postponed.hpp"

namespace joinery {

/// Keeps the rules and the equations reduced as rules come and go.
class Simplifier {
public:
    Simplifier(CompletionContext& context, CriticalPairs& pairs, Postponed& postponed)
        : context_(context), pairs_(pairs), postponed_(postponed) {}

    /// False if the equation has been deleted.
    bool simplify(OpenEquation& open);
    /// For a rule that is reduced against the others, and they against it.
    void install(const Rule& rule);
    /// For a rule whose sides are normal. Reduces the other rules and the postponed equations by it.
    void add(const Rule& rule);
    /// Takes over a rule of the earlier run, which a user or a sudden stop may have left unreduced.
    void adopt(const Rule& rule);

private:
    void requeue(OpenEquation open);
    void interreduce(RuleId rule);
    OpenEquation collapse(RuleId victim, RuleBase::Hit hit);
    void compose(RuleId id);
    std::optional<RuleBase::Hit> findRedex(RuleId rule, const Equation& equation);

    CompletionContext& context_;
    CriticalPairs& pairs_;
    Postponed& postponed_;
    std::vector<Rewrite> rewrites_;
};

} // namespace joinery
