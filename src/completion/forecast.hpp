#pragma once

#include "run/run.hpp"

#include <stop_token>

namespace joinery {

/// How a run turns out if the engine is left to it for a short while.
struct Forecast {
    Status status = Status::Running;
    std::size_t rules = 0;

    bool succeeds() const;
};

/// Goes on from the end of the run for so much work. Throws `Stopped`.
Forecast forecastOf(const Run& run, std::uint64_t budget, const std::stop_token& stop);

/// Goes on from the end of the run, after making an equation a rule in this direction. None if the ordering does not
/// allow that. The budget counts work, so the answer is the same on every machine. Throws `Stopped`.
std::optional<Forecast> forecastAfter(Run run, StepId equation, bool reversed, const std::stop_token& stop);

} // namespace joinery
