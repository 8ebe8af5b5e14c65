#include "analysis/closing/joining.hpp"

#include "check/joins.hpp"

namespace joinery {

std::optional<Join> Joining::shortest(std::size_t mostOnLeft, std::size_t mostOnRight) const {
    std::optional<Join> best;
    for (std::size_t left = 0; left < left_.size() && left_.stepsTo(left) <= mostOnLeft; ++left)
        if (const std::optional<std::size_t> right = right_.find(left_[left]);
            right && right_.stepsTo(*right) <= mostOnRight &&
            (!best || left_.stepsTo(left) + right_.stepsTo(*right) < best->left.size() + best->right.size()))
            best = Join{{left_[0], right_[0]}, left_.wayTo(left), right_.wayTo(*right)};
    return best;
}

std::optional<Join> Joining::byStride(Join::Stride stride, std::size_t mostOnLeft, const std::stop_token& stop) const {
    for (std::size_t left = 0; left < left_.size() && left_.stepsTo(left) <= mostOnLeft; ++left)
        if (isStride(rules_, stride, right_[0], left_[left], stop))
            return Join{{left_[0], right_[0]}, left_.wayTo(left), {}, stride};
    return std::nullopt;
}

} // namespace joinery
