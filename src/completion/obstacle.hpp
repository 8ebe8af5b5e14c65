#pragma once

// Suppose that s equals s with its variables permuted, and x is one that moves. In a complete system the normal form of
// s is then the same after the permutation, so it has no x, and s does not depend on x. A model in which s does depend
// on x therefore shows that no complete system exists, under any ordering and with any new symbols. That does not hold
// modulo AC.

#include "completion/engine.hpp"

namespace joinery {

class ObstacleWatch {
public:
    /// The problem must outlive the watch.
    explicit ObstacleWatch(const Problem& problem) : problem_(problem) {}

    /// Of equations that follow from the axioms, one for which a short search finds that model. Only a few are ever
    /// tried.
    std::optional<Equation> findAmong(std::span<const Equation> equations, const std::stop_token& stop);

private:
    const Problem& problem_;
    std::vector<Equation> tried_;
};

/// Why a try of the search has not ended well so far. Empty if there is nothing to say.
Message whatHoldsUp(const Engine& engine);

} // namespace joinery
