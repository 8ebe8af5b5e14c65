#pragma once

#include "run/run.hpp"
#include "term/print.hpp"

namespace joinery::cli {

/// The run in Sakai's notation: a line for each rule that is born, changed or deleted, and for each choice.
std::vector<std::string> traceOf(const Run& run, Speller speller = nullptr);

} // namespace joinery::cli
