#pragma once

#include "picture/picture.hpp"

namespace joinery::ui {

struct GraphNode {
    Text label;
    /// Also what the node is known by when it glides from one layout to the next; without it, the label is.
    QString link;
    Text tooltip;
    Pen pen{Ink::Muted};
    Fill fill;
    bool round = false; ///< a circle or a pill, not a box

    bool operator==(const GraphNode&) const = default;
};

struct GraphEdge {
    std::size_t from = 0;
    std::size_t to = 0;
    Text label;
    QString link;
    Text tooltip;
    Pen pen{Ink::Muted};
    bool ranks = true; ///< whether it puts `from` above `to`

    bool operator==(const GraphEdge&) const = default;
};

struct Graph {
    std::vector<GraphNode> nodes;
    std::vector<GraphEdge> edges;
    bool leftToRight = false; ///< otherwise from the top down
    bool mayFold = false;     ///< a long chain is then set in several rows
    Text caption;             ///< below the graph, such as a legend

    bool operator==(const Graph&) const = default;
};

struct EdgeRoute {
    QPainterPath path; ///< ends at the arrow's tip
    QPointF label;
};

struct GraphLayout {
    std::vector<QRectF> nodes;
    std::vector<EdgeRoute> edges;
};

/// Waits for the one thread that runs Graphviz: about 0.2 s for 200 nodes. The window uses `GraphView` instead.
GraphLayout layOut(const Graph& graph);
Picture drawGraph(const Graph& graph, const GraphLayout& layout);
/// Lays out and draws, for figures and for the recipes of `PictureView::build`.
Picture graphPicture(const Graph& graph);
QString toDot(const Graph& graph);

} // namespace joinery::ui
