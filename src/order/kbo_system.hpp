#pragma once

#include "order/cone.hpp"

namespace joinery {

/// What the KBO asks of one pair of terms: an inequality for the pair, then one for its reduced pair, and so on down to
/// the first difference. Each level matters only while all above it are equations.
struct KboDemand {
    struct Level {
        Position position;                    ///< the same in both terms
        LinearForm excess;                    ///< the weight of the left subterm less that of the right
        std::optional<VariableId> duplicated; ///< occurs more often on the right
    };

    std::size_t rule = 0;
    std::vector<Level> levels; ///< none if the terms are equal; a level that repeats the one above is left out
    Position difference = 0;
    Cell left{}; ///< the heads at the first difference
    Cell right{};

    KboDemand() = default;
    KboDemand(TermView s, TermView t, std::size_t index);
    /// Whether s > t under these weights and this precedence.
    bool isMet(const WeightVector& weights, const Precedence& precedence) const;
    /// The same, given that every level is an equation.
    bool winsTie(const Precedence& precedence) const;
};

/// The six ways in which the procedure of Dick, Kalmus and Martin fails, with their numbers.
enum class KboFailureKind : std::uint8_t {
    Duplication = 1,
    WeightlessVariables,
    TwoWeightlessSymbols,
    WeightlessNotGreatest,
    VariableOnTheLeft, ///< or the sides are equal
    PrecedenceCycle,
};

struct KboFailure {
    KboFailureKind kind = KboFailureKind::Duplication;
    std::size_t rule = 0; ///< for failures 1, 5 and 6
    Position position = 0;
    VariableId variable{}; ///< for failure 1
    PrecedencePair pair{}; ///< the symbols of failure 3, or the pair that 4 or 6 cannot add
};

/// A pair that the weights leave no way to avoid.
struct ForcedPair {
    PrecedencePair pair;
    std::optional<std::size_t> rule; ///< none if the greater symbol is unary and weighs nothing
};

/// The state of their decision procedure: every choice of weights that can still orient the rules added so far.
class KboSystem {
public:
    struct Entry {
        std::shared_ptr<const KboDemand> demand;
        std::size_t levels = 0; ///< how many are in the system
    };

    /// The given precedence must have no cycle, and the given weights must be admissible one by one.
    KboSystem(const OrderingSpec& given, const Signature& signature, std::size_t rayLimit = Cone::usualRayLimit);

    void add(std::shared_ptr<const KboDemand> demand) { entries_.push_back({std::move(demand)}); }
    /// Runs the procedure on what has been added, at least one pass. After a failure the system can only be looked at.
    std::optional<KboFailure> settle(const std::stop_token& stop);

    /// Whether every KBO that orients the rules added so far meets the demand too.
    bool entails(const KboDemand& demand, const std::stop_token& stop) const;
    /// Whether the weights, which must lie in the starting cone, orient the rules with the precedence as it is.
    bool admits(const WeightVector& weights) const;
    /// Small weights that it admits, found quickly.
    WeightVector sample() const;
    /// Those of least sum, from Z3; the sample if it cannot tell within a fixed effort.
    WeightVector smallestSample(const std::stop_token& stop) const;
    OrderingSpec specWith(const WeightVector& weights) const;

    const Cone& cone() const { return cone_; }
    const Precedence& precedence() const { return precedence_; }
    std::span<const Entry> entries() const { return entries_; }
    std::span<const ForcedPair> forcedPairs() const { return forced_; }

private:
    std::optional<KboFailure> deepen(const std::stop_token& stop);
    std::optional<KboFailure> checkWeightless();
    std::optional<KboFailure> breakTies();
    bool force(PrecedencePair pair, std::optional<std::size_t> rule);
    bool isTied(const Entry& entry) const;
    WeightVector lowered(WeightVector weights) const;

    std::vector<std::uint32_t> arities_;
    std::vector<bool> isGiven_; ///< by symbol
    Cone cone_;
    Precedence precedence_;
    std::vector<Entry> entries_;
    std::vector<ForcedPair> forced_;
};

} // namespace joinery
