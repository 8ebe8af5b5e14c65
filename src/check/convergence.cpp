#include "check/convergence.hpp"

#include "ac/step.hpp"
#include "check/rewriter.hpp"
#include "check/termination.hpp"
#include "order/dp_ordering.hpp"
#include "order/ground_total.hpp"
#include "rewrite/ground_join.hpp"
#include "rewrite/pair_source.hpp"
#include "rewrite/redex_filter.hpp"

#include <algorithm>

namespace joinery {
namespace {

constexpr std::size_t mostOpenPairs = 1000;
/// Words are long, so checking them plainly is dear sooner.
constexpr std::size_t largestPlainCheckOfWords = 8;

/// The steps of rules that terminate are part of a reduction ordering.
class ProvenSteps final : public FixedOrdering {
public:
    explicit ProvenSteps(SharedProof proof) : proof_(std::move(proof)) {}
    bool greater(TermView s, TermView t, std::span<const std::uint32_t> /*ranks*/) const override {
        return isCovered(*proof_, s, t);
    }

private:
    SharedProof proof_;
};

Convergence checkPlainly(const RuleSystem& system, std::span<const Equation> axioms, const std::stop_token& stop) {
    Rewriter rewriter(system);
    const auto joins = [&](const Equation& pair) {
        return pair.lhs == pair.rhs || rewriter.normalForm(pair.lhs, stop) == rewriter.normalForm(pair.rhs, stop);
    };
    const std::vector<Rule>& rules = system.rules;
    Convergence result;
    for (std::size_t outer = 0; outer < rules.size(); ++outer)
        for (std::size_t inner = 0; inner < rules.size(); ++inner)
            for (Position position = 0; position < rules[outer].equation.lhs.size(); ++position) {
                poll(stop);
                if (const auto overlap = overlapAt(rules[outer].equation, rules[inner].equation, position);
                    overlap && !joins(overlap->pair))
                    result.open.push_back({.outer = outer, .inner = inner, .position = position});
            }
    result.holds = result.open.empty() && std::ranges::all_of(axioms, joins);
    return result;
}

/// The indexes take only left sides that do not contain each other. A terminating system is confluent exactly if the
/// rules that are not displaced are, and join the sides of the others.
class IndexedCheck {
public:
    IndexedCheck(const RuleSystem& system, const FixedOrdering& ordering, const std::stop_token& stop)
        : index_(system.signature), ordering_(ordering), stop_(stop) {
        normaliser_.setOrdering(&ordering, leastConstant(system.ordering, system.signature));
        const std::vector<bool> displaced = displacedRules(system, stop);
        for (std::uint32_t number = 0; number < system.rules.size(); ++number) {
            const Rule& rule = system.rules[number];
            if (displaced[number]) {
                displaced_.push_back(rule.equation);
                continue;
            }
            index_.insert(handles_.emplace_back(Handle(2 * number)), rule.equation, rule.twoWay);
            if (rule.twoWay)
                index_.insert(handles_.emplace_back(Handle(2 * number + 1)), rule.equation.reversed(), true);
            ground_ = ground_ || rule.twoWay;
        }
    }

    Convergence check(std::span<const Equation> axioms) {
        Convergence result;
        std::vector<OverlapSite> sites;
        for (const Handle handle : handles_) {
            sites.clear();
            pairs_.mark(handle, !ground_, sites);
            for (const OverlapSite site : sites)
                if (!joins(site))
                    result.open.push_back({raw(site.outer) / 2, raw(site.outer) % 2 == 1, raw(site.inner) / 2,
                                           raw(site.inner) % 2 == 1, site.position});
            if (result.open.size() >= mostOpenPairs)
                break;
        }
        const auto follows = [&](Equation equation) { return joins(equation); };
        result.holds =
            result.open.empty() && std::ranges::all_of(axioms, follows) && std::ranges::all_of(displaced_, follows);
        return result;
    }

private:
    bool joins(Equation& pair) {
        if (ground_ && normaliser_.subsumer(pair) != Handle::None)
            return true;
        normaliser_.normalise(pair.lhs, stop_);
        normaliser_.normalise(pair.rhs, stop_);
        if (pair.lhs == pair.rhs)
            return true;
        return ground_ && (normaliser_.subsumer(pair) != Handle::None || isGroundJoinable(normaliser_, pair, stop_));
    }

