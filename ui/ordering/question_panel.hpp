#pragma once

#include "completion/forecast.hpp"
#include "jobs/latest_job.hpp"
#include "picture/text.hpp"

#include <QWidget>

class QBoxLayout;
class QPushButton;

namespace joinery {
struct Question;
}

namespace joinery::ui {

class Session;
class TextLabel;

/// Puts the engine's question to the user: which way an equation is to go, or what a new symbol is called. It wants
/// the room of the step's picture while `Player::question()` is not null.
class QuestionPanel : public QWidget {
    Q_OBJECT

public:
    explicit QuestionPanel(Session& session, QWidget* parent = nullptr);

    const Text& sentence() const;

private:
    void refresh();
    void askDirection(const Question& question, QBoxLayout& layout);
    QWidget* makeDirection(const Question& question, bool reversed);
    void showForecasts(const std::array<std::optional<Forecast>, 2>& forecasts, bool engineReverses);
    void askName(const Question& question, QBoxLayout& layout);

    Session& session_;
    TextLabel* sentence_;
    QWidget* body_ = nullptr;
    std::array<TextLabel*, 2> outlooks_{}; ///< by whether the direction is reversed
    std::array<QPushButton*, 2> choices_{};
    LatestJob forecasting_;
};

} // namespace joinery::ui
