#include "completion/rule_base.hpp"
#include "rewrite/ground_join.hpp"
#include "rewrite/pair_source.hpp"

#include <algorithm>

namespace joinery {
namespace {

class SyntacticRuleBase final : public RuleBase {
public:
    SyntacticRuleBase(const Signature& signature, const GroundOrdering& ordering)
        : ordering_(ordering), index_(signature) {
        normaliser_.setOrdering(ordering.total.get(), ordering.least);
    }

    void addSymbol(const Symbol& symbol) override { index_.addSymbol(symbol); }

    void add(const Rule& rule) override {
        setFact(rule.id, rule.fact);
        index_.insert(handleOf(rule.id), rule.equation, rule.twoWay);
        if (rule.twoWay) {
            index_.insert(handleOf(rule.id, true), rule.equation.reversed(), true);
            ++twoWayRules_;
        }
        filter_.insert(raw(rule.id), rule.equation);
        work_ += 200 + std::uint64_t(20) * rule.equation.lhs.size();
    }

    void remove(RuleId rule) override {
        const bool twoWay = isTwoWay(rule);
        for (const bool reversed : {false, true})
            if (twoWay || !reversed) {
                pairs_.forget(handleOf(rule, reversed));
                index_.erase(handleOf(rule, reversed));
            }
        twoWayRules_ -= twoWay ? 1 : 0;
        filter_.erase(raw(rule));
        setFact(rule, StepId::None);
    }

    void replace(const Rule& rule) override {
        index_.erase(handleOf(rule.id));
        index_.insert(handleOf(rule.id), rule.equation, false);
        pairs_.refile(handleOf(rule.id));
        filter_.erase(raw(rule.id));
        filter_.insert(raw(rule.id), rule.equation);
        setFact(rule.id, rule.fact);
        work_ += 200;
    }

    std::size_t size() const override { return filter_.size(); }
    std::size_t cells() const override { return index_.cells(); }
    bool hasTwoWayRules() const override { return twoWayRules_ > 0; }
    const Equation& sidesOf(RuleId rule) const override { return index_[handleOf(rule)].rule; }
    bool isTwoWay(RuleId rule) const override { return index_[handleOf(rule)].twoWay; }

    bool hasEqualSides(const Equation& equation) const override { return equation.lhs == equation.rhs; }

    StepId subsumer(const Equation& equation) override {
        const Handle found = hasTwoWayRules() ? normaliser_.subsumer(equation) : Handle::None;
        return found == Handle::None ? StepId::None : factOf(ruleOf(found));
    }

    bool isGroundJoinable(const Equation& equation, const std::stop_token& stop) override {
        return joinery::isGroundJoinable(normaliser_, equation, stop);
    }

    bool normalise(Term& term, Side side, std::vector<Rewrite>* rewrites, const std::stop_token& stop) override {
        const bool changed = normaliser_.normalise(term, stop, rewrites != nullptr ? &left_ : nullptr);
        if (rewrites != nullptr)
            translate(left_, side, *rewrites);
        return changed;
    }

    std::optional<Hit> findRedex(RuleId rule, TermView term, Side side, const std::stop_token& stop) override {
        work_ += term.size();
        for (const bool reversed : {false, true}) {
            if (reversed && !isTwoWay(rule))
                break;
            const RuleIndex::Entry& entry = index_[handleOf(rule, reversed)];
            const TermView lhs = entry.rule.lhs;
            for (Position position = 0; position + lhs.size() <= term.size(); ++position) {
                if (term.data()[position].head != lhs.data()->head)
                    continue;
                poll(stop);
                if (const TermView contractum = normaliser_.contract(entry, term.at(position)))
                    return Hit{{factOf(rule), position, side, reversed}, replaceAt(term, position, contractum)};
            }
        }
        return std::nullopt;
    }

    std::vector<RuleId> candidatesFor(RuleId rule) override {
        std::vector<RuleId> result;
        for (const std::uint32_t key : candidatesIn(filter_, rule))
            if (key != raw(rule))
                result.push_back(RuleId(key));
        return result;
    }

    std::vector<std::uint32_t> candidatesIn(const RedexFilter& filter, RuleId rule) override {
        std::vector<std::uint32_t> keys;
        filter.find(sidesOf(rule).lhs, keys);
        if (isTwoWay(rule))
            filter.find(sidesOf(rule).rhs, keys);
        std::ranges::sort(keys);
        keys.erase(std::unique(keys.begin(), keys.end()), keys.end());
        work_ += filter.size() / 2;
        return keys;
    }

    void findOverlaps(RuleId rule, bool prune, std::vector<OverlapSite>& sites,
                      const std::stop_token& /*stop*/) override {
        pairs_.mark(handleOf(rule), prune, sites);
        if (isTwoWay(rule))
            pairs_.mark(handleOf(rule, true), prune, sites);
    }

    bool isSureOverlap(OverlapSite site) const override { return pairs_.isBetweenWords(site); }
    bool startPair(OverlapSite site) override { return pairs_.start(site); }

    std::optional<Rewrite> thirdRedex(OverlapSite site, Criterion criterion, const Ordering& ordering) override {
        const std::optional<ThirdRedex> third = pairs_.thirdRedex(site, criterion, &ordering);
        if (!third)
            return std::nullopt;
        return Rewrite(factOf(ruleOf(Handle(third->rule))), third->position, Side::Left, false);
    }

    bool finishPair(OverlapSite site) override {
        pairs_.finish();
        return !ordering_.total || !pairs_.goesUphill(site, *ordering_.total);
    }

    void normalisePair(OverlapSite site, bool built, Equation& pair, std::vector<Rewrite>* rewrites,
                       const std::stop_token& stop) override {
        if (pairs_.isBetweenWords(site) && !built) {
            const bool traced = rewrites != nullptr;
            pairs_.normaliseWords(site, pair, stop, traced ? &left_ : nullptr, traced ? &right_ : nullptr);
            if (traced) {
                translate(left_, Side::Left, *rewrites);
                translate(right_, Side::Right, *rewrites);
            }
            return;
        }
        if (!built) {
            pairs_.start(site);
            pairs_.finish();
        }
        std::swap(pair, pairs_.overlap().pair);
        normalise(pair.lhs, Side::Left, rewrites, stop);
        normalise(pair.rhs, Side::Right, rewrites, stop);
    }

    void limitWork(std::uint64_t more) override { normaliser_.limitWork(more); }
    std::uint64_t work() const override { return work_ + normaliser_.work() + pairs_.work(); }
    std::size_t bytes() const override { return index_.bytes() + pairs_.bytes(); }

private:
    void translate(Normaliser::Trace& trace, Side side, std::vector<Rewrite>& rewrites) const {
        for (const RuleUse use : trace)
            rewrites.push_back({factOf(ruleOf(use.rule)), use.position, side, isReversed(use.rule)});
        trace.clear();
    }

    const GroundOrdering& ordering_;
    RuleIndex index_;
    Normaliser normaliser_{index_};
    PairSource pairs_{index_, normaliser_};
    RedexFilter filter_;
    Normaliser::Trace left_;
    Normaliser::Trace right_;
    std::size_t twoWayRules_ = 0;
    std::uint64_t work_ = 0;
};

} // namespace

std::unique_ptr<RuleBase> makeSyntacticRuleBase(const Signature& signature, const GroundOrdering& ordering) {
    return std::make_unique<SyntacticRuleBase>(signature, ordering);
}

} // namespace joinery
