#pragma once

#include "session/navigator.hpp"
#include "window/tool_table.hpp"

#include <QWidget>

#include <map>
#include <optional>

class QBoxLayout;
class QTabWidget;

namespace joinery::ui {

class Banner;
class DivergenceWatch;
class RemedyBar;
class Session;
class StepBar;
struct Example;

/// The middle of the window: the step's picture and the large tools as tabs, which are listed in tool_table.cpp. What
/// there is to say comes and goes below them, where it moves no control.
class Workspace : public QWidget {
    Q_OBJECT

public:
    explicit Workspace(Session& session, QWidget* parent = nullptr);

    /// Makes the view's tab if need be, and brings it to the front. False for a view that is no tab.
    bool open(View view, const QString& argument = {});
    /// Null unless the view's tab is open.
    QWidget* page(View view) const;
    void closeCurrentTab();
    /// Gives the focus to the current tab, or for the step to the window's own keys.
    void takeFocus();
    View currentView() const;
    Room room() const;
    /// For the text of a lesson or an exercise, above the tabs.
    void addHeader(QWidget* strip);
    /// Leaves out what an audience has no use for.
    void setPresented(bool presented);
    Banner& notice() const { return *notice_; }
    StepBar& stepBar() const { return *stepBar_; }
    Session& session() const { return session_; }
    DivergenceWatch& divergenceWatch() const { return *watch_; }

signals:
    void exampleChosen(const joinery::ui::Example& example);
    void lessonChosen(const QString& path);
    void searchingChanged(bool searching);
    void viewChanged();

private:
    struct ShownDoubts {
        bool text = false;
        bool goal = false;

        bool operator==(const ShownDoubts&) const = default;
    };

    void addTab(QWidget* page, const QString& title, bool closable);
    void closeTab(int index);
    void closeTools();
    void followTask();
    void followView();
    void listenForNotices();
    void listenForDoubts();
    void showDoubts();

    Session& session_;
    DivergenceWatch* watch_;
    QBoxLayout* headers_;
    StepBar* stepBar_;
    QWidget* runNews_;
    Banner* notice_;
    RemedyBar* doubts_;
    std::optional<ShownDoubts> shownDoubts_;
    QTabWidget* tabs_;
    std::map<View, QWidget*> pages_;
    bool presented_ = false;
};

} // namespace joinery::ui
