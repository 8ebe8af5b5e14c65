#include "picture/term_tree.hpp"

#include "picture/hull.hpp"
#include "picture/tree_outline.hpp"
#include "picture/word_tiles.hpp"
#include "term/operators.hpp"

#include <QCoreApplication>

#include <algorithm>
#include <numbers>

namespace joinery::ui {
namespace {

constexpr int longestNodeName = 24;

QPointF centreOf(const OutlineNode& node) {
    return {node.x, node.level * levelHeight};
}

QRectF boxOf(const OutlineNode& node) {
    return {centreOf(node) - QPointF(node.width / 2, nodeRadius), QSizeF(node.width, 2 * nodeRadius)};
}

/// Points around the node at a distance, on a grid of eighths so that hulls share them exactly.
QPolygonF haloOf(const OutlineNode& node, double margin) {
    constexpr int corners = 36;
    const double radius = nodeRadius + margin;
    QPolygonF points;
    for (int i = 0; i < corners; ++i) {
        const double angle = (i + 0.5) * 2 * std::numbers::pi / corners;
        const double stretch = std::copysign(node.width / 2 - nodeRadius, std::cos(angle));
        const QPointF point = centreOf(node) + QPointF(radius * std::cos(angle) + stretch, radius * std::sin(angle));
        points << QPointF((point * 8).toPoint()) / 8;
    }
    return points;
}

class TreeDrawer {
    Q_DECLARE_TR_FUNCTIONS(TermTree)

public:
    TreeDrawer(const Signature& signature, TermView term, const TreeOptions& options)
        : signature_(signature), term_(term), key_(TermHash()(term)), options_(options),
          coverage_(term, options.regions), nodes_(outlineOf(signature.theory(), term, options, coverage_)) {}

    Picture draw() && {
        for (OutlineNode& node : nodes_) {
            const double padding = node.kind == OutlineNode::Kind::Subtree ? 26 : 10;
            node.width = std::max(node.width, textSize(labelOf(node), sizeOf(node)).width() + padding);
        }
        tidy(nodes_);
        for (std::size_t region = 0; region < options_.regions.size(); ++region)
            drawRegion(region);
        for (const OutlineNode& node : nodes_)
            for (const std::size_t child : node.children)
                picture_.addLine(centreOf(node), jointOf(nodes_[child]), {Ink::Muted});
        for (const OutlineNode& node : nodes_)
            drawNode(node);
        return std::move(picture_);
    }

private:
    static double sizeOf(const OutlineNode& node) { return node.kind == OutlineNode::Kind::Subtree ? 11 : bodySize; }

    static QPointF jointOf(const OutlineNode& node) {
        return centreOf(node) - QPointF(0, node.kind == OutlineNode::Kind::Subtree ? nodeRadius : 0);
    }

    Text nameAt(Position position) const {
        const TermView node = term_.at(position);
        // In a tree, the branches tell the two minuses apart.
        if (!node.isVariable() && signature_[node.symbol()].name == unaryMinus)
            return mathText("-");
        const Text name =
            node.isVariable() ? variableText(signature_, node.variable()) : symbolText(signature_, node.symbol());
        return name.plain().size() > longestNodeName ? mathText(name.plain().left(longestNodeName) + "…") : name;
    }

    Text labelOf(const OutlineNode& node) const {
        if (node.kind == OutlineNode::Kind::Subtree)
            return numberText(term_.at(node.position).size()).inked(Ink::Muted);
        if (node.kind == OutlineNode::Kind::Plain)
            return nameAt(node.position);
        const auto chain = term_.cells().subspan(node.position, node.length);
        if (std::ranges::all_of(chain, [&](Cell cell) { return cell.head == chain[0].head; }))
            return nameAt(node.position) + Text(QString::number(node.length), {.math = true, .script = Script::Super});
        return nameAt(node.position) + mathText(" … ") + nameAt(node.position + node.length - 1);
    }

