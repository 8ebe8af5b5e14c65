#include "window/main_window.hpp"

#include "debugger/step_bar.hpp"
#include "files/file_controller.hpp"
#include "picture/export.hpp"
#include "picture/picture_view.hpp"
#include "picture/theme.hpp"
#include "session/session.hpp"
#include "teaching/teaching.hpp"
#include "window/fact_list.hpp"
#include "window/preferences.hpp"
#include "window/run_controls.hpp"
#include "window/step_list.hpp"
#include "window/timeline.hpp"
#include "window/tool_table.hpp"
#include "window/workspace.hpp"

#include <QActionGroup>
#include <QDockWidget>
#include <QInputDialog>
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
    controls_->fillRunMenu(*menuBar()->addMenu(tr("&Run")));
    QMenu* go = menuBar()->addMenu(tr("&Go"));
    controls_->fillGoMenu(*go);
    go->addAction(tr("&To Step…"), Qt::CTRL | Qt::Key_G, this, &MainWindow::askForStep);
    go->addAction(icon("search"), tr("S&earch the Steps"), QKeySequence::Find, this, [this] {
        docks_.steps->show();
        docks_.steps->raise();
        steps_->focusSearch();
    });
    fillDebugMenu(menuBar()->addMenu(tr("&Debug")));
    fillToolsMenu(menuBar()->addMenu(tr("&Tools")));
    teaching_->addTeachingActions(*menuBar()->addMenu(tr("Te&ach")));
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
    timeline_->addActionsTo(*menu->addMenu(tr("&Chart")));
    menu->addSeparator();
    teaching_->addExportActions(*menu);
}

void MainWindow::fillDebugMenu(QMenu* menu) {
    addView(menu, View::Story, tr("Life &Story of the Selected Rule"), {}, "asked");
    addTools(menu, MenuGroup::Rules);
    QAction* deleted = menu->addAction(tr("&Keep Deleted Rules in the List"));
    deleted->setCheckable(true);
    deleted->setChecked(Preferences::showsDeleted());
    rules_->setShowsDeleted(deleted->isChecked());
    connect(deleted, &QAction::toggled, this, [this](bool shown) {
        rules_->setShowsDeleted(shown);
        Preferences::setShowsDeleted(shown);
    });
    menu->addSeparator();
    menu->addAction(icon("breakpoint"), tr("&Breakpoints"), Qt::Key_F9, this, [this] {
        reveal(View::Breakpoints, {});
        docks_.breakpoints->widget()->setFocus();
    });
    menu->addAction(icon("note"), tr("&Note on This Step"), Qt::CTRL | Qt::Key_M, this, [this] {
        workspace_->open(View::Step);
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
    addView(menu, View::Editor, tr("&Edit the Problem"), Qt::CTRL | Qt::Key_0);
    menu->addAction(tr("&Close the Tab"), QKeySequence::Close, workspace_, &Workspace::closeCurrentTab);
    menu->addSeparator();
    QMenu* panels = menu->addMenu(tr("&Panels"));
    for (const QDockWidget* dock : docks_.all())
        panels->addAction(dock->toggleViewAction());
    menu->addAction(tr("&Reset the Layout"), this, &MainWindow::resetLayout)->setObjectName("reset-layout");
    menu->addSeparator();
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
    bar->addAction(teaching_->presentAction());
    for (QAction* action : {files_->openAction(), files_->saveAction(), examples_, teaching_->presentAction()})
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
