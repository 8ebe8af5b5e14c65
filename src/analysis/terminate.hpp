#pragma once

#include "analysis/termination.hpp"

namespace joinery {

enum class Patience : std::uint8_t {
    Brief, ///< about a second at most, for callers that have other ways to an answer
    Full,  ///< a quarter of a minute or so, on two threads
};

/// Whether the rules terminate, by any method: the status is `Oriented`, `Impossible` if they loop, or `Limit`. Under
/// the kind `Auto` it tries the path orderings and the KBO, dependency pairs and polynomials; under another only that.
/// It never throws `Stopped`. Reasons call the rules by their `numbers`, or else count them from 1.
Termination decideTermination(const Signature& signature, std::span<const Equation> rules, const OrderingSpec& given,
                              const std::stop_token& stop, Patience patience = Patience::Full,
                              std::span<const std::uint32_t> numbers = {});

} // namespace joinery
