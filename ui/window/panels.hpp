#pragma once

#include "window/tool_table.hpp"

#include <QObject>

class QDockWidget;
class QMainWindow;

namespace joinery::ui {

class ProblemPanel;
class RuleBrowser;
class Session;
class StepList;
class Timeline;

/// The panels around the workspace, and which of them a view leaves room for.
class Panels : public QObject {
    Q_OBJECT

public:
    Panels(Session& session, QMainWindow& window);

    ProblemPanel& editor() const { return *editor_; }
    StepList& steps() const { return *steps_; }
    RuleBrowser& rules() const { return *rules_; }
    Timeline& timeline() const { return *timeline_; }
    QList<QDockWidget*> docks() const;

    /// Shows the panel of `Editor`, `Story` or `Breakpoints`, or else the steps, and returns its content.
    QWidget* bringForward(View view);
    /// The user's layout is that of `Room::Run`, and comes back with it.
    void setRoom(Room room);
    void reset();
    void applyUsualSizes();
    QByteArray layout() const;
    bool restore(const QByteArray& layout);

private:
    QDockWidget* addDock(const char* name, const QString& title, QWidget* content, QWidget* control = nullptr);

    QMainWindow& window_;
    ProblemPanel* editor_;
    StepList* steps_;
    RuleBrowser* rules_;
    Timeline* timeline_;
    struct {
        QDockWidget *problem, *steps, *story, *breakpoints, *precedence, *rules, *equations, *timeline;
    } docks_{};
    Room room_ = Room::Run;
    QByteArray runLayout_; ///< while another room is shown
};

} // namespace joinery::ui
