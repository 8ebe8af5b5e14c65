#pragma once

#include "order/kbo_system.hpp"

namespace joinery {

/// An inequality of the system, with where it comes from.
struct KboInequality {
    std::size_t rule = 0;
    Position position = 0; ///< of the pair in both sides of the rule; not 0 for a reduced pair
    LinearForm excess;
    bool degenerate = false; ///< every solution makes it an equation
};

/// What the decision procedure of Dick, Kalmus and Martin finds out about a set of rules.
struct KboReport {
    std::vector<KboInequality> inequalities;
    std::vector<SymbolId> weightless; ///< the symbols f whose own inequality w(f) ≥ 0 is degenerate
    std::vector<WeightVector> rays;   ///< the cone's extreme rays, unless the solver took over
    bool usedSolver = false;
    std::vector<ForcedPair> forced;
    std::optional<KboFailure> failure;
    OrderingSpec ordering; ///< without a failure: a sample of weights, and the least precedence
};

enum class KboSample : std::uint8_t { Quick, Smallest };

/// What is given must have no fault. Throws `LimitReached` if only weights beyond 64 bits were found.
KboReport decideKbo(const Signature& signature, std::span<const Equation> rules, const OrderingSpec& given,
                    KboSample sample, const std::stop_token& stop, std::size_t rayLimit = Cone::usualRayLimit);

/// The failure in words. `number` is what people call the rule that it names, if it names one.
Message describe(const KboFailure& failure, const Signature& signature, std::span<const Equation> rules,
                 std::size_t number);

/// Such as `w(f) + w₀ ≥ 2·w(g)`, where w₀ is the weight of variables.
std::string inequalityText(const LinearForm& excess, const Signature& signature, std::string_view relation = "≥");

} // namespace joinery
