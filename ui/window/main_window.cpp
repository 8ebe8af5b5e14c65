#include "window/main_window.hpp"

#include "debugger/breakpoint_panel.hpp"
#include "debugger/story_panel.hpp"
#include "editor/problem_panel.hpp"
#include "files/file_controller.hpp"
#include "ordering/precedence_panel.hpp"
#include "session/session.hpp"
#include "teaching/examples.hpp"
#include "teaching/teaching.hpp"
#include "window/fact_list.hpp"
#include "window/preferences.hpp"
#include "window/run_controls.hpp"
#include "window/settings_dialog.hpp"
#include "window/status_line.hpp"
#include "window/step_list.hpp"
#include "window/timeline.hpp"
#include "window/workspace.hpp"

#include <QAction>
#include <QCloseEvent>
#include <QDockWidget>
#include <QLabel>
#include <QScreen>

namespace joinery::ui {
namespace {

constexpr QSize usualWindowSize(1366, 768);
/// A remembered layout of another version is ignored.
constexpr int layoutVersion = 1;

/// A panel is dragged by its heading, and hidden from the View menu.
QLabel* makeHeading(const QString& title, QWidget* dock) {
    auto* heading = new QLabel(title, dock);
    QFont face = heading->font();
    face.setWeight(QFont::DemiBold);
    heading->setFont(face);
    heading->setContentsMargins(6, 2, 6, 3);
    heading->setForegroundRole(QPalette::PlaceholderText);
    return heading;
}

View viewOf(Activity activity) {
    switch (activity) {
    case Activity::Complete:
        return View::Step;
    case Activity::Prove:
        return View::Goal;
    case Activity::Terminate:
        return View::Termination;
    case Activity::Confluence:
        return View::Confluence;
    case Activity::Rewrite:
        break;
    }
    return View::Playground;
}

} // namespace

MainWindow::MainWindow(Session& session)
    : session_(session), files_(new FileController(session, this)),
      teaching_(new Teaching(session, this, [this] { return files_->mayDiscard(); })),
      controls_(new RunControls(session, this)), workspace_(new Workspace(session, this)),
      editor_(new ProblemPanel(this)), steps_(new StepList(session, this)),
      rules_(new FactList(session, FactModel::Kind::Rules, this)), timeline_(new Timeline(session, this)) {
    setWindowIcon(icon("joinery"));
    setCentralWidget(workspace_);
    setStatusBar(new StatusLine(session, this));
    workspace_->addStrip(teaching_->lessonPanel());
    makeDocks();
    makeMenus();
    makeToolBar();
    resize(usualWindowSize);
    resetLayout();
    connectEditor();

    connect(&session.navigator(), &Navigator::viewWanted, this, &MainWindow::reveal);
    connect(&session.document(), &Document::titleChanged, this, &MainWindow::showTitle);
    connect(&session.document(), &Document::modifiedChanged, this, &QWidget::setWindowModified);
    connect(&session.document(), &Document::opened, this, [this] {
        workspace_->open(View::Step);
        docks_.steps->raise();
        if (session_.document().text().isEmpty())
            editor_->goToError();
        else
            workspace_->setFocus();
    });
    connect(&session.player(), &Player::playingChanged, this, [this] {
        if (const QWidget* gallery = workspace_->page(View::Gallery); gallery != nullptr && gallery->isVisible())
            if (session_.player().isPlaying())
                workspace_->open(View::Step);
    });
    connect(workspace_, &Workspace::exampleChosen, this, &MainWindow::openExample);
    connect(workspace_, &Workspace::lessonChosen, teaching_, &Teaching::openLesson);
    connect(workspace_, &Workspace::searchingChanged, controls_, &RunControls::setSearching);
    connect(files_, &FileController::lessonChosen, teaching_, &Teaching::openLesson);
    connect(files_, &FileController::notice, this,
            [this](const QString& text) { statusBar()->showMessage(text, 4000); });
    showTitle();
    if (session.document().text().isEmpty())
        workspace_->open(View::Gallery);
}

MainWindow::~MainWindow() = default;

void MainWindow::makeDocks() {
    const auto dock = [this](const char* name, const QString& title, QWidget* content) {
        auto* made = new QDockWidget(title, this);
        made->setObjectName(name);
        made->setFeatures(QDockWidget::DockWidgetClosable | QDockWidget::DockWidgetMovable);
        made->setWidget(content);
        made->setTitleBarWidget(makeHeading(title, made));
        return made;
    };
    docks_ = {.problem = dock("problem", tr("Problem"), editor_),
              .steps = dock("steps", tr("Steps"), steps_),
              .story = dock("story", tr("Life Story"), new StoryPanel(session_)),
              .breakpoints = dock("breakpoints", tr("Breakpoints"), new BreakpointPanel(session_)),
              .precedence = dock("precedence", tr("Precedence"), new PrecedencePanel(session_)),
              .rules = dock("rules", tr("Rules"), rules_),
              .equations = dock("equations", tr("Equations"), new FactList(session_, FactModel::Kind::Equations)),
              .timeline = dock("timeline", tr("Timeline"), timeline_)};
    // The chart's legend is title enough.
    docks_.timeline->titleBarWidget()->deleteLater();
    docks_.timeline->setTitleBarWidget(new QWidget(this));
    setDockNestingEnabled(true);
    for (const Qt::Corner corner : {Qt::TopLeftCorner, Qt::BottomLeftCorner})
        setCorner(corner, Qt::LeftDockWidgetArea);
    for (const Qt::Corner corner : {Qt::TopRightCorner, Qt::BottomRightCorner})
        setCorner(corner, Qt::RightDockWidgetArea);
}

void MainWindow::resetLayout() {
    for (QDockWidget* dock : docks_.all())
        removeDockWidget(dock);
    for (QDockWidget* dock : {docks_.problem, docks_.steps})
        addDockWidget(Qt::LeftDockWidgetArea, dock);
    for (QDockWidget* dock : {docks_.precedence, docks_.rules, docks_.equations})
        addDockWidget(Qt::RightDockWidgetArea, dock);
    addDockWidget(Qt::BottomDockWidgetArea, docks_.timeline);
    tabifyDockWidget(docks_.steps, docks_.story);
    tabifyDockWidget(docks_.story, docks_.breakpoints);
    for (QDockWidget* dock : docks_.all())
        dock->show();
    docks_.steps->raise();
    sizeDocks();
}

void MainWindow::sizeDocks() {
    const int tall = height() - 90;
    resizeDocks({docks_.problem, docks_.rules}, {width() * 22 / 100, width() * 24 / 100}, Qt::Horizontal);
    resizeDocks({docks_.problem, docks_.steps, docks_.precedence, docks_.rules, docks_.equations, docks_.timeline},
                {tall * 48 / 100, tall * 52 / 100, tall * 33 / 100, tall * 52 / 100, tall * 15 / 100, tall * 17 / 100},
                Qt::Vertical);
}

void MainWindow::showEvent(QShowEvent* event) {
    QMainWindow::showEvent(event);
    if (!std::exchange(sized_, true))
        sizeDocks();
}

/// The keys that the widget with the focus has no use for.
void MainWindow::keyPressEvent(QKeyEvent* event) {
    QAction* action = controls_->actionForKey(event->key());
    // An editor passes on an arrow that would leave its text.
    const bool typing = focusWidget() != nullptr && focusWidget()->testAttribute(Qt::WA_InputMethodEnabled);
    if (action == nullptr || typing || (event->modifiers() & ~Qt::KeypadModifier) != 0)
        QMainWindow::keyPressEvent(event);
    else if (action->isEnabled())
        action->trigger();
}

void MainWindow::restoreLayout() {
    const Preferences::Layout layout = Preferences::layout();
    if (!restoreGeometry(layout.geometry)) {
        const QSize room = screen()->availableSize();
        resize(usualWindowSize.expandedTo(room * 0.8).boundedTo(room));
        // The frame needs room too.
        if (const QSize framed = size() + QSize(16, 48); framed.boundedTo(room) != framed)
            setWindowState(Qt::WindowMaximized);
    }
    sized_ = restoreState(layout.docks, layoutVersion);
    docks_.steps->raise();
}

void MainWindow::saveLayout() const {
    Preferences::setLayout({saveGeometry(), saveState(layoutVersion)});
}

void MainWindow::closeEvent(QCloseEvent* event) {
    session_.player().pause();
    event->setAccepted(files_->mayDiscard());
    if (event->isAccepted())
        saveLayout();
}

void MainWindow::connectEditor() {
    editor_->setText(session_.document().text(), session_.document().path());
    connect(editor_, &ProblemPanel::edited, this, [this] { session_.document().setText(editor_->text()); });
    connect(&session_.document(), &Document::opened, editor_,
            [this] { editor_->setText(session_.document().text(), session_.document().path()); });
    // Queued, so that the text of a newly opened problem has arrived above and is not taken for an edit.
    connect(
        &session_.document(), &Document::textChanged, editor_,
        [this] {
            if (editor_->text() != session_.document().text() && !session_.document().text().contains('\r') &&
                session_.document().isModified())
                editor_->replaceText(session_.document().text());
        },
        Qt::QueuedConnection);
}

void MainWindow::reveal(View view, const QString& argument) {
    if (workspace_->open(view, argument))
        return;
    if (view == View::Settings) {
        session_.player().pause();
        auto* dialog = new SettingsDialog(session_, this);
        dialog->setAttribute(Qt::WA_DeleteOnClose);
        dialog->open();
        return;
    }
    // By hand, rules are selected all the time as subjects of moves.
    if (view == View::Story && session_.setup().mode() == Mode::ByHand && argument.isEmpty())
        return;
    QDockWidget* dock = view == View::Editor       ? docks_.problem
                        : view == View::Precedence ? docks_.precedence
                        : view == View::Story      ? docks_.story
                                                   : docks_.breakpoints;
    dock->show();
    dock->raise();
    if (view == View::Editor)
        editor_->goToError();
}

void MainWindow::openExample(const Example& example) {
    if (!files_->mayDiscard())
        return;
    session_.open(example.text(), example.title);
    workspace_->open(viewOf(example.activity), example.term);
}

void MainWindow::showTitle() {
    QString title = session_.document().title();
    title.replace("[*]", "[*][*]");
    setWindowTitle(title.isEmpty() ? "Joinery[*]" : title + "[*] – Joinery");
    setWindowModified(session_.document().isModified());
}

} // namespace joinery::ui
