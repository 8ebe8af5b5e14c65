#pragma once

// Everything that the window shows is a function of a run, a cursor into it and a selection. The session owns the parts
// that hold those. Views read the parts, call them and listen to them; they never talk to each other.

#include "session/assignment.hpp"
#include "session/document.hpp"
#include "session/fact_selection.hpp"
#include "session/history.hpp"
#include "session/navigator.hpp"
#include "session/player.hpp"
#include "session/runs.hpp"
#include "session/setup.hpp"

namespace joinery::ui {

class Session {
public:
    Session();

    /// Starts afresh: no runs, nothing modified. Whoever calls this has asked about unsaved work.
    void open(const QString& text, const QString& title = {}, const QString& path = {});

    /// Like `open`, with the problem of the exercise.
    void openExercise(Exercise exercise);

    Document& document() { return document_; }
    const Document& document() const { return document_; }
    Runs& runs() { return runs_; }
    const Runs& runs() const { return runs_; }
    FactSelection& selection() { return selection_; }
    const FactSelection& selection() const { return selection_; }
    Navigator& navigator() { return navigator_; }
    Setup& setup() { return setup_; }
    const Setup& setup() const { return setup_; }
    Player& player() { return player_; }
    const Player& player() const { return player_; }

    History& history() { return history_; }
    Assignment& assignment() { return assignment_; }
    const Assignment& assignment() const { return assignment_; }

private:
    // A part knows only those before it. It connects to them before any view can, so views find it up to date.
    Document document_;
    Runs runs_;
    FactSelection selection_{runs_};
    Navigator navigator_{runs_, selection_};
    Setup setup_{document_, runs_};
    Player player_{runs_, setup_};
    History history_{document_, runs_, setup_};
    Assignment assignment_{document_, setup_};
};

} // namespace joinery::ui
