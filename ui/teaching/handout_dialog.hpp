#pragma once

#include "run/run.hpp"

#include <QDialog>

class QCheckBox;
class QSpinBox;

namespace joinery::ui {

/// Asks which steps a handout is to have.
class HandoutDialog : public QDialog {
    Q_OBJECT

public:
    /// It offers the steps before the cursor at first.
    HandoutDialog(Run run, std::size_t cursor, QWidget* parent);

    const Run& run() const { return run_; }
    std::vector<StepId> steps() const;
    /// After the last step of the range.
    std::size_t lastCursor() const;

private:
    Run run_;
    QSpinBox* first_;
    QSpinBox* last_;
    QCheckBox* rulesOnly_;
};

} // namespace joinery::ui
