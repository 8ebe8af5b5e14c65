#pragma once

#include "picture/text.hpp"

#include <QWidget>

class QBoxLayout;
class QLineEdit;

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
    void askName(const Question& question, QBoxLayout& layout);

    Session& session_;
    TextLabel* sentence_;
    QWidget* body_ = nullptr;
};

} // namespace joinery::ui
