#pragma once

#include "run/run.hpp"
#include "term/stop.hpp"

#include <array>

namespace joinery::ui {

struct RunComparison {
    /// How many of their first steps are the same.
    std::size_t shared = 0;
    /// The final rules. Those that only one run has come first, side by side; each of the last `common` rows has
    /// the same rule twice, up to renaming.
    std::vector<std::array<StepId, 2>> rules;
    std::size_t common = 0;
};

/// Compares the first steps of two runs, which may be of different problems.
RunComparison compareRuns(const Run& first, std::size_t firstSteps, const Run& second, std::size_t secondSteps,
                          const std::stop_token& stop = {});

} // namespace joinery::ui
