#pragma once

#include <QStackedWidget>

namespace joinery::ui {

class Session;
class StepBar;

/// The first tab: the picture of the step over its bar, or the engine's question while there is one.
class StepPage : public QStackedWidget {
public:
    explicit StepPage(Session& session, QWidget* parent = nullptr);

    StepBar& bar() const { return *bar_; }

private:
    StepBar* bar_ = nullptr;
};

} // namespace joinery::ui
