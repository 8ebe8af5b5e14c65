#include "picture/graph_view.hpp"

#include "picture/typeset.hpp"

#include <QHash>

namespace joinery::ui {
namespace {

/// Larger graphs jump: drawing them anew for every frame would stall the window.
constexpr std::size_t largestGlidingGraph = 60;

QString identityOf(const GraphNode& node) {
    return node.link.isEmpty() ? node.label.plain() : node.link;
}

/// The route with its ends moved, and every point between in proportion.
EdgeRoute stretched(EdgeRoute route, QPointF fromShift, QPointF toShift) {
    const int count = route.path.elementCount();
    for (int i = 0; i < count; ++i) {
        const double share = double(i) / std::max(count - 1, 1);
        const QPointF point = QPointF(route.path.elementAt(i)) + fromShift * (1 - share) + toShift * share;
        route.path.setElementPositionAt(i, point.x(), point.y());
    }
    if (route.label)
        *route.label += (fromShift + toShift) / 2;
    return route;
}

} // namespace

GraphView::GraphView(QWidget* parent) : PictureView(parent) {
    glide_.setStartValue(0.0);
    glide_.setEndValue(1.0);
    glide_.setDuration(280);
    glide_.setEasingCurve(QEasingCurve::InOutCubic);
    connect(&glide_, &QVariantAnimation::valueChanged, this,
            [this](const QVariant& progress) { showFrame(progress.toDouble()); });
}

void GraphView::setGraph(Graph graph) {
    if (graph == wanted_ && (!picture().empty() || layouts_.busy()))
        return;
    wanted_ = graph;
    if (graph.nodes.empty()) {
        layouts_.cancel();
        arrive({}, {});
        return;
    }
    layOutWanted();
}

void GraphView::resizeEvent(QResizeEvent* event) {
    PictureView::resizeEvent(event);
    if (wanted_.isOrder && !wanted_.nodes.empty())
        layOutWanted();
}

void GraphView::layOutWanted() {
    const double caption = wanted_.caption.empty() ? 0 : 10 + lineHeight * captionSize;
    const QSizeF free = (room() - QSizeF(0, caption)).expandedTo({120, 60});
    layouts_.request([this, graph = wanted_, free](const std::stop_token&) -> LatestJob::Delivery {
        GraphLayout layout = layOut(graph, free);
        Picture still = graph.nodes.size() > largestGlidingGraph ? drawGraph(graph, layout) : Picture();
        return [this, graph, layout = std::move(layout), still = std::move(still)] { arrive(graph, layout, still); };
    });
}

bool GraphView::settled() const {
    return !layouts_.busy() && glide_.state() == QAbstractAnimation::Stopped;
}

void GraphView::arrive(Graph graph, GraphLayout layout, Picture still) {
    glide_.stop();
    QHash<QString, QPointF> before;
    for (std::size_t i = 0; i < places_.size(); ++i)
        before.insert(identityOf(shown_.nodes[i]), places_[i].center());
    shown_ = std::move(graph);
    target_ = std::move(layout);
    starts_ = places_ = target_.nodes;
    for (std::size_t i = 0; i < starts_.size(); ++i)
        starts_[i].moveCenter(before.value(identityOf(shown_.nodes[i]), starts_[i].center()));
    if (!still.empty())
        setPicture(std::move(still));
    else if (starts_ == target_.nodes || !isVisible())
        showFrame(1);
    else
        glide_.start();
}

void GraphView::showFrame(double progress) {
    GraphLayout frame = target_;
    const auto shift = [&](std::size_t node) {
        return (starts_[node].center() - target_.nodes[node].center()) * (1 - progress);
    };
    for (std::size_t i = 0; i < frame.nodes.size(); ++i)
        frame.nodes[i].translate(shift(i));
    for (std::size_t i = 0; i < frame.edges.size(); ++i)
        frame.edges[i] = stretched(frame.edges[i], shift(shown_.edges[i].from), shift(shown_.edges[i].to));
    places_ = frame.nodes;
    setPicture(drawGraph(shown_, frame));
}

} // namespace joinery::ui
