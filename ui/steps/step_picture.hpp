#pragma once

#include "picture/picture.hpp"
#include "run/run.hpp"

namespace joinery::ui {

struct StepPictureOptions {
    Unfolded unfolded;
    bool hideResult = false; ///< for "Predict first"
};

/// The picture of a step. It looks ahead in the run to show what became of an equation.
Picture stepPicture(const Run& run, StepId id, const StepPictureOptions& options = {});

} // namespace joinery::ui
