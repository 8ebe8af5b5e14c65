#pragma once

#include "analysis/ways_out.hpp"
#include "jobs/latest_job.hpp"

#include <QWidget>

class QLabel;
class QPushButton;

namespace joinery::ui {

class DivergenceWatch;
class Session;

/// A button for each way out of a run that diverges. Each opens a branch.
class WaysOutBar : public QWidget {
    Q_OBJECT

public:
    WaysOutBar(Session& session, DivergenceWatch& watch, QWidget* parent = nullptr);

    /// Follows the watch's finding. The ways are tried once for each run, in the background.
    void refresh();

private:
    void offer(const std::vector<WayOut>& ways);
    void take(const WayOut& way, const QString& name);

    Session& session_;
    DivergenceWatch* watch_;
    LatestJob job_;
    QLabel* label_;
    QPushButton* back_;
    QPushButton* search_;
    std::vector<QPushButton*> buttons_;
    bool asked_ = false;
};

} // namespace joinery::ui
