#pragma once

#include "picture/graph.hpp"

#include <optional>

namespace joinery::ui {

/// If the graph is one long chain, lays it out in rows that turn at their ends: in a single line it would be too small
/// to read. `size` holds any of its nodes.
std::optional<GraphLayout> foldChain(const Graph& graph, QSizeF size);

} // namespace joinery::ui