    void drawRegion(std::size_t region) {
        // Each region keeps its own distance from the nodes, so that no outline hides another.
        const std::size_t later = std::min<std::size_t>(options_.regions.size() - region - 1, 2);
        const double margin = 5 + 3.5 * double(later);
        QPainterPath area;
        area.setFillRule(Qt::WindingFill);
        for (const OutlineNode& node : nodes_) {
            if (!coverage_.covers(region, node.position))
                continue;
            const auto isCovered = [&](std::size_t child) { return coverage_.covers(region, nodes_[child].position); };
            // One hull around some summands would take in those between them.
            const bool apart = node.children.size() > 2 && !std::ranges::all_of(node.children, isCovered);
            std::vector<QPolygonF> groups;
            if (node.position == options_.regions[region].position || std::ranges::any_of(node.children, isCovered))
                groups.push_back(haloOf(node, margin));
            for (const std::size_t child : node.children) {
                if (!isCovered(child))
                    continue;
                if (apart)
                    groups.push_back(haloOf(node, margin));
                groups.back() << haloOf(nodes_[child], margin);
            }
            for (const QPolygonF& points : groups) {
                area.addPolygon(convexHull(points));
                area.closeSubpath();
            }
        }
        const Ink ink = options_.regions[region].ink;
        if (!area.isEmpty() && ink != Ink::None)
            picture_.addShape(area.simplified(), {ink, 1, ink == Ink::Third ? Dash::Dashed : Dash::Solid}, {ink});
    }

    QPainterPath outlineAround(const OutlineNode& node) const {
        const QRectF box = boxOf(node);
        QPainterPath path;
        if (node.kind == OutlineNode::Kind::Subtree) {
            path.addPolygon(QPolygonF({jointOf(node), box.bottomRight(), box.bottomLeft()}));
            path.closeSubpath();
        } else if (term_.at(node.position).isVariable()) {
            path.addRoundedRect(box.adjusted(1.5, 1.5, -1.5, -1.5), 2, 2);
        } else {
            path.addRoundedRect(box, nodeRadius, nodeRadius);
        }
        return path;
    }

    void drawNode(const OutlineNode& node) {
        const TermView subterm = term_.at(node.position);
        Hit hit{.box = boxOf(node), .spot = {key_, node.position, subterm.size()}};
        Pen pen{subterm.isVariable() ? Ink::Muted : Ink::Text, 1.1};
        if (node.kind != OutlineNode::Kind::Plain) {
            hit.link = foldLink(key_, node.position);
            hit.tooltip = fill(tr("%1\nClick to unfold."), {termText(signature_, subterm)});
        } else if (const auto link = options_.links.find(node.position); link != options_.links.end()) {
            hit.link = link->second;
            pen = {Ink::Link, 2.4};
        }
        if (const auto tooltip = options_.tooltips.find(node.position); tooltip != options_.tooltips.end())
            hit.tooltip = tooltip->second;
        picture_.addShape(outlineAround(node), pen, {Ink::Paper}, hit.spot);
        const double drop = node.kind == OutlineNode::Kind::Subtree ? 5.5 : -1;
        picture_.addText(centreOf(node) + QPointF(0, drop), labelOf(node), Qt::AlignCenter, sizeOf(node));
        picture_.addHit(std::move(hit));
    }

    const Signature& signature_;
    TermView term_;
    std::size_t key_;
    const TreeOptions& options_;
    Coverage coverage_;
    std::vector<OutlineNode> nodes_;
    Picture picture_;
};

} // namespace

Picture termTree(const Signature& signature, TermView term, const TreeOptions& options) {
    return TreeDrawer(signature, term, options).draw();
}

Picture termFigure(const Signature& signature, TermView term, const TreeOptions& options) {
    if (showsAsWord(signature, term))
        return wordTiles(signature, term, options);
    std::vector<Mark> marks;
    marks.reserve(options.regions.size());
    for (const Region& region : options.regions)
        marks.push_back({region.position, region.ink, region.summands});
    Picture picture = termTree(signature, term, options);
    const QRectF tree = picture.bounds();
    picture.addParagraph({tree.center().x(), tree.bottom() + 8}, termText(signature, term, marks, 140),
                         std::max(tree.width(), 280.0), Qt::AlignHCenter);
    return picture;
}

} // namespace joinery::ui
