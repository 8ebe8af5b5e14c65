#pragma once

#include "picture/graph.hpp"

namespace joinery::ui {

/// Sets the nodes in ranks and joins them by straight edges, without avoiding crossings. It stands in for Graphviz
/// where that cannot work, as when its plugins are missing. `size` holds any of the nodes.
GraphLayout plainLayout(const Graph& graph, QSizeF size);

} // namespace joinery::ui
