#pragma once

#include "picture/picture.hpp"
#include "run/run.hpp"

#include <stop_token>

namespace joinery::ui {

/// A run at a glance: its newest rules, how they have grown, and what holds it up. It is about `width` wide.
Picture overviewPicture(const Run& run, std::size_t cursor, double width, const std::stop_token& stop);

/// Why the run has failed or made all terms equal, above the rules that it had by then.
Picture obstaclePicture(const Run& run, const Unfolded& unfolded);

/// How many of the final rules have each size.
Picture sizesPicture(const Run& run, double width);

} // namespace joinery::ui
