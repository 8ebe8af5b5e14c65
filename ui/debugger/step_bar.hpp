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

    /// Another way to go on: an equation as the next rule, after `base` steps.
    struct Orientation {
        std::size_t base = 0;
        Move move;
        Equation rule;
        QString branch;
        bool reverses = false;
        std::variant<LogPtr, Message> made;
    };

private:
    void refresh();
    void fillMenu();
    void addOrientations(std::vector<Orientation> orientations);
    void branchWith(const Orientation& orientation);

    Session& session_;
    QLineEdit* note_;
    QPushButton* whatIf_;
    QMenu* menu_;
    LatestJob job_;
};

} // namespace joinery::ui
