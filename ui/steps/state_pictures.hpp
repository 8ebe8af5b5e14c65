#pragma once

#include "picture/graph.hpp"
#include "run/run.hpp"

namespace joinery::ui {

/// The newest rules at the cursor, with their arrows aligned. What the last step made is tinted, and what it deleted is
/// struck through.
Picture rulesPicture(const Run& run, std::size_t cursor, std::size_t most);

/// The Hasse diagram at the cursor, with the edges that the last step added marked. It has no nodes if the ordering has
/// no precedence, or if there are too many symbols to take in at a glance.
Graph precedenceAt(const Run& run, std::size_t cursor);

} // namespace joinery::ui
