#pragma once

#include "check/reducts.hpp"

#include <limits>

namespace joinery {

/// The near reducts of both sides of an equation, and the ways in which they meet.
class Joining {
public:
    static constexpr std::size_t any = std::numeric_limits<std::size_t>::max();

    /// The rules must outlive it.
    Joining(std::span<const Equation> rules, const Equation& sides, Reducts::Limits limits, const std::stop_token& stop)
        : rules_(rules), left_(rules, sides.lhs, limits, stop), right_(rules, sides.rhs, limits, stop) {}

    std::optional<Join> shortest(std::size_t mostOnLeft = any, std::size_t mostOnRight = any) const;
    /// With one stride from the right side.
    std::optional<Join> byStride(Join::Stride stride, std::size_t mostOnLeft, const std::stop_token& stop) const;

private:
    std::span<const Equation> rules_;
    Reducts left_;
    Reducts right_;
};

} // namespace joinery
