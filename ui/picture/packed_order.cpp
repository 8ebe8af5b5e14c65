#include "picture/packed_order.hpp"

#include "picture/graphviz.hpp"

#include <algorithm>

namespace joinery::ui {
namespace {

constexpr double framePadding = 3;
constexpr double peerGap = 4;
constexpr double arrowLength = 20;
/// Each round may nest blocks one deeper, and frames within many frames cannot be read.
constexpr int mostRounds = 3;

QLineF arrowBetween(const QRectF& from, const QRectF& to) {
    if (to.top() < from.bottom()) {
        const bool rightwards = to.left() > from.left();
        return {rightwards ? from.right() + 1 : from.left() - 1, from.center().y(),
                rightwards ? to.left() - 1 : to.right() + 1, to.center().y()};
    }
    const double x = (from.width() < to.width() ? from : to).center().x();
    const auto within = [x](const QRectF& box) { return std::clamp(x, box.left() + 10, box.right() - 10); };
    return {within(from), from.bottom() + 1, within(to), to.top() - 1};
}

/// Sets boxes in rows no wider than `width`. A chain's rows run back and forth; other rows are centred.
std::vector<QRectF> inRows(std::span<const QSizeF> sizes, double width, bool chain, double gap) {
    std::vector<QRectF> boxes;
    std::vector<std::pair<std::size_t, QSizeF>> rows;
    for (const QSizeF size : sizes) {
        if (rows.empty() || rows.back().second.width() + gap + size.width() > width)
            rows.emplace_back(boxes.size(), QSizeF(-gap, 0));
        QSizeF& row = rows.back().second;
        boxes.emplace_back(QPointF(row.width() + gap, 0), size);
        row = {boxes.back().right(), std::max(row.height(), size.height())};
    }
    const double widest = std::ranges::max(rows, {}, [](const auto& row) { return row.second.width(); }).second.width();
    double y = 0;
    for (std::size_t row = 0; row < rows.size(); ++row) {
        const auto [first, size] = rows[row];
        const std::size_t end = row + 1 < rows.size() ? rows[row + 1].first : boxes.size();
        const double spare = widest - size.width();
        // The full rows of a chain are justified, so that it turns straight down.
        const bool spread = chain && end - first > 1 && end < boxes.size();
        const bool flush = chain && row > 0 && first - rows[row - 1].first > 1;
        for (std::size_t at = first; at < end; ++at) {
            const double x = boxes[at].left() + (spread  ? spare * double(at - first) / double(end - first - 1)
                                                 : flush ? 0
                                                         : spare / 2);
            const bool mirrored = chain && row % 2 == 1 && (end - first > 1 ? flush || spread : flush);
            boxes[at].moveTo(mirrored ? widest - x - boxes[at].width() : x,
                             y + (size.height() - boxes[at].height()) / 2);
        }
        y += size.height() + (chain ? gap : peerGap);
    }
    return boxes;
}

} // namespace

PackedOrder::PackedOrder(const Graph& graph, std::vector<QSizeF> sizes)
    : graph_(graph), sizes_(std::move(sizes)), blocks_(graph.nodes.size()) {
    for (std::size_t node = 0; node < blocks_.size(); ++node)
        tops_.insert(node);
    for (std::size_t at = 0; at < graph.edges.size(); ++at)
        if (const GraphEdge& edge = graph.edges[at]; edge.pen != noPen)
            blocks_[edge.from].below[edge.to] = blocks_[edge.to].above[edge.from] = {at};
    for (int round = 0; round < mostRounds; ++round)
        if (const bool chains = mergeChains(); !mergePeers() && !chains)
            break;
    mergeChains();
}

bool PackedOrder::mergePeers() {
    using Neighbours = std::vector<std::tuple<std::size_t, Ink, Dash>>;
    const auto neighbours = [&](const std::map<std::size_t, Arrow>& arrows) {
        Neighbours result;
        for (const auto& [block, arrow] : arrows)
            result.emplace_back(block, graph_.edges[arrow.edge].pen.ink, graph_.edges[arrow.edge].pen.dash);
        return result;
    };
    std::map<std::pair<Neighbours, Neighbours>, std::vector<std::size_t>> peers;
    for (const std::size_t block : tops_)
        peers[{neighbours(blocks_[block].above), neighbours(blocks_[block].below)}].push_back(block);
    const std::size_t before = blocks_.size();
    for (const auto& [key, parts] : peers)
        if (parts.size() > 1)
            merge(Block::Kind::Peers, parts);
    return blocks_.size() > before;
}

bool PackedOrder::mergeChains() {
    const auto next = [&](std::size_t block) -> std::optional<std::size_t> {
        const std::map<std::size_t, Arrow>& below = blocks_[block].below;
        if (below.size() == 1 && blocks_[below.begin()->first].above.size() == 1)
            return below.begin()->first;
        return std::nullopt;
    };
    std::vector<std::vector<std::size_t>> chains;
    for (const std::size_t first : tops_) {
        const std::map<std::size_t, Arrow>& above = blocks_[first].above;
        if (!next(first) || (above.size() == 1 && next(above.begin()->first)))
            continue;
        chains.push_back({first});
        while (const std::optional<std::size_t> lower = next(chains.back().back()))
            chains.back().push_back(*lower);
    }
    for (const std::vector<std::size_t>& chain : chains)
        merge(Block::Kind::Chain, chain);
    return !chains.empty();
}

void PackedOrder::merge(Block::Kind kind, std::span<const std::size_t> parts) {
    const std::size_t id = blocks_.size();
    Block whole{.kind = kind, .above = blocks_[parts.front()].above, .below = blocks_[parts.back()].below};
    for (const std::size_t part : parts) {
        const Block& inner = blocks_[part];
        if (inner.kind == kind) {
            whole.parts.insert(whole.parts.end(), inner.parts.begin(), inner.parts.end());
            whole.links.insert(whole.links.end(), inner.links.begin(), inner.links.end());
        } else {
            whole.parts.push_back(part);
        }
        if (kind == Block::Kind::Chain && part != parts.back())
            whole.links.push_back(inner.below.begin()->second);
        tops_.erase(part);
    }
    for (const auto& [own, opposite] : {std::pair(&Block::above, &Block::below), {&Block::below, &Block::above}})
        for (auto& [neighbour, arrow] : whole.*own) {
            arrow.shared = arrow.shared || kind == Block::Kind::Peers;
            for (const std::size_t part : parts)
                (blocks_[neighbour].*opposite).erase(part);
            (blocks_[neighbour].*opposite)[id] = arrow;
        }
    blocks_.push_back(std::move(whole));
    tops_.insert(id);
}

void PackedOrder::Setting::add(const Setting& part, QPointF corner) {
    for (const auto& [node, box] : part.nodes)
        nodes.emplace_back(node, box.translated(corner));
    for (const auto& [arrow, line] : part.arrows)
        arrows.emplace_back(arrow, line.translated(corner));
    for (const QRectF& frame : part.frames)
        frames.push_back(frame.translated(corner));
}

PackedOrder::Setting PackedOrder::set(std::size_t block, double width, bool framed) const {
    const Block& whole = blocks_[block];
    if (whole.kind == Block::Kind::Node)
        return {sizes_[block], {{block, QRectF({}, sizes_[block])}}};
    const bool chain = whole.kind == Block::Kind::Chain;
    const double margin = framed ? framePadding : 0;
    std::vector<Setting> parts;
    std::vector<QSizeF> sizes;
    for (const std::size_t part : whole.parts)
        sizes.push_back(parts.emplace_back(set(part, width - 2 * margin, chain)).size);
    const bool plain = std::ranges::all_of(whole.parts, [&](std::size_t part) { return part < sizes_.size(); });
    std::vector<QRectF> boxes = inRows(sizes, width - 2 * margin, chain,
                                       chain   ? arrowLength
                                       : plain ? peerGap
                                               : 3 * peerGap);
    QRectF all;
    for (QRectF& box : boxes)
        all |= box = box.translated(margin, margin);
    Setting result{.size = QSizeF(all.right() + margin, all.bottom() + margin)};
    if (framed)
        result.frames.emplace_back(QPointF(), result.size);
    for (std::size_t at = 0; at < parts.size(); ++at) {
        result.add(parts[at], boxes[at].topLeft());
        if (chain && at > 0)
            result.arrows.emplace_back(whole.links[at - 1], arrowBetween(boxes[at - 1], boxes[at]));
    }
    return result;
}

GraphLayout PackedOrder::layOut(double width, bool sideways) const {
    const std::vector<std::size_t> tops(tops_.begin(), tops_.end());
    Graph skeleton{.leftToRight = sideways, .isOrder = true};
    std::vector<Setting> settings;
    std::vector<QSizeF> sizes;
    std::vector<Arrow> arrows;
    for (const std::size_t top : tops) {
        const Block& block = blocks_[top];
        for (const auto& [lower, arrow] : block.below) {
            skeleton.edges.push_back(
                {skeleton.nodes.size(), std::size_t(std::ranges::lower_bound(tops, lower) - tops.begin())});
            arrows.push_back(arrow);
        }
        skeleton.nodes.push_back({.round = block.kind == Block::Kind::Node});
        sizes.push_back(settings.emplace_back(set(top, width, !block.above.empty() || !block.below.empty())).size);
    }
    const GraphLayout between = isOneBlock() ? GraphLayout{{QRectF({}, sizes[0])}} : layeredLayout(skeleton, sizes);

    Setting all;
    for (std::size_t at = 0; at < tops.size(); ++at)
        all.add(settings[at], between.nodes[at].center() - QRectF({}, sizes[at]).center());
    GraphLayout layout{std::vector<QRectF>(graph_.nodes.size()), std::vector<EdgeRoute>(graph_.edges.size()),
                       all.frames};
    for (const auto& [node, box] : all.nodes)
        layout.nodes[node] = box;
    for (const auto& [arrow, line] : all.arrows) {
        QPainterPath path(line.p1());
        path.lineTo(line.p2());
        layout.edges[arrow.edge] = {.path = path, .shared = arrow.shared};
    }
    for (std::size_t at = 0; at < arrows.size(); ++at)
        layout.edges[arrows[at].edge] = {.path = between.edges[at].path, .shared = arrows[at].shared};
    return layout;
}

} // namespace joinery::ui
