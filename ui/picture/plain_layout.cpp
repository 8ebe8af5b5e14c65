#include "picture/plain_layout.hpp"

#include <algorithm>
#include <cmath>
#include <vector>

namespace joinery::ui {
namespace {

/// The nodes of each rank: those that no ranking edge enters from a node still to be placed. A cycle is cut anywhere.
std::vector<std::vector<std::size_t>> ranksOf(const Graph& graph) {
    std::vector<std::vector<std::size_t>> ranks;
    std::vector<bool> placed(graph.nodes.size());
    for (std::size_t left = placed.size(); left > 0; left -= ranks.back().size()) {
        std::vector<bool> barred = placed;
        for (const GraphEdge& edge : graph.edges)
            if (edge.ranks && edge.from != edge.to && !placed[edge.from])
                barred[edge.to] = true;
        std::vector<std::size_t>& rank = ranks.emplace_back();
        for (std::size_t node = 0; node < placed.size(); ++node)
            if (!barred[node])
                rank.push_back(node);
        if (rank.empty())
            rank.push_back(std::size_t(std::ranges::find(placed, false) - placed.begin()));
        for (const std::size_t node : rank)
            placed[node] = true;
    }
    return ranks;
}

EdgeRoute loopAt(const QRectF& node, QSizeF label) {
    const QPointF side(node.right() + 2, node.center().y());
    EdgeRoute route{.label = side + QPointF(22 + label.width() / 2, 0)};
    route.path.moveTo(side - QPointF(0, 5));
    route.path.cubicTo(side + QPointF(24, -16), side + QPointF(24, 16), side + QPointF(0, 5));
    return route;
}

/// The boxes have one size, and do not overlap.
EdgeRoute lineBetween(const QRectF& from, const QRectF& to, QSizeF label) {
    const QPointF step = to.center() - from.center();
    const QPointF inset =
        step / std::max(std::abs(step.x()) / (from.width() / 2 + 2), std::abs(step.y()) / (from.height() / 2 + 2));
    const QPointF aside = step.y() == 0 ? QPointF(0, -label.height() / 2 - 3) : QPointF(label.width() / 2 + 6, 0);
    EdgeRoute route{.label = from.center() + step / 2 + aside};
    route.path.moveTo(from.center() + inset);
    route.path.lineTo(to.center() - inset);
    return route;
}

} // namespace

GraphLayout plainLayout(const Graph& graph, QSizeF size) {
    QSizeF label(0, 0);
    for (const GraphEdge& edge : graph.edges)
        if (!edge.label.empty())
            label = label.expandedTo(textSize(edge.label, captionSize));
    const QSizeF cell = size + label + QSizeF(32, 32);

    GraphLayout layout{.nodes = std::vector<QRectF>(graph.nodes.size())};
    const std::vector<std::vector<std::size_t>> ranks = ranksOf(graph);
    for (std::size_t rank = 0; rank < ranks.size(); ++rank)
        for (std::size_t at = 0; at < ranks[rank].size(); ++at) {
            // Every other rank is set off, so that an edge that skips one does not run through its node.
            const double across = double(at) - double(ranks[rank].size() - 1) / 2 + (rank % 2 == 0 ? 0 : 0.4);
            const QPointF place = graph.leftToRight ? QPointF(double(rank), across) : QPointF(across, double(rank));
            layout.nodes[ranks[rank][at]] = QRectF({place.x() * cell.width(), place.y() * cell.height()}, size);
        }
    for (const GraphEdge& edge : graph.edges) {
        const QRectF& from = layout.nodes[edge.from];
        const QSizeF own = edge.label.empty() ? QSizeF(0, 0) : textSize(edge.label, captionSize);
        layout.edges.push_back(edge.from == edge.to ? loopAt(from, own)
                                                    : lineBetween(from, layout.nodes[edge.to], own));
    }
    return layout;
}

} // namespace joinery::ui
