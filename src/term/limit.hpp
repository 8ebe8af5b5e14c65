#pragma once

#include "term/message.hpp"

#include <cstdint>
#include <exception>

namespace joinery {

/// Why a computation ended with no answer. Saved runs store these numbers: add new ones at the end.
enum class Limit : std::uint8_t {
    TermSize,
    Work,      ///< its allowance of steps was spent
    Solver,    ///< Z3 gave up, or its numbers grew too large
    Condition, ///< a rule's condition could not be evaluated
    Search,    ///< a search that is not exhaustive found nothing
    Unifiers,  ///< two sums have too many unifiers
};

/// Unifiers and rewriting can grow a term exponentially; past this many nodes they give up.
constexpr std::uint32_t largestTerm = 1U << 22;

/// One sentence.
Message describe(Limit limit);

/// Unwinds a computation that has met a limit. Whoever catches it does not know the answer.
struct LimitReached : std::exception {
    explicit LimitReached(Limit which) : limit(which) {}
    const char* what() const noexcept override { return describe(limit).phrase.text; }

    Limit limit;
};

} // namespace joinery
