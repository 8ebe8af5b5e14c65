#include "window/main_window.hpp"

#include "debugger/fact_list.hpp"
#include "debugger/rule_browser.hpp"
#include "debugger/step_bar.hpp"
#include "editor/problem_panel.hpp"
#include "files/file_controller.hpp"
#include "picture/export.hpp"
#include "picture/picture_view.hpp"
#include "picture/theme.hpp"
#include "session/session.hpp"
#include "teaching/teaching.hpp"
#include "window/panels.hpp"
#include "window/preferences.hpp"
#include "window/presentation.hpp"
#include "window/run_controls.hpp"
#include "window/step_list.hpp"
#include "window/timeline.hpp"
#include "window/tool_table.hpp"
#include "window/workspace.hpp"

#include <QActionGroup>
#include <QApplication>
#include <QDockWidget>
#include <QInputDialog>
#include <QKeyEvent>
#include <QMenuBar>
#include <QMessageBox>
#include <QToolBar>
#include <QToolButton>

#include <limits>

namespace joinery::ui {
namespace {

void addRadioItem(QMenu* menu, QActionGroup* group, const QString& text, bool chosen,
                  const std::function<void()>& choose) {
    QAction* action = menu->addAction(text, menu, choose);
    action->setCheckable(true);
    action->setChecked(chosen);
    group->addAction(action);
}

} // namespace

void MainWindow::makeMenus() {
    fillFileMenu(menuBar()->addMenu(tr("&File")));
    fillEditMenu(menuBar()->addMenu(tr("&Edit")));
    controls_->fillRunMenu(*menuBar()->addMenu(tr("&Run")));
    QMenu* go = menuBar()->addMenu(tr("&Go"));
    controls_->fillGoMenu(*go);
    go->addAction(tr("&To Step…"), Qt::CTRL | Qt::Key_G, this, &MainWindow::askForStep);
    go->addAction(icon("search"), tr("S&earch the Steps"), QKeySequence::Find, this, [this] {
        if (!mayShow(View::Step))
            return;
        panels_->bringForward(View::Step);
        panels_->steps().focusSearch();
    });
    fillDebugMenu(menuBar()->addMenu(tr("&Debug")));
    fillToolsMenu(menuBar()->addMenu(tr("&Tools")));
    fillTeachMenu(menuBar()->addMenu(tr("Te&ach")));
    fillViewMenu(menuBar()->addMenu(tr("&View")));
    fillHelpMenu(menuBar()->addMenu(tr("&Help")));
}

QAction* MainWindow::addView(QMenu* menu, View view, const QString& text, const QKeySequence& key,
                             const QString& argument) {
    return menu->addAction(text, key, this, [this, view, argument] {
        reveal(view, argument);
        if (QWidget* page = workspace_->page(view))
            for (QWidget* child : page->findChildren<QWidget*>())
                if (child->isVisible() && child->isEnabled() && (child->focusPolicy() & Qt::TabFocus) != 0 &&
                    !child->inherits("QLabel"))
                    return child->setFocus();
    });
}

void MainWindow::addTools(QMenu* menu, MenuGroup group) {
    for (const Tool& tool : toolTable()) {
        if (tool.group != group)
            continue;
        QAction* action = addView(menu, tool.view, tool.command, tool.key, tool.argument);
        presentation_->addAction(action);
        if (tool.icon != nullptr)
            action->setIcon(icon(tool.icon));
        if (tool.view == View::Gallery)
            examples_ = action;
    }
}

void MainWindow::fillFileMenu(QMenu* menu) {
    files_->fill(menu);
    menu->addSeparator();
    addTools(menu, MenuGroup::File);
    fillExportMenu(menu->addMenu(icon("export"), tr("E&xport")));
    menu->addSeparator();
    menu->addAction(tr("&Quit"), Qt::CTRL | Qt::Key_Q, this, &QWidget::close);
}

void MainWindow::fillEditMenu(QMenu* menu) {
    QAction* undo = session_.history().createUndoAction(this);
    undo->setObjectName("undo");
    undo->setIcon(icon("undo"));
    undo->setShortcuts(QKeySequence::Undo);
    QAction* redo = session_.history().createRedoAction(this);
    redo->setObjectName("redo");
    redo->setIcon(icon("redo"));
    redo->setShortcuts({Qt::CTRL | Qt::SHIFT | Qt::Key_Z, Qt::CTRL | Qt::Key_Y});
    menu->addActions({undo, redo});
    presentation_->addActions({undo, redo});
    menu->addSeparator();
    // Whichever widget has the focus knows these keys, and what they mean there.
    const auto add = [&](const QString& text, const QKeySequence& keys) {
        menu->addAction(text + '\t' + keys.toString(QKeySequence::NativeText), this, [this, keys] {
            QKeyEvent press(QEvent::KeyPress, keys[0].key(), keys[0].keyboardModifiers());
            if (QWidget* target = focusWidget())
                QApplication::sendEvent(target, &press);
        });
    };
    add(tr("Cu&t"), QKeySequence::Cut);
    add(tr("&Copy"), QKeySequence::Copy);
    add(tr("&Paste"), QKeySequence::Paste);
    add(tr("Select &All"), QKeySequence::SelectAll);
    panels_->editor().setEditActions(menu->actions());
    menu->addSeparator();
    addView(menu, View::Editor, tr("&Edit the Problem"), Qt::CTRL | Qt::Key_0);
}

void MainWindow::fillTeachMenu(QMenu* menu) {
    present_ =
        menu->addAction(icon("present"), tr("&Present"), Qt::CTRL | Qt::SHIFT | Qt::Key_P, this, &MainWindow::present);
    present_->setObjectName("present");
    present_->setStatusTip(tr("Shows the tab full screen in large type, for a projector."));
    QAction* predict = menu->addAction(tr("Predict &First"));
    predict->setCheckable(true);
    predict->setStatusTip(tr("In a presentation, hides the result of each step until the next key."));
    connect(predict, &QAction::toggled, presentation_, &Presentation::setPredictFirst);
    connect(presentation_, &Presentation::predictFirstChanged, predict, &QAction::setChecked);
    menu->addSeparator();
    teaching_->addTeachingActions(*menu);
}

void MainWindow::addTextSizes(QMenu* menu) {
    const auto add = [&](const char* name, const QString& text, const QList<QKeySequence>& keys, int change) {
        QAction* action = menu->addAction(text, this, [change] {
            Preferences::setTextSize(change == 0 ? 100 : Preferences::textSize() + change);
            Theme::instance().setTextScale(Preferences::textSize() / 100.0);
        });
        action->setObjectName(name);
        action->setShortcuts(keys);
    };
    add("larger-text", tr("L&arger Text"), {Qt::CTRL | Qt::Key_Plus, Qt::CTRL | Qt::Key_Equal}, 10);
    add("smaller-text", tr("S&maller Text"), {Qt::CTRL | Qt::Key_Minus}, -10);
    add("usual-text", tr("&Usual Text Size"), {}, 0);
    menu->addSeparator();
}

void MainWindow::fillExportMenu(QMenu* menu) {
    QMenu* pictures = menu->addMenu(tr("&Picture"));
    connect(menu, &QMenu::aboutToShow, this, [this, pictures] {
        session_.player().pause();
        qDeleteAll(pictures->findChildren<QMenu*>(Qt::FindDirectChildrenOnly));
        for (const PictureView* view : findChildren<PictureView*>())
            if (view->isVisible() && !view->picture().empty())
                addExportActions(*pictures->addMenu(view->accessibleName()), this, view->picture(), "picture");
        pictures->setEnabled(!pictures->isEmpty());
    });
    panels_->timeline().addActionsTo(*menu->addMenu(tr("&Chart")));
    menu->addSeparator();
    teaching_->addExportActions(*menu);
}

void MainWindow::fillDebugMenu(QMenu* menu) {
    addView(menu, View::Story, tr("Life &Story of the Selected Rule"), {});
    addTools(menu, MenuGroup::Rules);
    QAction* deleted = menu->addAction(tr("&Keep Deleted Rules in the List"));
    deleted->setCheckable(true);
    deleted->setChecked(Preferences::showsDeleted());
    panels_->rules().list().setShowsDeleted(deleted->isChecked());
    connect(deleted, &QAction::toggled, this, [this](bool shown) {
        panels_->rules().list().setShowsDeleted(shown);
        Preferences::setShowsDeleted(shown);
    });
    menu->addSeparator();
    menu->addAction(icon("breakpoint"), tr("&Breakpoints"), Qt::Key_F9, this, [this] {
        if (mayShow(View::Breakpoints))
            panels_->bringForward(View::Breakpoints)->setFocus();
    });
    menu->addAction(icon("note"), tr("&Note on This Step"), Qt::CTRL | Qt::Key_M, this, [this] {
        if (!mayShow(View::Step))
            return;
        workspace_->open(View::Step, "tab");
        workspace_->stepBar().editNote();
    });
    menu->addSeparator();
    menu->addMenu(workspace_->stepBar().whatIfMenu());
    addTools(menu, MenuGroup::Branches);
}

void MainWindow::fillToolsMenu(QMenu* menu) {
    addTools(menu, MenuGroup::Rewriting);
    menu->addSeparator();
    addTools(menu, MenuGroup::Checks);
    menu->addSeparator();
    menu->addAction(controls_->findOrderingAction());
    addTools(menu, MenuGroup::Strategy);
}

void MainWindow::fillViewMenu(QMenu* menu) {
    addTools(menu, MenuGroup::View);

    menu->addAction(tr("&Close the Tab"), QKeySequence::Close, workspace_, &Workspace::closeCurrentTab);
    menu->addSeparator();
    QMenu* panels = menu->addMenu(tr("&Panels"));
    for (const QDockWidget* dock : panels_->docks())
        panels->addAction(dock->toggleViewAction());
    menu->addAction(tr("&Reset the Layout"), this, &MainWindow::resetLayout)->setObjectName("reset-layout");
    menu->addSeparator();
    addTextSizes(menu);
    fillThemeMenu(menu->addMenu(tr("&Theme")));
    fillLanguageMenu(menu->addMenu(tr("&Language")));
}

void MainWindow::fillThemeMenu(QMenu* menu) {
    auto* group = new QActionGroup(menu);
    const auto add = [&](ThemeChoice theme, const QString& name) {
        addRadioItem(menu, group, name, Theme::instance().choice() == theme, [theme] {
            Theme::instance().apply(theme);
            Preferences::setTheme(theme);
        });
    };
    add(ThemeChoice::System, tr("As the &System"));
    add(ThemeChoice::Light, tr("&Light"));
    add(ThemeChoice::Dark, tr("&Dark"));
}

void MainWindow::fillLanguageMenu(QMenu* menu) {
    auto* group = new QActionGroup(menu);
    const auto add = [&](const QString& language, const QString& name) {
        addRadioItem(menu, group, name, Preferences::language() == language, [this, language] {
            Preferences::setLanguage(language);
            emit languageChanged();
        });
    };
    add({}, tr("As the &System"));
    add("en", "English");
    add("de", "Deutsch");
    add("ja", "日本語");
}

void MainWindow::fillHelpMenu(QMenu* menu) {
    menu->addAction(examples_);
    menu->addAction(tr("&About Joinery"), this, [this] {
        const Text text = tr("Joinery %1, an explorer for term rewriting. It completes equations into rules, and shows "
                             "the reason for every step. It is built with Qt, QCustomPlot, Graphviz, Z3 and GMP.")
                              .arg(JOINERY_VERSION);
        QMessageBox::about(this, tr("About Joinery"), text.html());
    });
}

void MainWindow::makeToolBar() {
    QToolBar* bar = addToolBar(tr("Tool Bar"));
    bar->setObjectName("tools");
    bar->setMovable(false);
    bar->setIconSize({20, 20});
    bar->toggleViewAction()->setVisible(false);
    bar->addActions({files_->openAction(), files_->saveAction(), examples_});
    qobject_cast<QToolButton*>(bar->widgetForAction(examples_))->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    bar->addSeparator();
    controls_->fillToolBar(*bar);
    auto* gap = new QWidget(bar);
    gap->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    bar->addWidget(gap);
    bar->addAction(present_);
    for (QAction* action : {files_->openAction(), files_->saveAction(), examples_, present_})
        hideMnemonic(*action);
}

void MainWindow::askForStep() {
    session_.player().pause();
    const auto last = int(std::min<std::size_t>(session_.runs().reached(), std::numeric_limits<int>::max()));
    bool given = false;
    const int step = QInputDialog::getInt(this, tr("Go to Step"), tr("Step, from 0 to %1:").arg(last),
                                          int(session_.runs().cursor()), 0, last, 1, &given);
    if (given)
        session_.runs().seek(std::size_t(step));
}

} // namespace joinery::ui
