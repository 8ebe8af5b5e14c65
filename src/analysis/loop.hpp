#pragma once

#include "term/stop.hpp"
#include "term/term.hpp"

#include <optional>

namespace joinery {

/// A rewrite sequence of at least one step that comes back to its start, in the sense of whoever found it.
struct Derivation {
    struct Link {
        std::size_t rule = 0;  ///< an index into the rules
        Position position = 0; ///< of the redex, in the term before
        Term result;
    };

    Term start;
    std::vector<Link> links;
    /// The subterm of the last result that is an instance of the start (a loop), or embeds it (a self-embedding).
    Position recurrence = 0;
};

struct LoopSearch {
    std::optional<Derivation> loop;
    std::optional<Derivation> selfEmbedding; ///< only without a loop
};

/// A search by narrowing, bounded by counts. Finding nothing proves nothing.
LoopSearch findLoop(std::span<const Equation> rules, const std::stop_token& stop);

} // namespace joinery
