#pragma once

#include "picture/picture.hpp"

#include <optional>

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
    bool isOrder = false;     ///< its edges are transitive, so it can be packed where it would be too small to read
    Text caption;             ///< below the graph, such as a legend
    bool ring = false;        ///< its nodes stand in a circle, which suits many cycles better than layers do

    bool operator==(const Graph&) const = default;
};

struct EdgeRoute {
    QPainterPath path;            ///< ends at the arrow's tip
    std::optional<QPointF> label; ///< none where there is no room for it
    bool shared = false;          ///< it stands for other edges too, which have no path
};

struct GraphLayout {
    std::vector<QRectF> nodes;
    std::vector<EdgeRoute> edges;
    std::vector<QRectF> frames;                         ///< an edge that ends at one holds for all the nodes in it
    std::vector<std::pair<std::size_t, QRectF>> echoes; ///< further places of nodes that stand in several

    QRectF bounds() const;
};

/// About what a figure on a page or a slide has.
constexpr QSizeF usualRoom(640, 400);

/// Waits for the one thread that runs Graphviz: about 0.2 s for 200 nodes. The window uses `GraphView` instead.
GraphLayout layOut(const Graph& graph, QSizeF room = usualRoom);
Picture drawGraph(const Graph& graph, const GraphLayout& layout);
/// Lays out and draws, for figures and for the recipes of `PictureView::build`.
Picture graphPicture(const Graph& graph, QSizeF room = usualRoom);
QString toDot(const Graph& graph);

} // namespace joinery::ui
