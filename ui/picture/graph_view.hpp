#pragma once

#include "picture/graph.hpp"
#include "picture/picture_view.hpp"

#include <QVariantAnimation>

namespace joinery::ui {

/// Lays graphs out in the background, skipping those that it cannot keep up with. Nodes glide to their new places.
class GraphView : public PictureView {
    Q_OBJECT

public:
    explicit GraphView(QWidget* parent = nullptr);

    /// A graph without nodes shows the placeholder.
    void setGraph(Graph graph);
    /// The graph last set.
    const Graph& graph() const { return wanted_; }
    /// Whether the graph last set stands in its place.
    bool settled() const;

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void layOutWanted();
    /// `still` is the finished picture of a graph too large to glide.
    void arrive(Graph graph, GraphLayout layout, Picture still = {});
    void showFrame(double progress);

    LatestJob layouts_;
    QVariantAnimation glide_;
    Graph wanted_;
    Graph shown_;
    GraphLayout target_;
    std::vector<QRectF> starts_;
    std::vector<QRectF> places_;
};

} // namespace joinery::ui
