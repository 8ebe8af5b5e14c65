#pragma once

#include "jobs/latest_job.hpp"

#include <QWidget>

class QBoxLayout;

namespace joinery::ui {

class GraphView;
class LessonPanel;
class PictureView;
class Session;
class TextLabel;
class Workspace;

/// A window for the projector, driven by the arrow keys or a clicker. It borrows the workspace, and so shows any tab
/// and the lesson's text in large type. Beside a step it has the rules and the precedence.
class Presentation : public QWidget {
    Q_OBJECT

public:
    Presentation(Session& session, Workspace& workspace, LessonPanel& lesson, QWidget* parent);

    /// Takes the workspace until it is closed.
    void begin();
    /// Whether a step forwards first asks for its result, which the next key shows.
    void setPredictFirst(bool predict);
    bool resultHidden() const { return hidden_; }

signals:
    void predictFirstChanged(bool predict);
    /// The workspace is to be taken back.
    void ended();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void closeEvent(QCloseEvent* event) override;

private:
    bool takeKey(const QKeyEvent& key);
    bool turnPage(int direction);
    void advance(bool toNextRule);
    void follow();
    void setResultHidden(bool hidden);
    void refresh();

    Session& session_;
    Workspace& workspace_;
    LessonPanel& lesson_;
    QBoxLayout* columns_;
    QWidget* side_;
    PictureView* rules_;
    GraphView* precedence_;
    TextLabel* footer_;
    LatestJob graphJob_;
    bool active_ = false;
    bool predictFirst_ = false;
    bool hidden_ = false;
    bool advancing_ = false;
    bool turning_ = false; ///< on the way to the lesson's next page
};

} // namespace joinery::ui
