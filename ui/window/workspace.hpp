#pragma once

#include "session/session.hpp"

#include <QWidget>

class QBoxLayout;
class QStackedWidget;
class QTabWidget;

namespace joinery::ui {

class Banner;
class RemedyBar;
class StepBar;
struct Example;

/// The middle of the window: the step's picture and the large tools as tabs, under the strips that have something to
/// say.
class Workspace : public QWidget {
    Q_OBJECT

public:
    explicit Workspace(Session& session, QWidget* parent = nullptr);

    /// Makes the view's tab if need be, and brings it to the front. False for a view that is no tab.
    bool open(View view, const QString& argument = {});
    /// Null unless the view's tab is open.
    QWidget* page(View view) const;
    void closeCurrentTab();
    /// Puts a strip above the others.
    void addStrip(QWidget* strip);
    Banner& notice() const { return *notice_; }
    StepBar& stepBar() const { return *stepBar_; }
    /// What a view is called, in a tab and in a menu.
    static QString titleOf(View view);

signals:
    void exampleChosen(const joinery::ui::Example& example);
    void lessonChosen(const QString& path);
    void searchingChanged(bool searching);

private:
    QWidget* makeStepPage();
    QWidget* makePage(View view);
    void addTab(QWidget* page, const QString& title);
    void closeTab(int index);
    void listenForNotices();
    void listenForDoubts();
    void showDoubts();

    Session& session_;
    QBoxLayout* strips_;
    Banner* notice_;
    RemedyBar* doubts_;
    bool showsDoubts_ = false;
    QTabWidget* tabs_;
    StepBar* stepBar_ = nullptr;
    std::map<View, QWidget*> pages_;
};

} // namespace joinery::ui
