#pragma once

#include "exercise/exercise.hpp"

namespace joinery {

/// Why the task makes no sense for the problem.
std::optional<Message> findFault(const Exercise& exercise);

} // namespace joinery
