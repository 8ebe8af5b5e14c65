#pragma once

// There are n! · 2ⁿ⁻¹ wreath orderings of n letters. For a few letters all are candidates. For more, candidates are
// drawn level by level from the top, so that they orient the rules that are known beforehand.

#include "order/wreath_compare.hpp"

namespace joinery {

/// A wreath ordering that is total on words.
struct Ranking {
    std::vector<std::int64_t> levels; ///< by symbol
    std::vector<std::uint32_t> ranks; ///< by symbol; they rise with the levels

    bool greater(Stretches words) const;
    OrderingSpec spec() const;
    auto operator<=>(const Ranking&) const = default;
};

struct WreathHints {
    std::vector<Equation> needed; ///< rules that must decrease
    std::vector<Equation> wanted; ///< and those that had better
    OrderingSpec earlier;         ///< comes first, if it is a wreath ordering that keeps what is given
    std::uint32_t seed = 0;
};

/// At least one, the most promising first. All keep what is given, which must have no fault.
std::vector<Ranking> wreathCandidates(const OrderingSpec& given, const Signature& signature, const WreathHints& hints);
/// Whether those are all the orderings that keep what is given.
bool hasAllWreathCandidates(const OrderingSpec& given, const Signature& signature);

/// The ordering whose extensions keep ever fewer of the candidates.
OrderingPtr makeWreathOrdering(const OrderingSpec& given, const Signature& signature, const WreathHints& hints = {});

} // namespace joinery
