#pragma once

#include "debugger/lifetimes.hpp"
#include "picture/graph.hpp"

namespace joinery::ui {

/// By rule number: whether the rules after `steps` steps, or the goal if that step proves it, rest on the rule.
std::vector<bool> neededRules(const Run& run, std::size_t steps, const std::stop_token& stop = {});

/// The rules born before the cursor, each below its parents. Of a large run, only the selected rule's nearest kin.
Graph ancestryGraph(const Run& run, const Viewpoint& viewpoint, const std::stop_token& stop = {});

} // namespace joinery::ui
