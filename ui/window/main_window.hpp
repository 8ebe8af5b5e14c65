#pragma once

#include "session/session.hpp"
#include "window/tool_table.hpp"

#include <QMainWindow>

namespace joinery::ui {

class FileController;
class Panels;
class Presentation;
class RunControls;
class Teaching;
class Workspace;
struct Example;

/// The panels around the workspace, the menus and the tool bar. It holds no state of its own besides its layout, so a
/// new window on the same session can take its place, as when the language changes.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    explicit MainWindow(Session& session);
    ~MainWindow() override;

    FileController& files() const { return *files_; }
    Workspace& workspace() const { return *workspace_; }
    /// Takes the size and layout that the user last had.
    void restoreLayout();
    void saveLayout() const;
    void resetLayout();

signals:
    void languageChanged();

protected:
    void closeEvent(QCloseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void showEvent(QShowEvent* event) override;

private:
    void followRoom();
    void present();
    void connectEditor();
    /// Tells the user if an exercise withholds it.
    bool mayShow(View view);
    void reveal(View view, const QString& argument);
    void openExample(const Example& example);
    void showTitle();

    // In main_window_menus.cpp
    void makeMenus();
    QAction* addView(QMenu* menu, View view, const QString& text, const QKeySequence& key = {},
                     const QString& argument = {});
    void addTools(QMenu* menu, MenuGroup group);
    void fillFileMenu(QMenu* menu);
    void fillExportMenu(QMenu* menu);
    void fillEditMenu(QMenu* menu);
    void fillTeachMenu(QMenu* menu);
    void addTextSizes(QMenu* menu);
    void fillDebugMenu(QMenu* menu);
    void fillToolsMenu(QMenu* menu);
    void fillViewMenu(QMenu* menu);
    void fillThemeMenu(QMenu* menu);
    void fillLanguageMenu(QMenu* menu);
    void fillHelpMenu(QMenu* menu);
    void makeToolBar();
    void askForStep();

    Session& session_;
    FileController* files_;
    Teaching* teaching_;
    RunControls* controls_;
    Workspace* workspace_;
    Panels* panels_;
    Presentation* presentation_;
    QAction* examples_ = nullptr;
    QAction* present_ = nullptr;
    bool shown_ = false;
    bool sized_ = false;
};

} // namespace joinery::ui
