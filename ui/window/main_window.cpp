#include "window/main_window.hpp"

#include "debugger/step_bar.hpp"
#include "editor/problem_panel.hpp"
#include "files/file_controller.hpp"
#include "session/session.hpp"
#include "teaching/examples.hpp"
#include "teaching/exercise_strip.hpp"
#include "teaching/teaching.hpp"
#include "window/panels.hpp"
#include "window/preferences.hpp"
#include "window/presentation.hpp"
#include "window/run_controls.hpp"
#include "window/settings_dialog.hpp"
#include "window/status_line.hpp"
#include "window/workspace.hpp"

#include <QAction>
#include <QBoxLayout>
#include <QCloseEvent>
#include <QMenu>
#include <QScopedValueRollback>
#include <QScreen>

namespace joinery::ui {
namespace {

constexpr QSize usualWindowSize(1366, 768);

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
      panels_(new Panels(session, *this)),
      presentation_(new Presentation(session, *workspace_, *teaching_->lessonPanel(), this)) {
    setWindowIcon(icon("joinery"));
    // The presentation borrows the workspace. Its holder stays, and so the panels keep their sizes.
    setCentralWidget(new QWidget(this));
    centralWidget()->setMinimumSize(320, 200);
    auto* holder = new QVBoxLayout(centralWidget());
    holder->setContentsMargins({});
    holder->addWidget(workspace_);
    setStatusBar(new StatusLine(session, this));
    workspace_->addHeader(teaching_->lessonPanel());
    auto* exercise = new ExerciseStrip(session, this);
    workspace_->addHeader(exercise);
    connect(exercise, &ExerciseStrip::saveWanted, files_->saveAction(), &QAction::trigger);
    makeMenus();
    makeToolBar();
    resize(usualWindowSize);
    resetLayout();
    connectEditor();

    connect(&session.navigator(), &Navigator::viewWanted, this, &MainWindow::reveal);
    connect(&session.document(), &Document::titleChanged, this, &MainWindow::showTitle);
    connect(&session.document(), &Document::modifiedChanged, this, &QWidget::setWindowModified);
    connect(&session.document(), &Document::opened, this, [this] {
        if (session_.document().text().isEmpty())
            panels_->editor().goToError();
        else if (workspace_->currentView() == View::Step)
            workspace_->setFocus();
        if (workspace_->room() == Room::Run)
            panels_->bringForward(View::Step);
    });
    connect(workspace_, &Workspace::viewChanged, this, &MainWindow::followRoom);
    connect(&session.assignment(), &Assignment::changed, this, &MainWindow::followRoom);
    connect(presentation_, &Presentation::ended, this, [this] {
        centralWidget()->layout()->addWidget(workspace_);
        workspace_->show();
        workspace_->takeFocus();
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
    if (session.document().text().isEmpty() && !session.assignment().exercise())
        workspace_->open(View::Gallery);
}

MainWindow::~MainWindow() = default;

void MainWindow::resetLayout() {
    panels_->reset();
    followRoom();
}

void MainWindow::followRoom() {
    // Until the window has its size, there is no layout to come back to.
    if (shown_)
        panels_->setRoom(workspace_->room());
    workspace_->stepBar().whatIfMenu()->menuAction()->setVisible(session_.assignment().allows(View::Step));
    panels_->editor().setReadOnly(session_.assignment().exercise() != nullptr);
}

void MainWindow::present() {
    session_.player().pause();
    presentation_->begin();
    presentation_->setScreen(screen());
    presentation_->setGeometry(screen()->geometry());
    presentation_->showFullScreen();
    presentation_->activateWindow();
    workspace_->takeFocus();
}

void MainWindow::showEvent(QShowEvent* event) {
    QMainWindow::showEvent(event);
    if (!std::exchange(sized_, true))
        panels_->applyUsualSizes();
    shown_ = true;
    followRoom();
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
    sized_ = panels_->restore(layout.docks);
}

void MainWindow::saveLayout() const {
    Preferences::setLayout({saveGeometry(), panels_->layout()});
}

void MainWindow::closeEvent(QCloseEvent* event) {
    presentation_->close();
    session_.player().pause();
    event->setAccepted(files_->mayDiscard());
    if (event->isAccepted())
        saveLayout();
}

void MainWindow::connectEditor() {
    Document& document = session_.document();
    ProblemPanel* editor = &panels_->editor();
    editor->setText(document.text(), document.path());
    const auto following = std::make_shared<bool>(false);
    connect(editor, &ProblemPanel::edited, this, [&document, editor, following] {
        if (!*following)
            document.setText(editor->text());
    });
    connect(&document, &Document::opened, editor,
            [&document, editor] { editor->setText(document.text(), document.path()); });
    connect(&document, &Document::rewritten, editor, [&document, editor, following] {
        const QScopedValueRollback guard(*following, true);
        if (editor->text() != document.text())
            editor->replaceText(document.text());
    });
}

bool MainWindow::mayShow(View view) {
    const bool allowed = session_.assignment().allows(view);
    if (!allowed)
        session_.navigator().notify(tr("This exercise is to be done without that tool."));
    return allowed;
}

void MainWindow::reveal(View view, const QString& argument) {
    if (!mayShow(view))
        return;
    if (workspace_->open(view, argument))
        return;
    if (view == View::Settings) {
        session_.player().pause();
        auto* dialog = new SettingsDialog(session_, this);
        dialog->setAttribute(Qt::WA_DeleteOnClose);
        dialog->open();
        return;
    }
    panels_->bringForward(view);
    if (view == View::Editor)
        panels_->editor().goToError();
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
