#include "window/panels.hpp"

#include "debugger/breakpoint_panel.hpp"
#include "debugger/fact_list.hpp"
#include "debugger/rule_browser.hpp"
#include "debugger/story_panel.hpp"
#include "editor/problem_panel.hpp"
#include "ordering/precedence_panel.hpp"
#include "session/session.hpp"
#include "window/step_list.hpp"
#include "window/timeline.hpp"

#include <QBoxLayout>
#include <QDockWidget>
#include <QLabel>
#include <QMainWindow>
#include <QToolButton>

namespace joinery::ui {
namespace {

/// A remembered layout of another version is ignored.
constexpr int layoutVersion = 2;

} // namespace

Panels::Panels(Session& session, QMainWindow& window)
    : QObject(&window), window_(window), editor_(new ProblemPanel(&window)), steps_(new StepList(session, &window)),
      rules_(new RuleBrowser(session, RuleBrowser::Form::List, &window)), timeline_(new Timeline(session, &window)) {
    auto* large = new QToolButton;
    large->setText(tr("Open Large"));
    large->setToolTip(tr("See and edit the precedence, weights, statuses and polynomials"));
    large->setAutoRaise(true);
    connect(large, &QToolButton::clicked, this, [&session] { session.navigator().reveal(View::Precedence); });
    auto* precedence = new PrecedencePanel(session);
    docks_ = {addDock("problem", tr("Problem"), editor_),
              addDock("steps", tr("Steps"), steps_),
              addDock("story", tr("Life Story"), new StoryPanel(session)),
              addDock("breakpoints", tr("Breakpoints"), new BreakpointPanel(session)),
              addDock("precedence", tr("Precedence"), precedence, large),
              addDock("rules", tr("Rules"), rules_),
              addDock("equations", tr("Equations"), new FactList(session, FactModel::Kind::Equations)),
              addDock("timeline", tr("Timeline"), timeline_)};
    connect(precedence, &PrecedencePanel::subjectChanged, docks_.precedence->titleBarWidget()->findChild<QLabel*>(),
            &QLabel::setText);
    // The chart's legend is title enough.
    docks_.timeline->titleBarWidget()->deleteLater();
    docks_.timeline->setTitleBarWidget(new QWidget(&window));
    window.setDockNestingEnabled(true);
    for (const Qt::Corner corner : {Qt::TopLeftCorner, Qt::BottomLeftCorner})
        window.setCorner(corner, Qt::LeftDockWidgetArea);
    for (const Qt::Corner corner : {Qt::TopRightCorner, Qt::BottomRightCorner})
        window.setCorner(corner, Qt::RightDockWidgetArea);
}

/// A panel is dragged by its heading, and hidden from the View menu.
QDockWidget* Panels::addDock(const char* name, const QString& title, QWidget* content, QWidget* control) {
    auto* dock = new QDockWidget(title, &window_);
    dock->setObjectName(name);
    dock->setFeatures(QDockWidget::DockWidgetClosable | QDockWidget::DockWidgetMovable);
    dock->setWidget(content);
    auto* bar = new QWidget(dock);
    auto* heading = new QLabel(title, bar);
    QFont face;
    face.setWeight(QFont::DemiBold);
    heading->setFont(face);
    heading->setContentsMargins(6, 2, 6, 3);
    heading->setForegroundRole(QPalette::PlaceholderText);
    auto* row = new QHBoxLayout(bar);
    row->setContentsMargins({});
    row->addWidget(heading, 1);
    if (control != nullptr)
        row->addWidget(control);
    dock->setTitleBarWidget(bar);
    return dock;
}

QList<QDockWidget*> Panels::docks() const {
    return {docks_.problem,    docks_.steps, docks_.story,     docks_.breakpoints,
            docks_.precedence, docks_.rules, docks_.equations, docks_.timeline};
}

QWidget* Panels::bringForward(View view) {
    QDockWidget* dock = view == View::Editor        ? docks_.problem
                        : view == View::Story       ? docks_.story
                        : view == View::Breakpoints ? docks_.breakpoints
                                                    : docks_.steps;
    dock->show();
    dock->raise();
    return dock->widget();
}

void Panels::setRoom(Room room) {
    if (room == room_)
        return;
    if (room_ == Room::Run)
        runLayout_ = window_.saveState(layoutVersion);
    else
        window_.restoreState(runLayout_, layoutVersion);
    room_ = room;
    for (QDockWidget* dock : docks()) {
        const bool ofState = dock == docks_.precedence || dock == docks_.rules || dock == docks_.equations;
        if (room > (dock == docks_.problem ? Room::Problem : ofState ? Room::Run : Room::Cursor))
            dock->hide();
    }
}

void Panels::reset() {
    room_ = Room::Run;
    for (QDockWidget* dock : docks())
        window_.removeDockWidget(dock);
    for (QDockWidget* dock : {docks_.problem, docks_.steps})
        window_.addDockWidget(Qt::LeftDockWidgetArea, dock);
    for (QDockWidget* dock : {docks_.precedence, docks_.rules, docks_.equations})
        window_.addDockWidget(Qt::RightDockWidgetArea, dock);
    window_.addDockWidget(Qt::BottomDockWidgetArea, docks_.timeline);
    window_.tabifyDockWidget(docks_.steps, docks_.story);
    window_.tabifyDockWidget(docks_.story, docks_.breakpoints);
    for (QDockWidget* dock : docks())
        dock->show();
    docks_.steps->raise();
    applyUsualSizes();
}

void Panels::applyUsualSizes() {
    const int wide = window_.width();
    const int tall = window_.height() - 90;
    window_.resizeDocks({docks_.problem, docks_.rules}, {wide * 23 / 100, wide * 25 / 100}, Qt::Horizontal);
    window_.resizeDocks(
        {docks_.problem, docks_.steps, docks_.precedence, docks_.rules, docks_.equations, docks_.timeline},
        {tall * 44 / 100, tall * 56 / 100, tall * 37 / 100, tall * 49 / 100, tall * 14 / 100, tall * 15 / 100},
        Qt::Vertical);
    window_.layout()->activate();
}

QByteArray Panels::layout() const {
    return room_ == Room::Run ? window_.saveState(layoutVersion) : runLayout_;
}

bool Panels::restore(const QByteArray& layout) {
    const bool restored = window_.restoreState(layout, layoutVersion);
    docks_.steps->raise();
    return restored;
}

} // namespace joinery::ui
