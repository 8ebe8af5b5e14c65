#pragma once

#include "term/substitution.hpp"
#include "term/theory.hpp"

#include <optional>
#include <stop_token>
#include <vector>

namespace joinery {

// Single steps modulo AC, between flat terms. A rule whose left side is a sum also applies to some summands of a longer
// sum. All of it throws `Stopped` and `LimitReached`.

/// The different terms that the rule makes of the term at the position, at most `limit`. A run's `Rewrite` gives the
/// first. `cutShort` is set if there may be more.
std::vector<Term> acReducts(const Theory& theory, TermView term, Position position, const Equation& rule,
                            std::size_t limit, const std::stop_token& stop = {}, bool* cutShort = nullptr);

struct AcStep {
    Position position = 0;      ///< in the first term: the redex, or the sum that holds it
    std::vector<Position> from; ///< the subterms of the first term that the step takes
    std::vector<Position> to;   ///< those of the second that it puts in their place
    Substitution match;
    Term rest; ///< the summands that it leaves, if it takes only some
};

/// How one use of the equation, from left to right, turns one term into the other. Either side may be a variable, or
/// have variables of its own.
std::optional<AcStep> findAcStep(const Theory& theory, TermView before, TermView after, const Equation& equation,
                                 const std::stop_token& stop = {},
                                 std::optional<std::uint64_t> mostWork = std::nullopt);

/// The first term of the step, with another term in the place of what the step takes.
Term replaceTaken(const Theory& theory, TermView before, const AcStep& step, Term replacement);

} // namespace joinery
