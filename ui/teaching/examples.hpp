#pragma once

#include <QString>

#include <vector>

namespace joinery::ui {

/// The part of the window in which an example is at home.
enum class Activity : std::uint8_t { Complete, Prove, Terminate, Confluence, Rewrite };

struct Example {
    QString id;    ///< its file is :/examples/ID.eqs
    QString topic; ///< translated, like the title and the line
    QString title;
    QString watchFor;
    Activity activity = Activity::Complete;
    QString term; ///< for `Rewrite`: a term to start from

    /// The problem, in .eqs syntax.
    QString text() const;
};

/// By topic, "Groups" first.
std::vector<Example> examples();

} // namespace joinery::ui
