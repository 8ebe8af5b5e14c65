// Picks one small choice of weights out of all that a system leaves open.

#include "order/kbo_system.hpp"

#include <algorithm>

namespace joinery {

bool KboSystem::admits(const WeightVector& weights) const {
    for (std::uint32_t index = 0; index < arities_.size(); ++index) {
        const std::int64_t weight = weights[unknownOf(SymbolId(index))];
        if (weight < (arities_[index] == 0 ? weights[0] : 0) ||
            (weight == 0 && arities_[index] == 1 && !precedence_.isGreatest(SymbolId(index))))
            return false;
    }
    return weights[0] > 0 &&
           std::ranges::all_of(entries_, [&](const Entry& entry) { return entry.demand->isMet(weights, precedence_); });
}

WeightVector KboSystem::sample() const {
    const WeightVector& least = cone_.generators().front();
    const WeightVector& inside = cone_.inside();
    WeightVector plain = least;
    for (std::uint32_t index = 0; index < arities_.size(); ++index)
        if (const std::uint32_t unknown = unknownOf(SymbolId(index)); !isGiven_[index] && inside[unknown] > 0)
            plain[unknown] = least[0];
    if (admits(plain))
        return plain;
    // The point inside is rounded to ever finer grids, until one of those points will do.
    for (std::int64_t scale = 1; scale <= 16; ++scale)
        for (std::int64_t stretch = 1; stretch <= 4; ++stretch) {
            WeightVector rounded = least;
            bool fits = true;
            for (std::size_t at = 0; at < rounded.size(); ++at) {
                const WideInteger exact = WideInteger(inside[at]) * scale * stretch * least[0];
                const bool isFree = at > 0 && !isGiven_[at - 1];
                const WideInteger weight =
                    isFree ? (exact + inside[0] - 1) / inside[0] : WideInteger(least[at]) * scale;
                fits = fits && !__builtin_add_overflow(weight, 0, &rounded[at]);
            }
            if (fits && admits(rounded))
                return lowered(std::move(rounded));
        }
    return lowered(inside);
}

/// Lowers each inferred weight in turn, though not to 0, while that does no harm.
WeightVector KboSystem::lowered(WeightVector weights) const {
    constexpr int mostRounds = 8;
    bool changed = true;
    for (int round = 0; changed && round < mostRounds; ++round) {
        changed = false;
        for (std::uint32_t index = 0; index < arities_.size(); ++index) {
            std::int64_t& weight = weights[unknownOf(SymbolId(index))];
            for (std::int64_t step = isGiven_[index] ? 0 : weight - 1; step > 0;) {
                weight -= step;
                const bool harmless = weight > 0 && admits(weights);
                changed = changed || harmless;
                weight += harmless ? 0 : step;
                step = std::min(harmless ? step : step / 2, weight - 1);
            }
        }
    }
    const std::int64_t unit = cone_.generators().front()[0];
    WeightVector reduced = weights;
    reduce(reduced);
    return reduced[0] % unit == 0 ? reduced : weights;
}

OrderingSpec KboSystem::specWith(const WeightVector& weights) const {
    OrderingSpec spec{.kind = OrderKind::Kbo, .precedence = precedence_.edges(), .variableWeight = weights[0]};
    for (std::uint32_t index = 0; index < arities_.size(); ++index)
        spec.weights.emplace_hint(spec.weights.end(), SymbolId(index), weights[unknownOf(SymbolId(index))]);
    return spec;
}

} // namespace joinery
