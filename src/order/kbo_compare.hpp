#pragma once

#include "order/ordering.hpp"
#include "order/precedence.hpp"

namespace joinery {

/// Holds any sum of products of a 64-bit weight and a count of nodes.
__extension__ using WideInteger = __int128;

/// The first position where the terms have different heads, or the size of s if they are equal. Up to there, a position
/// means the same path in both.
Position firstDifference(TermView s, TermView t);

/// A Knuth-Bendix ordering in which every weight is known. Any number of threads may compare at once.
class KboComparator final : public FixedOrdering {
public:
    /// The spec must have a weight for every symbol.
    KboComparator(const OrderingSpec& spec, Precedence precedence);

    using FixedOrdering::greater;
    bool greater(TermView s, TermView t, std::span<const std::uint32_t> ranks) const override;

private:
    Precedence precedence_;
    std::vector<std::int64_t> weights_;
    std::int64_t variableWeight_;
};

} // namespace joinery
