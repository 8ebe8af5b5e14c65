#include "completion/rule_base.hpp"

namespace joinery {

void RuleBase::setFact(RuleId rule, StepId fact) {
    if (facts_.size() <= raw(rule))
        facts_.resize(raw(rule) + 1, StepId::None);
    facts_[raw(rule)] = fact;
}

std::vector<Rule> RuleBase::all() const {
    std::vector<Rule> result;
    result.reserve(size());
    for (std::uint32_t number = 1; number < facts_.size(); ++number)
        if (contains(RuleId(number)))
            result.push_back((*this)[RuleId(number)]);
    return result;
}

RuleOverlap RuleBase::nameOf(OverlapSite site) const {
    return {ruleOf(site.outer), ruleOf(site.inner), site.position, isReversed(site.outer), isReversed(site.inner)};
}

} // namespace joinery
