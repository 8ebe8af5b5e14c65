#include "picture/chain_layout.hpp"

#include <algorithm>
#include <cmath>

namespace joinery::ui {
namespace {

constexpr std::size_t longestUprightChain = 4;

/// The nodes from first to last, or none unless the graph is a chain.
std::vector<std::size_t> chainOrder(const Graph& graph) {
    const std::size_t count = graph.nodes.size();
    if (graph.edges.size() + 1 != count)
        return {};
    std::vector<std::size_t> next(count, count);
    std::vector<bool> follows(count);
    for (const GraphEdge& edge : graph.edges) {
        if (next[edge.from] != count || follows[edge.to])
            return {};
        next[edge.from] = edge.to;
        follows[edge.to] = true;
    }
    std::vector<std::size_t> order;
    for (auto at = std::size_t(std::ranges::find(follows, false) - follows.begin()); at != count; at = next[at])
        order.push_back(at);
    return order.size() == count ? order : std::vector<std::size_t>();
}

EdgeRoute straightRoute(const QRectF& from, const QRectF& to, QSizeF label) {
    const QPointF step = to.center() - from.center();
    const bool turns = step.y() > 0;
    const QPointF inset =
        turns ? QPointF(0, from.height() / 2 + 2) : QPointF(std::copysign(from.width() / 2 + 2, step.x()), 0);
    EdgeRoute route;
    route.path.moveTo(from.center() + inset);
    route.path.lineTo(to.center() - inset);
    route.label =
        from.center() + step / 2 + (turns ? QPointF(label.width() / 2 + 6, 0) : QPointF(0, -label.height() / 2 - 3));
    return route;
}

} // namespace

std::optional<GraphLayout> foldChain(const Graph& graph, QSizeF size) {
    const std::vector<std::size_t> order = chainOrder(graph);
    if (order.size() <= longestUprightChain)
        return std::nullopt;
    QSizeF label(0, 0);
    for (const GraphEdge& edge : graph.edges)
        if (!edge.label.empty())
            label = label.expandedTo(textSize(edge.label, captionSize));
    const QSizeF cell = size + QSizeF(std::max(24.0, label.width() + 10), 24);
    const auto columns = std::size_t(std::ceil(std::sqrt(1.6 * double(order.size()) * cell.height() / cell.width())));

    GraphLayout layout{.nodes = std::vector<QRectF>(order.size())};
    for (std::size_t at = 0; at < order.size(); ++at) {
        const std::size_t line = at / columns;
        const std::size_t place = line % 2 == 0 ? at % columns : columns - 1 - at % columns;
        layout.nodes[order[at]] = QRectF(QPointF(double(place) * cell.width(), double(line) * cell.height()), size);
    }
    for (const GraphEdge& edge : graph.edges)
        layout.edges.push_back(straightRoute(layout.nodes[edge.from], layout.nodes[edge.to], label));
    return layout;
}

} // namespace joinery::ui
