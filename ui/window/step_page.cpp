#include "window/step_page.hpp"

#include "debugger/step_or_result.hpp"
#include "ordering/question_panel.hpp"
#include "session/session.hpp"

namespace joinery::ui {

StepPage::StepPage(Session& session, QWidget* parent) : QStackedWidget(parent), step_(new StepOrResult(session, this)) {
    addWidget(step_);
    addWidget(new QuestionPanel(session, this));
    const auto follow = [this, &session] { setCurrentIndex(session.player().question() != nullptr ? 1 : 0); };
    follow();
    connect(&session.player(), &Player::questionChanged, this, follow);
}

} // namespace joinery::ui
