#pragma once

#include "session/navigator.hpp"

#include <QKeySequence>
#include <QString>

#include <cstdint>
#include <functional>
#include <optional>
#include <vector>

class QWidget;

namespace joinery::ui {

class Workspace;

/// A group of neighbouring items in the menu bar.
enum class MenuGroup : std::uint8_t { None, File, Rules, Branches, Rewriting, Checks, Strategy, View };

/// Which panels stand around a view.
enum class Room : std::uint8_t {
    Run,     ///< all of them
    Cursor,  ///< those on the left, and the timeline
    Problem, ///< only the text
    Whole,
};

/// A view that the workspace shows in a tab.
struct Tool {
    View view = View::Step;
    QString title; ///< of the tab
    std::function<QWidget*(Workspace&)> make;
    Room room = Room::Problem;
    /// The view whose tab it shares. It then has no title and makes nothing.
    std::optional<View> host;
    /// Hands the page the argument of `Navigator::reveal`, if it takes one.
    std::function<void(QWidget* page, const QString& argument)> instruct;

    MenuGroup group = MenuGroup::None;
    QString command; ///< the menu's item
    QKeySequence key;
    const char* icon = nullptr;
    QString argument; ///< what the menu's item passes
};

/// In the current language, and within a group in the order of the menu.
std::vector<Tool> toolTable();
/// None for a view that is no tab.
std::optional<Tool> toolFor(View view);

} // namespace joinery::ui
