#pragma once

#include "picture/picture.hpp"
#include "run/run.hpp"

namespace joinery::ui {

/// The newest rules at the cursor, with their arrows aligned. What the last step made is tinted, and what it deleted is
/// struck through.
Picture rulesPicture(const Run& run, std::size_t cursor, std::size_t most);

} // namespace joinery::ui
