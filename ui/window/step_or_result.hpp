#pragma once

#include <QStackedWidget>

namespace joinery::ui {

class PictureView;
class Session;
class TextLabel;

/// The step at the cursor; but at the end of a run that completed, whose last step is mere routine, the final system.
class StepOrResult : public QStackedWidget {
    Q_OBJECT

public:
    explicit StepOrResult(Session& session, QWidget* parent = nullptr);

private:
    void refresh();
    void describeResult();

    Session& session_;
    TextLabel* sentence_;
    PictureView* rules_;
};

} // namespace joinery::ui
