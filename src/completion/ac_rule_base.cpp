#include "ac/normaliser.hpp"
#include "completion/rule_base.hpp"
#include "rewrite/ac_overlap.hpp"
#include "term/summands.hpp"

#include <algorithm>
#include <map>
#include <set>
#include <utility>

namespace joinery {

namespace {

/// The `position` of its sites is the number under which it keeps a unifier.
class AcRuleBase final : public RuleBase {
public:
    AcRuleBase(const Theory& theory, Criterion criterion)
        : normaliser_(theory), tracer_(theory), criterion_(criterion) {}

    void addSymbol(const Symbol& /*symbol*/) override {}

    void add(const Rule& rule) override {
        setFact(rule.id, rule.fact);
        rules_[rule.id] = rule.equation;
        normaliser_.insert(raw(rule.id), rule.equation);
        tracer_.insert(raw(rule.id), rule.equation);
        work_ += 200;
    }

    void remove(RuleId rule) override {
        setFact(rule, StepId::None);
        rules_.erase(rule);
        marked_.erase(rule);
        normaliser_.erase(raw(rule));
        tracer_.erase(raw(rule));
    }

    void replace(const Rule& rule) override { add(rule); }

    std::size_t size() const override { return rules_.size(); }
    std::size_t cells() const override {
        std::size_t total = 0;
        for (const auto& [id, sides] : rules_)
            total += sides.lhs.size() + sides.rhs.size();
        return total;
    }
    bool hasTwoWayRules() const override { return false; }
    const Equation& sidesOf(RuleId rule) const override { return rules_.at(rule); }
    bool isTwoWay(RuleId /*rule*/) const override { return false; }

    bool hasEqualSides(const Equation& equation) const override { return equation.lhs == equation.rhs; }
    StepId subsumer(const Equation& /*equation*/) override { return StepId::None; }
    bool isGroundJoinable(const Equation& /*equation*/, const std::stop_token& /*stop*/) override { return false; }

    bool normalise(Term& term, Side side, std::vector<Rewrite>* rewrites, const std::stop_token& stop) override {
        TermPool& pool = ready(normaliser_, stop);
        const NodeId start = pool.add(term);
        const NodeId result = normaliser_.normalForm(start);
        if (result == start)
            return false;
        // Tracing has a pool of its own, so that the work is the same whether or not a run is recorded.
        if (rewrites != nullptr) {
            std::vector<AcNormaliser::Use> uses;
            tracer_.trace(ready(tracer_, stop).add(term), uses);
            for (const auto [rule, position] : uses)
                rewrites->emplace_back(factOf(RuleId(rule)), position, side, false);
        }
        term = pool.term(result);
        return true;
    }

    std::optional<Hit> findRedex(RuleId rule, TermView term, Side side, const std::stop_token& stop) override {
        if (term.size() < sidesOf(rule).lhs.size())
            return std::nullopt;
        TermPool& pool = ready(normaliser_, stop);
        const auto found = normaliser_.rewriteBy(raw(rule), pool.add(term));
        if (!found)
            return std::nullopt;
        return Hit{{factOf(rule), found->first, side, false}, pool.term(found->second)};
    }

    std::vector<RuleId> candidatesFor(RuleId rule) override {
        std::vector<RuleId> others;
        for (const auto& [id, sides] : rules_)
            if (id != rule)
                others.push_back(id);
        return others;
    }

    std::vector<std::uint32_t> candidatesIn(const RedexFilter& filter, RuleId /*rule*/) override {
        std::vector<std::uint32_t> keys;
        filter.find(Term::ofVariable({}), keys);
        std::ranges::sort(keys);
        return keys;
    }

    void findOverlaps(RuleId rule, bool /*prune*/, std::vector<OverlapSite>& sites,
                      const std::stop_token& stop) override {
        marked_.insert(rule);
        const auto findAll = [&](RuleId outer, RuleId inner) {
            const Term& lhs = sidesOf(outer).lhs;
            const InnerSums innerSums(normaliser_.pool().theory(), lhs);
            for (Position position = outer <= inner ? 0 : 1; position < lhs.size(); ++position)
                if (!innerSums[position])
                    findAt({handleOf(outer), handleOf(inner), position}, Extensions::Needed, sites, stop);
        };
        for (const RuleId other : marked_) {
            findAll(other, rule);
            if (other != rule)
                findAll(rule, other);
        }
    }

    void findOverlapsAgain(OverlapSite place, std::vector<OverlapSite>& sites, const std::stop_token& stop) override {
        findAt(place, Extensions::All, sites, stop);
    }

    RuleOverlap nameOf(OverlapSite site) const override {
        const AcOverlap& unifier = unifiers_[site.position];
        return {.outer = ruleOf(site.outer),
                .inner = ruleOf(site.inner),
                .position = unifier.position,
                .variant = unifier.variant};
    }

