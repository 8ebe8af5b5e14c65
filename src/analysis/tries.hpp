#pragma once

#include "run/run.hpp"

#include <stop_token>

namespace joinery {

/// The stretch of a run between two `Backtrack` steps.
struct Try {
    std::size_t begin = 0; ///< its steps, as cursors; the first is the `Backtrack` that opens it
    std::size_t end = 0;
    std::optional<std::size_t> parent; ///< the try that it returned into
    StepId replaced = StepId::None;    ///< the `Order` step there that it took back
    StepId choice = StepId::None;      ///< its own `Order` step in that place
    bool repeats = false;              ///< an earlier try made the same choice there, with a smaller budget
    std::uint32_t rulesMade = 0;
    std::optional<Retreat> retreat; ///< why it was left; none for the last
    StepId obstacle = StepId::None; ///< after a failure: the smallest equation that was left, if one was
};

/// The tries among the first steps of a run, in order. There is always one. Throws `Stopped`.
std::vector<Try> triesOf(const Run& run, std::size_t steps, const std::stop_token& stop = {});

/// Of the equations that hold at the cursor and have been set aside, the smallest; or none.
StepId smallestPostponed(const Run& run, std::size_t cursor);

} // namespace joinery
