#pragma once

#include "completion/engine.hpp"

#include <functional>

namespace joinery {

/// One try of the automatic search.
struct Attempt {
    Settings settings;
    OrderingSpec ordering;           ///< where it had got to
    Status status = Status::Running; ///< `Running` if its budget ran out
    std::uint64_t work = 0;
    std::size_t rules = 0;
};

struct Solution {
    Result result;
    /// Holds steps only if they were recorded. An engine on an empty run with its settings repeats them.
    Run run;
    std::vector<Attempt> attempts; ///< empty unless the ordering was searched for
    /// The search has ended because the culprit shows that no complete system exists (completion/obstacle.hpp).
    bool impossible = false;
};

struct Progress {
    std::size_t attempts = 0;
    std::size_t rules = 0;
    std::size_t pairs = 0;
    Message stuckOn; ///< what holds up the best try of a search; empty at first
};

/// Runs to the end, or until the token fires: then the status is `Running`, with the best try so far. Under the kind
/// `Auto` it searches for the ordering and the strategy on all cores; which try wins does not depend on timing.
/// `progress` is called often, from the calling thread. `refusal` must have passed the settings; `ask` is ignored.
Solution solve(const Problem& problem, const Settings& settings, Recording recording, const std::stop_token& stop,
               const std::function<void(const Progress&)>& progress = {});

} // namespace joinery
