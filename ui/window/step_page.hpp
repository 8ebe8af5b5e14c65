#pragma once

#include <QStackedWidget>

namespace joinery::ui {

class Session;
class StepOrResult;

/// The first tab: the picture of the step, or the engine's question while there is one.
class StepPage : public QStackedWidget {
public:
    explicit StepPage(Session& session, QWidget* parent = nullptr);

    StepOrResult& step() const { return *step_; }

private:
    StepOrResult* step_;
};

} // namespace joinery::ui
