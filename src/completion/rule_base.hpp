#pragma once

// The seam between completion and its theory. The loop never matches, unifies or compares terms for equality itself: it
// asks the rule base. There is one for plain terms, and one modulo AC.

#include "order/ordering.hpp"
#include "rewrite/handle.hpp"
#include "rewrite/redex_filter.hpp"
#include "run/deduced.hpp"
#include "run/rule_system.hpp"

namespace joinery {

constexpr Handle handleOf(RuleId rule, bool reversed = false) {
    return Handle(2 * raw(rule) + (reversed ? 1 : 0));
}
constexpr RuleId ruleOf(Handle handle) {
    return RuleId(raw(handle) / 2);
}
constexpr bool isReversed(Handle handle) {
    return raw(handle) % 2 == 1;
}

/// What two-way rules need in order to rewrite.
struct GroundOrdering {
    std::unique_ptr<FixedOrdering> total;
    std::optional<SymbolId> least;
};

/// The current rules, with every index over them kept in step. Rewrites are appended to `rewrites`, unless that is
/// null.
class RuleBase {
public:
    /// One use of a rule on one side of an equation, and the side afterwards.
    struct Hit {
        Rewrite rewrite;
        Term result;
    };

    virtual ~RuleBase() = default;

    virtual void addSymbol(const Symbol& symbol) = 0;
    /// No rule may reduce the new rule's left side, and before the next rewrite it must reduce no other's.
    virtual void add(const Rule& rule) = 0;
    virtual void remove(RuleId rule) = 0;
    /// A version with another right side.
    virtual void replace(const Rule& rule) = 0;

    virtual std::size_t size() const = 0;
    virtual std::size_t cells() const = 0;
    virtual bool hasTwoWayRules() const = 0;
    virtual const Equation& sidesOf(RuleId rule) const = 0;
    virtual bool isTwoWay(RuleId rule) const = 0;
    bool contains(RuleId rule) const { return raw(rule) < facts_.size() && facts_[raw(rule)] != StepId::None; }
    StepId factOf(RuleId rule) const { return facts_[raw(rule)]; }
    Rule operator[](RuleId rule) const { return {sidesOf(rule), {}, rule, isTwoWay(rule), factOf(rule)}; }
    /// By number.
    std::vector<Rule> all() const;

    // Equality

    virtual bool hasEqualSides(const Equation& equation) const = 0;
    /// The step of a two-way rule of which one use turns one side into the other, or none.
    virtual StepId subsumer(const Equation& equation) = 0;
    virtual bool isGroundJoinable(const Equation& equation, const std::stop_token& stop) = 0;

    // Matching

    /// Whether the side changed.
    virtual bool normalise(Term& term, Side side, std::vector<Rewrite>* rewrites, const std::stop_token& stop) = 0;
    virtual std::optional<Hit> findRedex(RuleId rule, TermView term, Side side, const std::stop_token& stop) = 0;
    /// The other rules that this one may reduce, by number.
    virtual std::vector<RuleId> candidatesFor(RuleId rule) = 0;
    /// The keys in `filter` of the equations that the rule may reduce, in order.
    virtual std::vector<std::uint32_t> candidatesIn(const RedexFilter& filter, RuleId rule) = 0;

    // Overlaps

    /// Appends the rule's possible overlaps with itself, and with the rules whose overlaps were asked for before. With
    /// `prune`, those that the connectedness criterion would skip may be left out.
    virtual void findOverlaps(RuleId rule, bool prune, std::vector<OverlapSite>& sites,
                              const std::stop_token& stop) = 0;
    /// Whether a site from a pruned list is surely an overlap that is needed, so that it takes no `startPair`.
    virtual bool isSureOverlap(OverlapSite site) const = 0;
    /// Builds the peak, if the rules overlap there.
    virtual bool startPair(OverlapSite site) = 0;
    /// After `startPair`: the redex in the peak by which the criterion skips it.
    virtual std::optional<Rewrite> thirdRedex(OverlapSite site, Criterion criterion, const Ordering& ordering) = 0;
    /// After `startPair`. False if a two-way rule would have to increase the peak, so that no instance needs the pair.
    virtual bool finishPair(OverlapSite site) = 0;
    /// The pair of an overlap that is known to exist, normalised. `built` says that `finishPair` has just made it.
    virtual void normalisePair(OverlapSite site, bool built, Equation& pair, std::vector<Rewrite>* rewrites,
                               const std::stop_token& stop) = 0;

    /// Appends the sites for an overlap whose pair the checker has found not to join.
    virtual void findOverlapsAgain(OverlapSite place, std::vector<OverlapSite>& sites,
                                   const std::stop_token& /*stop*/) {
        sites.push_back(place);
    }
    /// Modulo AC a site stands for one of many unifiers, which is kept until the site is released.
    virtual RuleOverlap nameOf(OverlapSite site) const;
    virtual void release(OverlapSite /*site*/) {}
    /// After `normalisePair`: the overlap, if a run must store it.
    virtual std::optional<Overlap> takeOverlap() { return std::nullopt; }
    /// How many overlaps `findOverlaps` has counted and left out since the last call.
    virtual std::uint64_t takeSkipped() { return 0; }

    /// Rewriting throws `LimitReached` once this much more work has been done.
    virtual void limitWork(std::uint64_t more) = 0;
    virtual std::uint64_t work() const = 0;
    virtual std::size_t bytes() const = 0;

protected:
    /// None for a rule that is gone.
    void setFact(RuleId rule, StepId fact);

private:
    std::vector<StepId> facts_; ///< by rule
};

/// For terms that are equal only if they are the same. The ordering must outlive it.
std::unique_ptr<RuleBase> makeSyntacticRuleBase(const Signature& signature, const GroundOrdering& ordering);

/// For flat terms modulo AC, with no two-way rules. It applies the criterion itself, as it finds the unifiers.
std::unique_ptr<RuleBase> makeAcRuleBase(const Theory& theory, Criterion criterion);

} // namespace joinery
