// Chooses the layout in which a graph can best be read in the room that it has.

#include "picture/graphviz.hpp"
#include "picture/packed_order.hpp"

#include <algorithm>

namespace joinery::ui {
namespace {

/// A layout with every edge and label is kept if it needs to shrink no more than this.
constexpr double comfortableScale = 0.88;
constexpr double legibleScale = 0.8;
constexpr std::size_t mostSpelledOut = 60;
constexpr QSizeF tightPadding(11, 3);

std::vector<QSizeF> nodeSizes(const Graph& graph, QSizeF padding) {
    std::vector<QSizeF> sizes;
    for (const GraphNode& node : graph.nodes) {
        const QSizeF size = textSize(node.label) + padding;
        sizes.emplace_back(std::max(size.width(), size.height()), size.height());
    }
    return sizes;
}

double scaleIn(const GraphLayout& layout, QSizeF room) {
    const QRectF bounds = layout.bounds();
    return std::min(room.width() / bounds.width(), room.height() / bounds.height());
}

/// The diagram as one writes it out, in statements such as f > g, h. A node stands once more where it begins its own.
GraphLayout statementLayout(const Graph& graph, double width) {
    std::vector<std::size_t> lowerCount(graph.nodes.size());
    std::vector<std::size_t> upperCount(graph.nodes.size());
    for (const GraphEdge& edge : graph.edges)
        if (edge.pen != noPen)
            ++lowerCount[edge.from];
    Graph apart = graph;
    std::vector<std::size_t> originals;

    for (GraphEdge& edge : apart.edges) {
        const bool mayShare = lowerCount[edge.to] == 0 || lowerCount[edge.from] == 1;
        if (edge.pen == noPen || (mayShare && upperCount[edge.to]++ == 0))
            continue;
        originals.push_back(edge.to);
        apart.nodes.push_back(graph.nodes[edge.to]);
        edge.to = apart.nodes.size() - 1;
    }
    GraphLayout layout = PackedOrder(apart, nodeSizes(apart, tightPadding)).layOut(width, false);
    for (std::size_t at = 0; at < originals.size(); ++at)
        layout.echoes.emplace_back(originals[at], layout.nodes[graph.nodes.size() + at]);
    layout.nodes.resize(graph.nodes.size());
    return layout;
}

} // namespace

GraphLayout layOut(const Graph& graph, QSizeF room) {
    const std::vector<QSizeF> sizes = nodeSizes(graph, {17, 10});
    if (!graph.isOrder || graph.nodes.empty() || !std::ranges::all_of(graph.edges, &GraphEdge::ranks))
        return layeredLayout(graph, sizes);

    std::optional<GraphLayout> best;
    const auto consider = [&](GraphLayout layout) {
        if (!best || scaleIn(layout, room) > 1.05 * scaleIn(*best, room))
            best = std::move(layout);
    };
    if (graph.nodes.size() <= mostSpelledOut) {
        best = layeredLayout(graph, sizes);
        if (scaleIn(*best, room) >= comfortableScale)
            return std::move(*best);
    }
    const PackedOrder packed(graph, nodeSizes(graph, tightPadding));
    for (const double share : {1.0, 1.27, 0.8, 0.6, 0.4}) {
        consider(packed.layOut(share * room.width(), false));
        if (!packed.isOneBlock())
            consider(packed.layOut(share * room.width(), true));
        if (graph.nodes.size() > mostSpelledOut || (!packed.isOneBlock() && scaleIn(*best, room) >= 1))
            break;
    }
    if (scaleIn(*best, room) < legibleScale && graph.nodes.size() <= mostSpelledOut)
        for (const double share : {1.0, 1.27})
            consider(statementLayout(graph, share * room.width()));
    return std::move(*best);
}

} // namespace joinery::ui
