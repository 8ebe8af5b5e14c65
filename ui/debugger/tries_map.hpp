#pragma once

#include "debugger/lifetimes.hpp"

#include <stop_token>

namespace joinery::ui {

/// Each try below the one that it returned into, with its choice, how far it got and why it was left. Empty if the run
/// has never gone back.
Picture triesPicture(const Run& run, const Viewpoint& viewpoint, const std::stop_token& stop);

} // namespace joinery::ui
