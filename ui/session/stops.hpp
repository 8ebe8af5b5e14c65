#pragma once

// Most of a run is critical pairs that join: an overlap, its simplification and its deletion. The overlap's picture
// shows all three, so they are one stop.

#include "run/run.hpp"

namespace joinery::ui {

/// If the step is one of those in which an equation is deduced, or simplified, and joins at once: the first of them.
StepId joinedPairOf(const Run& run, StepId step);

/// Whether a move from the cursor passes over the step. It does so for all of a joined pair but its overlap, unless the
/// cursor is among those steps already.
bool isFolded(const Run& run, StepId step, std::size_t cursor);

} // namespace joinery::ui
