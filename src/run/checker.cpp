#include "run/checker.hpp"

#include "rewrite/ground_join.hpp"
#include "rewrite/pair_source.hpp"
#include "rewrite/redex_filter.hpp"

#include <algorithm>

namespace joinery {
namespace {

constexpr std::size_t mostOpenPairs = 1000;

Term plainNormalForm(Term term, std::span<const ClaimedRule> rules, const std::stop_token& stop) {
    Matcher matcher;
    for (Position position = term.size(); position-- > 0;) {
        poll(stop);
        const auto found = std::ranges::find_if(
            rules, [&](const ClaimedRule& claimed) { return matcher.match(claimed.rule.lhs, term.at(position)); });
        if (found == rules.end())
            continue;
        term = rewriteAt(term, position, found->rule.lhs, found->rule.rhs).value();
        if (term.size() > largestTerm)
            throw TermTooLarge();
        position += term.at(position).size();
    }
    return term;
}

Verdict checkPlainly(std::span<const Equation> axioms, std::span<const ClaimedRule> rules,
                     const std::stop_token& stop) {
    const auto joins = [&](const Equation& pair) {
        return plainNormalForm(pair.lhs, rules, stop) == plainNormalForm(pair.rhs, rules, stop);
    };
    Verdict verdict;
    for (std::size_t outer = 0; outer < rules.size(); ++outer)
        for (std::size_t inner = 0; inner < rules.size(); ++inner)
            for (Position position = 0; position < rules[outer].rule.lhs.size(); ++position) {
                poll(stop);
                if (const auto overlap = overlapAt(rules[outer].rule, rules[inner].rule, position);
                    overlap && !joins(overlap->pair))
                    verdict.open.push_back({.outer = outer, .inner = inner, .position = position});
            }
    if (verdict.open.empty() && std::ranges::all_of(axioms, joins))
        verdict.status = Status::Complete;
    return verdict;
}

/// Whether no one-way rule applies to the left side of another.
bool isLeftReduced(std::span<const ClaimedRule> rules, const std::stop_token& stop) {
    RedexFilter filter;
    for (std::uint32_t number = 0; number < rules.size(); ++number)
        if (!rules[number].twoWay)
            filter.insert(number, {rules[number].rule.lhs, rules[number].rule.lhs});
    Matcher matcher;
    std::vector<std::uint32_t> candidates;
    for (std::uint32_t number = 0; number < rules.size(); ++number) {
        poll(stop);
        candidates.clear();
        if (!rules[number].twoWay)
            filter.find(rules[number].rule.lhs, candidates);
        std::erase(candidates, number);
        for (const std::uint32_t other : candidates)
            for (Position position = 0; position < rules[other].rule.lhs.size(); ++position)
                if (poll(stop); matcher.match(rules[number].rule.lhs, rules[other].rule.lhs.at(position)))
                    return false;
    }
    return true;
}

class IndexedCheck {
public:
    IndexedCheck(const Signature& signature, std::span<const ClaimedRule> rules, const FixedOrdering& ordering,
                 const std::stop_token& stop)
        : index_(signature), ordering_(ordering), stop_(stop) {
        normaliser_.setOrdering(&ordering, leastConstant(ordering, signature));
        for (std::uint32_t number = 0; number < rules.size(); ++number) {
            const auto& [rule, twoWay] = rules[number];
            index_.insert(handles_.emplace_back(Handle(2 * number)), rule, twoWay);
            if (twoWay)
                index_.insert(handles_.emplace_back(Handle(2 * number + 1)), rule.reversed(), true);
            ground_ = ground_ || twoWay;
        }
    }

    Verdict check(std::span<const Equation> axioms) {
        Verdict verdict;
        std::vector<OverlapSite> sites;
        for (const Handle handle : handles_) {
            sites.clear();
            pairs_.mark(handle, !ground_, sites);
            for (const OverlapSite site : sites)
                if (!joins(site))
                    verdict.open.push_back({raw(site.outer) / 2, raw(site.outer) % 2 == 1, raw(site.inner) / 2,
                                            raw(site.inner) % 2 == 1, site.position});
            if (verdict.open.size() >= mostOpenPairs)
                break;
        }
        if (verdict.open.empty() && std::ranges::all_of(axioms, [&](Equation axiom) { return joins(axiom); }))
            verdict.status = ground_ ? Status::GroundComplete : Status::Complete;
        return verdict;
    }

    bool joins(Equation& pair) {
        if (ground_ && normaliser_.subsumer(pair) != Handle::None)
            return true;
        normaliser_.normalise(pair.lhs, stop_);
        normaliser_.normalise(pair.rhs, stop_);
        if (pair.lhs == pair.rhs)
            return true;
        return ground_ && (normaliser_.subsumer(pair) != Handle::None || isGroundJoinable(normaliser_, pair, stop_));
    }

private:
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
    Equation scratch_;
    bool ground_ = false;
};

} // namespace

Verdict checkComplete(const Signature& signature, std::span<const Equation> axioms, std::span<const ClaimedRule> rules,
                      const OrderingSpec& ordering, const std::stop_token& stop, std::size_t plainUpTo) {
    const auto fixed = makeFixedOrdering(ordering, signature);
    const auto isSound = [&](const ClaimedRule& claimed) {
        const auto& [lhs, rhs] = claimed.rule;
        poll(stop);
        return claimed.twoWay ? !lhs.isVariable() && !rhs.isVariable()
                              : isRewriteRule(lhs, rhs) && fixed->greater(lhs, rhs);
    };
    if (!fixed || !std::ranges::all_of(rules, isSound))
        return {};
    const bool ground = std::ranges::any_of(rules, &ClaimedRule::twoWay);
    if (ground && !isGroundTotal(ordering, signature))
        return {};
    if (!ground && rules.size() <= plainUpTo)
        return checkPlainly(axioms, rules, stop);
    if (isLeftReduced(rules, stop))
        return IndexedCheck(signature, rules, *fixed, stop).check(axioms);
    return ground ? Verdict() : checkPlainly(axioms, rules, stop);
}

bool checkDisproved(const Signature& signature, Equation goal, std::span<const ClaimedRule> rules,
                    const OrderingSpec& ordering, const std::stop_token& stop) {
    if (std::ranges::none_of(rules, &ClaimedRule::twoWay))
        return plainNormalForm(goal.lhs, rules, stop) != plainNormalForm(goal.rhs, rules, stop);
    goal = skolemised(goal, signature);
    const auto fixed = makeFixedOrdering(ordering, signature);
    return fixed && variableBound(goal.lhs) == 0 && variableBound(goal.rhs) == 0 &&
           !IndexedCheck(signature, rules, *fixed, stop).joins(goal);
}

std::vector<ClaimedRule> claimedRules(const Run& run) {
    std::vector<ClaimedRule> rules;
    for (const StepId rule : run.stateAt(run.size()).rules)
        rules.push_back({run.body(rule), run.isTwoWay(rule)});
    return rules;
}

Verdict checkComplete(const Run& run, const std::stop_token& stop) {
    return checkComplete(run.signature(), run.problem().equations(), claimedRules(run), run.orderingAt(run.size()),
                         stop);
}

} // namespace joinery
