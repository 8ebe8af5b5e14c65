#pragma once

// The content of a saved run, before compression. Numbers are LEB128, and a step stores only the fields in which it
// differs from what the step before it predicts.

#include "format/saved_run.hpp"

namespace joinery::syntax {

/// Thrown for content that no version of Joinery wrote.
struct Damaged {
    Message why; ///< empty unless the steps are there, but do not hold
};

std::string packRun(const SavedRun& saved);
/// Throws `Damaged` and `Stopped`.
SavedRun unpackRun(std::string_view content, const std::stop_token& stop);

} // namespace joinery::syntax
