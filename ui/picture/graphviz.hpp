#pragma once

#include "picture/graph.hpp"

#include <span>

namespace joinery::ui {

/// Lays the graph out with nodes of these sizes. It waits for the one thread that runs Graphviz.
GraphLayout layeredLayout(const Graph& graph, std::span<const QSizeF> sizes);

} // namespace joinery::ui
