#include "picture/graph.hpp"

namespace joinery::ui {
namespace {

void drawEdge(Picture& picture, const GraphEdge& edge, const EdgeRoute& route) {
    if (route.path.isEmpty())
        return;
    picture.addArrow(route.path, edge.pen);
    const bool answers = !route.shared && (!edge.link.isEmpty() || !edge.tooltip.empty());
    if (answers) {
        // Small squares along the curve, the middle one first: that is where the keyboard's focus shows.
        const int samples = std::clamp(int(route.path.length() / 20), 1, 12);
        for (int i = 0; i <= 2 * samples; ++i) {
            const int fromMiddle = i % 2 == 0 ? i / 2 : -(i + 1) / 2;
            const QPointF point = route.path.pointAtPercent(0.5 + 0.45 * fromMiddle / samples);
            picture.addHit({QRectF(point - QPointF(7, 7), QSizeF(14, 14)), edge.link, edge.tooltip});
        }
    }
    if (edge.label.empty() || !route.label)
        return;
    const QRectF label = picture.addText(*route.label, edge.label, Qt::AlignCenter, captionSize);
    if (answers)
        picture.addHit({label, edge.link, edge.tooltip});
}

void drawNode(Picture& picture, const GraphNode& node, const QRectF& box) {
    const double radius = node.round ? box.height() / 2 : 5;
    picture.addBox(box, noPen, {Ink::Paper}, radius);
    picture.addBox(box, node.pen, node.fill, radius);
    picture.addText(box.center() - QPointF(0, 0.5), node.label);
    if (!node.link.isEmpty() || !node.tooltip.empty())
        picture.addHit({box, node.link, node.tooltip});
}

QString dotString(const Text& text) {
    return '"' + text.plain().replace('\\', "\\\\").replace('"', "\\\"").replace('&', "&amp;").replace('\n', "\\n") +
           '"';
}

QString dotColor(const QColor& colour) {
    return '"' + colour.name() + QString::number(colour.alpha(), 16).rightJustified(2, u'0') + '"';
}

QString dotDash(Dash dash) {
    if (dash == Dash::Solid)
        return "solid";
    return dash == Dash::Dashed ? "dashed" : "dotted";
}

} // namespace

QRectF GraphLayout::bounds() const {
    QRectF all;
    for (const std::vector<QRectF>* boxes : {&nodes, &frames})
        for (const QRectF& box : *boxes)
            all |= box;
    for (const auto& [node, box] : echoes)
        all |= box;
    for (const EdgeRoute& route : edges)
        all |= route.path.boundingRect();
    return all;
}

Picture drawGraph(const Graph& graph, const GraphLayout& layout) {
    Picture picture;
    for (const QRectF& frame : layout.frames)
        picture.addBox(frame, {Ink::Line, 1}, {Ink::Line}, 9);
    for (std::size_t i = 0; i < graph.edges.size(); ++i)
        drawEdge(picture, graph.edges[i], layout.edges[i]);
    for (std::size_t i = 0; i < graph.nodes.size(); ++i)
        drawNode(picture, graph.nodes[i], layout.nodes[i]);
    for (const auto& [node, box] : layout.echoes)
        drawNode(picture, graph.nodes[node], box);
    if (graph.nodes.empty())
        return picture;
    const QRectF all = picture.bounds();
    picture.addParagraph({all.center().x(), all.bottom() + 10}, graph.caption, std::max(all.width(), 260.0),
                         Qt::AlignHCenter, captionSize);
    picture.setDot(toDot(graph));
    return picture;
}

Picture graphPicture(const Graph& graph, QSizeF room) {
    return drawGraph(graph, layOut(graph, room));
}

QString toDot(const Graph& graph) {
    QString dot = "digraph {\n";
    if (graph.leftToRight)
        dot += "    rankdir=LR;\n";
    if (graph.ring)
        dot += "    layout=circo;\n    oneblock=true;\n";
    for (std::size_t i = 0; i < graph.nodes.size(); ++i) {
        const GraphNode& node = graph.nodes[i];
        dot +=
            QString("    n%1 [label=%2, shape=%3, style=\"filled,%4\", color=%5, fillcolor=%6];\n")
                .arg(QString::number(i), dotString(node.label), node.round ? "ellipse" : "box", dotDash(node.pen.dash),
                     dotColor(color(node.pen.ink, Shade::Light)), dotColor(tint(node.fill.ink, Shade::Light)));
    }
    for (const GraphEdge& edge : graph.edges)
        dot += QString("    n%1 ->  n%2 [label=%3, style=%4, color=%5%6];\n")
                   .arg(QString::number(edge.from), QString::number(edge.to), dotString(edge.label),
                        dotDash(edge.pen.dash), dotColor(color(edge.pen.ink, Shade::Light)),
                        edge.ranks ? "" : ", constraint=false");
    return dot + "}\n";
}

} // namespace joinery::ui
