#pragma once

#include "completion/by_hand.hpp"
#include "jobs/latest_job.hpp"

#include <QWidget>

class QLineEdit;
class QMenu;
class QPushButton;

namespace joinery::ui {

class Session;

/// What the user can do with the step at the cursor: write a note on it, or ask what would have happened otherwise.
class StepBar : public QWidget {
    Q_OBJECT

public:
    explicit StepBar(Session& session, QWidget* parent = nullptr);

    QMenu* whatIfMenu() const { return menu_; }
    void editNote();

private:
    void refresh();
    void fillMenu();
    void offerReversal();
    void offerEquations();
    /// Makes the move after `base` steps, as the start of a new branch, and plays on.
    void branchWith(std::size_t base, const Move& move, const QString& name);

    Session& session_;
    QLineEdit* note_;
    QPushButton* whatIf_;
    QMenu* menu_;
    LatestJob job_;
};

} // namespace joinery::ui
