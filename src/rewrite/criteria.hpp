#pragma once

#include "order/ordering.hpp"
#include "rewrite/overlap.hpp"

namespace joinery {

/// Steele's critical-pair criteria. `Auto` skips nothing in a small system, and prunes a large one silently.
enum class Criterion : std::uint8_t { Auto, None, Blocked, Connected, Prime, General };

/// A third redex in a peak, which makes the peak's critical pair needless.
struct ThirdRedex {
    std::size_t rule = 0;
    Position position = 0; ///< in the peak
};

/// Applies a criterion to an overlap of `rules[inner]` in `rules[outer]`. Skipping is sound only for terminating rules.
/// The general criterion compares redexes with `ordering`, which must orient the rules; without one it uses subterms.
std::optional<ThirdRedex> findThirdRedex(Criterion criterion, std::span<const Equation> rules, std::size_t outer,
                                         std::size_t inner, const Overlap& overlap, const Ordering* ordering);

} // namespace joinery
