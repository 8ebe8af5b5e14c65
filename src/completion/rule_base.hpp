#pragma once

#include "rewrite/pair_source.hpp"
#include "rewrite/redex_filter.hpp"
#include "run/step.hpp"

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

/// A rule of the engine, apart from its indexes.
struct LiveRule {
    RuleId id = RuleId::None;
    StepId fact = StepId::None;
    Equation rule;
    bool twoWay = false;
};

/// The current rules, with every index over them kept in step.
class RuleBase {
public:
    /// One use of a rule on one side of an equation, and the side afterwards.
    struct Hit {
        Rewrite rewrite;
        Term result;
    };

    explicit RuleBase(const Signature& signature) : index_(signature) {}

    void addSymbol(const Symbol& symbol) { index_.addSymbol(symbol); }
    /// No rule may reduce the new rule's left side, and before the next rewrite it must reduce no other's.
    void add(const LiveRule& rule);
    void remove(RuleId rule);
    void replaceRightSide(RuleId rule, Term rhs, StepId fact);

    std::size_t size() const { return filter_.size(); }
    std::size_t cells() const { return index_.cells(); }
    bool hasTwoWayRules() const { return twoWayRules_ > 0; }
    bool contains(RuleId rule) const { return raw(rule) < facts_.size() && facts_[raw(rule)] != StepId::None; }
    StepId factOf(RuleId rule) const { return facts_[raw(rule)]; }
    const RuleIndex::Entry& operator[](RuleId rule) const { return index_[handleOf(rule)]; }
    /// By number.
    std::vector<LiveRule> all() const;

    /// Whether the side changed. Its rewrites are appended to `rewrites`, unless that is null.
    bool normalise(Term& term, Side side, std::vector<Rewrite>* rewrites, const std::stop_token& stop);
    /// The pair of an overlap that is known to exist, normalised; and its rewrites, if asked for.
    void normalisePair(OverlapSite site, bool started, Equation& pair, std::vector<Rewrite>* rewrites,
                       const std::stop_token& stop);
    /// The other rules that this one may reduce, by number.
    std::vector<RuleId> candidatesFor(RuleId rule);
    /// The keys in `filter` of the equations that the rule may reduce, in order.
    std::vector<std::uint32_t> candidatesIn(const RedexFilter& filter, RuleId rule);
    std::optional<Hit> findRedex(RuleId rule, TermView term, Side side, const std::stop_token& stop);

    Normaliser& normaliser() { return normaliser_; }
    PairSource& pairs() { return pairs_; }
    std::uint64_t work() const { return work_ + normaliser_.work() + pairs_.work(); }
    std::size_t bytes() const { return index_.bytes() + pairs_.bytes(); }

private:
    void translate(Normaliser::Trace& trace, Side side, std::vector<Rewrite>& rewrites) const;

    RuleIndex index_;
    Normaliser normaliser_{index_};
    PairSource pairs_{index_, normaliser_};
    RedexFilter filter_;
    std::vector<StepId> facts_; ///< by rule; none for those that are gone
    Normaliser::Trace left_;
    Normaliser::Trace right_;
    std::size_t twoWayRules_ = 0;
    std::uint64_t work_ = 0;
};

} // namespace joinery
