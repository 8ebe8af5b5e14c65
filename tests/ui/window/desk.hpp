#pragma once

#include "debugger/by_hand_page.hpp"
#include "debugger/fact_list.hpp"
#include "picture/picture_view.hpp"
#include "session/player.hpp"
#include "steps/step_panel.hpp"
#include "teaching/examples.hpp"
#include "window/main_window.hpp"

#include <QAbstractButton>
#include <QAction>
#include <QTest>
#include <QToolBar>

namespace joinery::test {

/// The real window, used as a person would use it.
struct Desk {
    ui::Session session;
    ui::MainWindow window{session};

    Desk() {
        session.player().setSpeed(ui::Player::flatOut);
        window.show();
        window.activateWindow();
        QApplication::processEvents();
    }

    template <class Widget>
    Widget& find(const QString& name = {}) const {
        return *window.findChild<Widget*>(name);
    }

    /// The visible widget with this accessible name, or null.
    template <class Widget>
    Widget* seen(const QString& name) const {
        for (Widget* widget : window.findChildren<Widget*>())
            if (widget->isVisible() && widget->accessibleName() == name)
                return widget;
        return nullptr;
    }

    /// Clicks the visible button with this text or name. False if there is none.
    [[nodiscard]] bool click(const QString& name) const {
        QApplication::processEvents();
        for (QAbstractButton* button : window.findChildren<QAbstractButton*>())
            if (button->isVisible() && button->isEnabled() &&
                (button->text() == name || button->objectName() == name || button->accessibleName() == name)) {
                QTest::mouseClick(button, Qt::LeftButton);
                return true;
            }
        return false;
    }

    /// Clicks an action's button in the tool bar.
    void press(const char* action) const {
        QTest::mouseClick(find<QToolBar>("tools").widgetForAction(&find<QAction>(action)), Qt::LeftButton);
    }

    static void clickRow(ui::TextList& list, int row) {
        const QModelIndex cell = list.model()->index(row, 0);
        list.scrollTo(cell);
        QTest::mouseClick(list.viewport(), Qt::LeftButton, {}, list.visualRect(cell).center());
    }

    void openExample(const QString& id) {
        const std::vector<ui::Example> all = ui::examples();
        session.open(std::ranges::find(all, id, &ui::Example::id)->text());
    }

    [[nodiscard]] bool settle() const {
        return QTest::qWaitFor([this] { return !session.player().isPlaying(); }, 60'000);
    }

    [[nodiscard]] bool run() const {
        press("run");
        return settle();
    }

    /// Presses a key of "By Hand" in the widget that has the focus, and waits for the move.
    [[nodiscard]] bool move(Qt::Key key, Qt::KeyboardModifiers modifiers = {}) const {
        QTest::keyClick(window.focusWidget(), key, modifiers);
        return QTest::qWaitFor([this] { return !seen<ui::ByHandPage>("Completion by hand")->busy(); });
    }
    QString advice() const { return seen<ui::ByHandPage>("Completion by hand")->sentence().plain(); }

    /// The text of the visible picture with this name, or none.
    QString picture(const QString& name) const {
        const auto* view = seen<ui::PictureView>(name);
        return view == nullptr ? QString() : view->picture().plainText();
    }

    ui::FactList& rules() const { return *seen<ui::FactList>("Rules"); }
    ui::FactList& equations() const { return *seen<ui::FactList>("Equations"); }
    QString sentence() const { return find<ui::StepPanel>().sentence().plain(); }
    Status status() const { return session.runs().run().outcome().status; }
};

} // namespace joinery::test
