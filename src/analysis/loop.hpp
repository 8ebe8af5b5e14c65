#pragma once

#include "check/certificate.hpp"
#include "term/theory.hpp"

#include <optional>

namespace joinery {

struct LoopSearch {
    std::optional<Derivation> loop;
    std::optional<Derivation> selfEmbedding; ///< only without a loop
};

/// A search by narrowing, bounded by counts. Finding nothing proves nothing.
/// Only the first term's return is judged modulo the theory; the steps are those of the rules as written.
LoopSearch findLoop(const Theory& theory, std::span<const Equation> rules, const std::stop_token& stop);

/// A longer search, for rules that suit dependency pairs.
std::optional<Derivation> findDeepLoop(const Signature& signature, std::span<const Equation> rules,
                                       const std::stop_token& stop);

Message describeLoop(const Signature& signature, const Derivation& loop);

} // namespace joinery
