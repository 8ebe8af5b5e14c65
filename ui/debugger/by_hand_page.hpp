#pragma once

#include "debugger/by_hand_moves.hpp"

#include <QWidget>

class QPushButton;

namespace joinery::ui {

class FactList;
class PictureView;
class ProgressGrid;
class Session;
class TextLabel;

/// The workspace of completion by hand: the inferences, the equations and rules that they apply to, the picture of the
/// last step, and the overlaps that are done and open.
class ByHandPage : public QWidget {
    Q_OBJECT

public:
    explicit ByHandPage(Session& session, QWidget* parent = nullptr);

    bool busy() const { return moves_->busy() || tallying_.busy(); }
    const Text& sentence() const;

private:
    QPushButton* addButton(QLayout& row, const char* name, const QString& label, const QString& tip,
                           const QList<QKeySequence>& keys);
    void addInferences(QLayout& row);
    void addHelp(QLayout& row);
    QWidget* makeGrid();
    void joinSelections();
    void refresh();
    void showLastStep();
    void tally();
    void select(const Chosen& chosen);

    Session& session_;
    ByHandMoves* moves_;
    TextLabel* sentence_;
    FactList* equations_;
    FactList* rules_;
    PictureView* picture_;
    ProgressGrid* grid_;
    TextLabel* gridTitle_;
    TextLabel* ordering_;
    LatestJob tallying_;
    bool selecting_ = false; ///< the selection is being set, not by the user
};

} // namespace joinery::ui
