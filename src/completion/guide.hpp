#pragma once

// Where the ordering leaves a choice, a guide makes it: a complete ordering of the same kind, made up from the shape of
// the signature or from the seed, which the inferred one follows wherever it can.

#include "completion/journal.hpp"

namespace joinery {

/// One way to orient an equation.
struct Choice {
    bool reversed = false;
    OrderingPtr ordering;
};

/// The second direction is dear to work out, and needed only to ask or to go back.
enum class Directions : std::uint8_t { Both, BestOnly };

class Guide {
public:
    Guide(const Problem& problem, const Signature& signature, OrderKind kind, std::uint32_t seed);

    /// The ways to extend the ordering so that it orients the equation, best first.
    std::vector<Choice> choices(const Ordering& ordering, const OpenEquation& open, const std::stop_token& stop,
                                Directions directions = Directions::Both) const;

    /// An LPO or KBO that is total on ground terms, and agrees with `decided` and with the weights of `given`.
    OrderingSpec totalised(const OrderingSpec& decided, const OrderingSpec& given) const;

    /// The guide's own weights and precedence.
    const OrderingSpec& spec() const { return spec_; }
    bool prefersReversed(const OpenEquation& open) const;

private:
    bool isAbsorbed(TermView call, TermView value) const;
    std::size_t disagreements(const Ordering& ordering) const;

    Signature signature_;
    OrderKind kind_;
    std::uint32_t seed_;
    std::vector<std::uint32_t> ranks_; ///< by symbol; higher is greater
    OrderingSpec spec_;
    std::unique_ptr<FixedOrdering> fixed_;
};

} // namespace joinery