    bool joins(OverlapSite site) {
        poll(stop_);
        if (!ground_ && pairs_.isBetweenWords(site)) {
            pairs_.normaliseWords(site, scratch_, stop_);
            return scratch_.lhs == scratch_.rhs;
        }
        if (!pairs_.start(site) || (!ground_ && pairs_.thirdRedex(site, Criterion::Connected, nullptr)))
            return true;
        Equation& pair = pairs_.finish().pair;
        return pairs_.goesUphill(site, ordering_) || joins(pair);
    }

    RuleIndex index_;
    Normaliser normaliser_{index_};
    PairSource pairs_{index_, normaliser_};
    const FixedOrdering& ordering_;
    const std::stop_token& stop_;
    std::vector<Handle> handles_;
    std::vector<Equation> displaced_;
    Equation scratch_;
    bool ground_ = false;
};

std::vector<bool> displacedModuloAc(const RuleSystem& system, const std::stop_token& stop) {
    const Theory& theory = system.signature.theory();
    const auto reduces = [&](std::size_t rule, std::size_t other) {
        const Term& lhs = system.rules[other].equation.lhs;
        for (Position position = 0; position < lhs.size(); ++position)
            if (!acReducts(theory, lhs, position, system.rules[rule].equation, 1, stop).empty())
                return true;
        return false;
    };
    std::vector<bool> displaced(system.rules.size());
    for (std::size_t other = 0; other < displaced.size(); ++other)
        for (std::size_t rule = 0; rule < displaced.size() && !displaced[other]; ++rule)
            displaced[other] = rule != other && reduces(rule, other) && (rule < other || !reduces(other, rule));
    return displaced;
}

} // namespace

std::vector<bool> displacedRules(const RuleSystem& system, const std::stop_token& stop) {
    if (!system.signature.theory().empty())
        return displacedModuloAc(system, stop);
    const std::vector<Rule>& rules = system.rules;
    RedexFilter filter;
    for (std::uint32_t number = 0; number < rules.size(); ++number)
        if (!rules[number].twoWay)
            filter.insert(number, {rules[number].equation.lhs, rules[number].equation.lhs});
    std::vector<bool> displaced(rules.size());
    Matcher matcher;
    std::vector<std::uint32_t> candidates;
    for (std::uint32_t number = 0; number < rules.size(); ++number) {
        poll(stop);
        const Term& pattern = rules[number].equation.lhs;
        candidates.clear();
        if (!rules[number].twoWay)
            filter.find(pattern, candidates);
        std::erase(candidates, number);
        for (const std::uint32_t other : candidates) {
            const Term& lhs = rules[other].equation.lhs;
            for (Position position = 0; position + pattern.size() <= lhs.size() && !displaced[other]; ++position)
                if (poll(stop); matcher.match(pattern, lhs.at(position)))
                    displaced[other] = position > 0 || number < other || !matcher.match(lhs, pattern);
        }
    }
    return displaced;
}

std::unique_ptr<FixedOrdering> orientingOrdering(const RuleSystem& system, const std::stop_token& stop) {
    std::unique_ptr<FixedOrdering> ordering = makeFixedOrdering(system.ordering, system.signature);
    if (const SharedProof& proof = system.ordering.proof;
        system.ordering.kind == OrderKind::Dp && proof && provesTermination(*proof, system.signature, stop))
        ordering = std::make_unique<ProvenSteps>(proof);
    const auto isSound = [&](const Rule& rule) {
        const auto& [lhs, rhs] = rule.equation;
        poll(stop);
        return rule.twoWay ? !lhs.isVariable() && !rhs.isVariable() && rule.conditions.empty()
                           : isPlain(rule) && ordering->greater(lhs, rhs);
    };
    if (!ordering || !std::ranges::all_of(system.rules, isSound))
        return nullptr;
    return ordering;
}

Convergence checkConvergence(const RuleSystem& system, std::span<const Equation> axioms, const std::stop_token& stop,
                             std::size_t plainUpTo) {
    const std::unique_ptr<FixedOrdering> ordering = orientingOrdering(system, stop);
    const bool ground = std::ranges::any_of(system.rules, &Rule::twoWay);
    if (!ordering || (ground && !isGroundTotal(system.ordering, system.signature)))
        return {};
    if (!system.signature.theory().empty())
        return ground ? Convergence() : checkConvergenceModuloAc(system, axioms, stop);
    if (!ground && plainUpTo == largestPlainCheck && system.rules.size() > largestPlainCheckOfWords)
        if (std::optional<Convergence> ofWords = checkConvergenceOfWords(system, axioms, stop))
            return std::move(*ofWords);
    if (!ground && system.rules.size() <= plainUpTo)
        return checkPlainly(system, axioms, stop);
    return IndexedCheck(system, *ordering, stop).check(axioms);
}

} // namespace joinery
