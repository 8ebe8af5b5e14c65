// Chooses the layout in which a graph can best be read in the room that it has.

#include "picture/graphviz.hpp"
#include "picture/packed_order.hpp"

#include <algorithm>

namespace joinery::ui {
namespace {

/// A layout with every edge and label is kept if it needs to shrink no more than this.
constexpr double comfortableScale = 0.88;
constexpr std::size_t mostSpelledOut = 60;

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
    const PackedOrder packed(graph, nodeSizes(graph, {11, 3}));
    for (const double share : {1.0, 1.27, 0.8, 0.6, 0.4}) {
        consider(packed.layOut(share * room.width(), false));
        if (!packed.isOneBlock())
            consider(packed.layOut(share * room.width(), true));
        if (graph.nodes.size() > mostSpelledOut || (!packed.isOneBlock() && scaleIn(*best, room) >= 1))
            break;
    }
    return std::move(*best);
}

} // namespace joinery::ui
