#pragma once

#include "picture/picture.hpp"
#include "run/run.hpp"

namespace joinery::ui {

/// What the charts of a run's rules show: its first `steps` steps, as seen from a cursor.
struct Viewpoint {
    std::size_t steps = 0;
    std::size_t cursor = 0;
    RuleId selected = RuleId::None;
};

/// Every rule as a bar from its birth to its deletion. Empty if there is no rule yet.
Picture lifetimePicture(const Run& run, const Viewpoint& viewpoint);

} // namespace joinery::ui
