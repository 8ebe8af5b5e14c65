#include "completion/live_pairs.hpp"

#include <algorithm>
#include <utility>

namespace joinery {

void LivePairs::note(RuleId outer, RuleId inner, int change) {
    if (const std::size_t needed = std::size_t(raw(std::max(outer, inner))) + 1; partners_.size() < needed) {
        partners_.resize(needed);
        lost_.resize(needed);
    }
    partners_[raw(outer)].push_back(change * std::int32_t(inner));
    if (inner != outer)
        partners_[raw(inner)].push_back(change * std::int32_t(outer));
    count_ += change;
}

void LivePairs::loseRule(RuleId rule) {
    if (raw(rule) >= partners_.size())
        return;
    for (const std::int32_t partner : std::exchange(partners_[raw(rule)], {}))
        if (!lost_[std::size_t(std::abs(partner))])
            count_ -= partner > 0 ? 1 : -1;
    lost_[raw(rule)] = true;
}

} // namespace joinery
