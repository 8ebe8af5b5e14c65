#pragma once

#include "picture/picture.hpp"
#include "run/run.hpp"

namespace joinery::ui {

/// How much a picture gives away. The last two are for "Predict first".
enum class Disclosure : std::uint8_t {
    All,
    OwnResult, ///< nothing that a later stop will ask for
    Question,
};

struct StepPictureOptions {
    Unfolded unfolded;
    Disclosure disclosure = Disclosure::All;
    bool onPaper = false; ///< leaves out what is only there to be clicked
};

/// The picture of a step. It looks ahead in the run to show what became of an equation.
Picture stepPicture(const Run& run, StepId id, const StepPictureOptions& options = {});

} // namespace joinery::ui
