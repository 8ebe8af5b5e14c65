#include "completion/rule_base.hpp"

#include <algorithm>

namespace joinery {

void RuleBase::add(const LiveRule& rule) {
    if (facts_.size() <= raw(rule.id))
        facts_.resize(raw(rule.id) + 1, StepId::None);
    facts_[raw(rule.id)] = rule.fact;
    index_.insert(handleOf(rule.id), rule.rule, rule.twoWay);
    if (rule.twoWay) {
        index_.insert(handleOf(rule.id, true), rule.rule.reversed(), true);
        ++twoWayRules_;
    }
    filter_.insert(raw(rule.id), rule.rule);
    work_ += 200 + std::uint64_t(20) * rule.rule.lhs.size();
}

void RuleBase::remove(RuleId rule) {
    const bool twoWay = (*this)[rule].twoWay;
    for (const bool reversed : {false, true})
        if (twoWay || !reversed) {
            pairs_.forget(handleOf(rule, reversed));
            index_.erase(handleOf(rule, reversed));
        }
    twoWayRules_ -= twoWay ? 1 : 0;
    filter_.erase(raw(rule));
    facts_[raw(rule)] = StepId::None;
}

void RuleBase::replaceRightSide(RuleId rule, Term rhs, StepId fact) {
    const Equation body{(*this)[rule].rule.lhs, std::move(rhs)};
    index_.erase(handleOf(rule));
    index_.insert(handleOf(rule), body, false);
    pairs_.refile(handleOf(rule));
    filter_.erase(raw(rule));
    filter_.insert(raw(rule), body);
    facts_[raw(rule)] = fact;
    work_ += 200;
}

std::vector<LiveRule> RuleBase::all() const {
    std::vector<LiveRule> result;
    result.reserve(size());
    for (std::uint32_t number = 1; number < facts_.size(); ++number)
        if (const auto id = RuleId(number); contains(id))
            result.push_back({id, factOf(id), (*this)[id].rule, (*this)[id].twoWay});
    return result;
}

void RuleBase::translate(Normaliser::Trace& trace, Side side, std::vector<Rewrite>& rewrites) const {
    for (const RuleUse use : trace)
        rewrites.push_back({factOf(ruleOf(use.rule)), use.position, side, isReversed(use.rule)});
    trace.clear();
}

bool RuleBase::normalise(Term& term, Side side, std::vector<Rewrite>* rewrites, const std::stop_token& stop) {
    const bool changed = normaliser_.normalise(term, stop, rewrites != nullptr ? &left_ : nullptr);
    if (rewrites != nullptr)
        translate(left_, side, *rewrites);
    return changed;
}

void RuleBase::normalisePair(OverlapSite site, bool started, Equation& pair, std::vector<Rewrite>* rewrites,
                             const std::stop_token& stop) {
    if (pairs_.isBetweenWords(site) && !started) {
        const bool traced = rewrites != nullptr;
        pairs_.normaliseWords(site, pair, stop, traced ? &left_ : nullptr, traced ? &right_ : nullptr);
        if (traced) {
            translate(left_, Side::Left, *rewrites);
            translate(right_, Side::Right, *rewrites);
        }
        return;
    }
    if (!started) {
        pairs_.start(site);
        pairs_.finish();
    }
    std::swap(pair, pairs_.overlap().pair);
    normalise(pair.lhs, Side::Left, rewrites, stop);
    normalise(pair.rhs, Side::Right, rewrites, stop);
}

std::vector<std::uint32_t> RuleBase::candidatesIn(const RedexFilter& filter, RuleId rule) {
    std::vector<std::uint32_t> keys;
    filter.find((*this)[rule].rule.lhs, keys);
    if ((*this)[rule].twoWay)
        filter.find((*this)[rule].rule.rhs, keys);
    std::ranges::sort(keys);
    keys.erase(std::unique(keys.begin(), keys.end()), keys.end());
    work_ += filter.size() / 2;
    return keys;
}

std::vector<RuleId> RuleBase::candidatesFor(RuleId rule) {
    std::vector<RuleId> result;
    for (const std::uint32_t key : candidatesIn(filter_, rule))
        if (key != raw(rule))
            result.push_back(RuleId(key));
    return result;
}

std::optional<RuleBase::Hit> RuleBase::findRedex(RuleId rule, TermView term, Side side, const std::stop_token& stop) {
    work_ += term.size();
    for (const bool reversed : {false, true}) {
        if (reversed && !(*this)[rule].twoWay)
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

} // namespace joinery
