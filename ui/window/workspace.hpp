#pragma once

#include "session/navigator.hpp"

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

/// The middle of the window: the step's picture and the large tools as tabs, under the strips that have something to
/// say. The tabs that there can be are listed in tool_table.cpp.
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
    StepBar& stepBar() const;
    Session& session() const { return session_; }
    DivergenceWatch& divergenceWatch() const { return *watch_; }

signals:
    void exampleChosen(const joinery::ui::Example& example);
    void lessonChosen(const QString& path);
    void searchingChanged(bool searching);

private:
    struct ShownDoubts {
        bool text = false;
        bool goal = false;

        bool operator==(const ShownDoubts&) const = default;
    };

    void addTab(QWidget* page, const QString& title);
    void closeTab(int index);
    void listenForNotices();
    void listenForDoubts();
    void showDoubts();

    Session& session_;
    DivergenceWatch* watch_;
    QBoxLayout* strips_;
    Banner* notice_;
    RemedyBar* doubts_;
    std::optional<ShownDoubts> shownDoubts_;
    QTabWidget* tabs_;
    std::map<View, QWidget*> pages_;
};

} // namespace joinery::ui