    void release(OverlapSite site) override {
        unifiers_[site.position] = {};
        unused_.push_back(site.position);
    }

    std::optional<Overlap> takeOverlap() override { return std::move(overlap_); }
    std::uint64_t takeSkipped() override { return std::exchange(skipped_, 0); }

    bool isSureOverlap(OverlapSite /*site*/) const override { return true; }
    bool startPair(OverlapSite /*site*/) override { return true; }
    std::optional<Rewrite> thirdRedex(OverlapSite /*site*/, Criterion /*criterion*/,
                                      const Ordering& /*ordering*/) override {
        return std::nullopt;
    }
    bool finishPair(OverlapSite /*site*/) override { return true; }

    void normalisePair(OverlapSite site, bool /*built*/, Equation& pair, std::vector<Rewrite>* rewrites,
                       const std::stop_token& stop) override {
        overlap_ = overlapBy(ready(normaliser_, stop), sidesOf(ruleOf(site.outer)), sidesOf(ruleOf(site.inner)),
                             unifiers_[site.position]);
        pair = overlap_.pair;
        normalise(pair.lhs, Side::Left, rewrites, stop);
        normalise(pair.rhs, Side::Right, rewrites, stop);
    }

    void limitWork(std::uint64_t more) override { normaliser_.pool().limitWork(more); }
    std::uint64_t work() const override { return work_ + normaliser_.pool().work(); }
    std::size_t bytes() const override {
        constexpr std::size_t usualUnifier = 500;
        return normaliser_.pool().bytes() + tracer_.pool().bytes() + unifiers_.size() * usualUnifier;
    }

private:
    using Extensions = AcOverlapSearch::Extensions;

    static TermPool& ready(AcNormaliser& normaliser, const std::stop_token& stop) {
        normaliser.pool().setStop(stop);
        normaliser.tidy();
        return normaliser.pool();
    }

    /// Kapur, Musser and Narendran (1988): the pair is needless if the unifier gives a variable a reducible value, or
    /// if a proper part of the inner redex is reducible.
    bool isNeedless(AcOverlapSearch& search) {
        const auto isReducible = [&](NodeId term) { return term != NodeId::None && normaliser_.isReducible(term); };
        if (criterion_ == Criterion::None)
            return false;
        if (std::ranges::any_of(search.values(), isReducible))
            return true;
        const NodeId redex = search.innerRedex();
        return criterion_ != Criterion::Blocked &&
               std::ranges::any_of(normaliser_.pool()[redex].parts(), isReducible, &Part::node);
    }

    void findAt(OverlapSite place, Extensions extensions, std::vector<OverlapSite>& sites,
                const std::stop_token& stop) {
        using enum AcOverlapSearch::Partners;
        const Term& outer = sidesOf(ruleOf(place.outer)).lhs;
        const Term& inner = sidesOf(ruleOf(place.inner)).lhs;
        ++work_;
        if (outer.cells()[place.position].head != inner.cells()[0].head)
            return;
        // Every match of such a rule gives the same term.
        if (place.outer == place.inner && place.position == 0 && !isSum(normaliser_.pool().theory(), outer) &&
            variableBound(sidesOf(ruleOf(place.outer)).rhs) == 0)
            return;
        AcOverlapSearch search(ready(normaliser_, stop));
        search.forEach(outer, inner, place.position, place.outer == place.inner ? Same : Different, extensions, [&] {
            if (extensions == Extensions::Needed && isNeedless(search))
                ++skipped_;
            else
                sites.push_back({place.outer, place.inner, keep(search.current())});
            return false;
        });
    }

    Position keep(AcOverlap unifier) {
        constexpr std::size_t mostKept = 2'000'000;
        if (unused_.empty()) {
            if (unifiers_.size() == mostKept)
                throw LimitReached(Limit::Unifiers);
            unused_.push_back(Position(unifiers_.size()));
            unifiers_.emplace_back();
        }
        const Position number = unused_.back();
        unused_.pop_back();
        unifiers_[number] = std::move(unifier);
        work_ += 100;
        return number;
    }

    AcNormaliser normaliser_;
    AcNormaliser tracer_;
    Criterion criterion_;
    std::map<RuleId, Equation> rules_;
    std::set<RuleId> marked_;
    std::vector<AcOverlap> unifiers_;
    std::vector<Position> unused_;
    Overlap overlap_;
    std::uint64_t skipped_ = 0;
    std::uint64_t work_ = 0;
};

} // namespace

std::unique_ptr<RuleBase> makeAcRuleBase(const Theory& theory, Criterion criterion) {
    return std::make_unique<AcRuleBase>(theory, criterion);
}

} // namespace joinery
