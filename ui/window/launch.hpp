#pragma once

namespace joinery::ui {

/// The program `joinery`: opens the window, or draws one figure without a display. Returns the exit status.
int launch(int argc, char** argv);

} // namespace joinery::ui
