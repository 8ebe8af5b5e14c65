#pragma once

#include "run/step.hpp"

#include <QUndoStack>

#include <span>

namespace joinery::ui {

class Document;
class Runs;
class Setup;

/// The one Undo: edits of the text, those made in the signature table, and moves by hand, in the order made.
class History : public QUndoStack {
    Q_OBJECT

public:
    History(Document& document, Runs& runs, Setup& setup);

    /// Adds the steps at the cursor, as one move that can be taken back.
    void addMove(std::span<const LogPtr> logs, const QString& name);

private:
    Runs& runs_;
    Setup& setup_;
};

} // namespace joinery::ui
