#pragma once

#include "format/options.hpp"

class QCommandLineParser;

namespace joinery::ui {

/// The flags that the window shares with joinery-cli.
void addStrategyOptions(QCommandLineParser& parser);
Flags strategyFlags(const QCommandLineParser& parser);

/// The program `joinery`: opens the window, or draws one figure without a display. Returns the exit status.
int launch(int argc, char** argv);

} // namespace joinery::ui
