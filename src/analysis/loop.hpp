#pragma once

#include "check/certificate.hpp"

#include <optional>

namespace joinery {

struct LoopSearch {
    std::optional<Derivation> loop;
    std::optional<Derivation> selfEmbedding; ///< only without a loop
};

/// A search by narrowing, bounded by counts. Finding nothing proves nothing.
LoopSearch findLoop(std::span<const Equation> rules, const std::stop_token& stop);

} // namespace joinery
