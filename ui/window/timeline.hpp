#pragma once

#include "debugger/run_chart.hpp"
#include "jobs/latest_job.hpp"

namespace joinery::ui {

class Pacer;
class Session;

/// The chart of the session's run. Dragging and the arrow keys move the cursor, and the wheel zooms.
class Timeline : public RunChart {
    Q_OBJECT

public:
    explicit Timeline(Session& session, QWidget* parent = nullptr);

    void refresh();
    /// The chart as a picture, and its data as CSV.
    void addActionsTo(QMenu& menu);

protected:
    bool event(QEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;

private:
    std::size_t cursorNear(double x, bool snap) const;
    void zoom(double factor, double centre);
    void replot(std::size_t to);
    void exportCsv();

    Session& session_;
    Pacer* pacer_;
    bool plotted_ = false; ///< whether the chart is of this run and its notes
    std::size_t from_ = 0;
    std::size_t width_ = 0; ///< 0 while the whole run is shown
    LatestJob export_;
};

} // namespace joinery::ui
