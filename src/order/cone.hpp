#pragma once

#include "order/kbo_compare.hpp"

namespace joinery {

/// A value for each unknown: the weight of variables first, then that of each symbol.
using WeightVector = std::vector<std::int64_t>;

constexpr std::uint32_t unknownOf(SymbolId symbol) {
    return raw(symbol) + 1;
}

/// A sum of multiples of the unknowns. As an inequality, it says that the sum is at least 0.
struct LinearForm {
    struct Summand {
        std::uint32_t unknown;
        std::int64_t coefficient;

        bool operator==(const Summand&) const = default;
    };

    std::vector<Summand> summands; ///< sorted by unknown, with no zeros

    WideInteger at(const WeightVector& weights) const;
    LinearForm negated() const;
    bool operator==(const LinearForm&) const = default;
};

/// The solutions of a system of homogeneous linear inequalities. It is kept as its extreme rays while they are few and
/// their entries fit in 64 bits; after that, Z3 answers the questions about it. Both ways are exact.
class Cone {
public:
    static constexpr std::size_t usualRayLimit = 400;

    /// The sums of multiples of the rays, which must be linearly independent.
    explicit Cone(std::vector<WeightVector> rays, std::size_t rayLimit = usualRayLimit);

    void cut(const LinearForm& inequality, const std::stop_token& stop);
    /// Must follow the cuts before the cone is asked anything. Throws `LimitReached` if `inside` needs over 64 bits.
    void settle(const std::stop_token& stop);

    /// A point of the relative interior: an inequality of the system is 0 here only if it is 0 everywhere.
    const WeightVector& inside() const { return inside_; }
    bool implies(const LinearForm& inequality, const std::stop_token& stop) const;
    bool usesSolver() const { return usesSolver_; }
    /// Empty if the solver has taken over.
    std::vector<WeightVector> rays() const;
    const std::vector<WeightVector>& generators() const { return *generators_; }

private:
    struct Ray {
        WeightVector direction;
        std::vector<std::uint64_t> tight; ///< a bit for each inequality that is 0 on this ray
    };

    bool cutRays(const LinearForm& inequality, const std::stop_token& stop);
    bool areAdjacent(const Ray& first, const Ray& second, std::vector<std::uint64_t>& shared) const;

    std::shared_ptr<const std::vector<WeightVector>> generators_;
    std::size_t rayLimit_;
    std::vector<LinearForm> cuts_; ///< without those that were redundant when they came
    std::vector<Ray> rays_;
    WeightVector inside_; ///< empty until settled
    bool usesSolver_ = false;
};

/// These two ask Z3 about the sums of multiples of the generators that satisfy the cuts.
WeightVector solveInside(std::span<const WeightVector> generators, std::span<const LinearForm> cuts,
                         const std::stop_token& stop);
bool solveImplies(std::span<const WeightVector> generators, std::span<const LinearForm> cuts,
                  const LinearForm& inequality, const std::stop_token& stop);

/// Divides by the greatest common divisor.
void reduce(WeightVector& weights);

} // namespace joinery
