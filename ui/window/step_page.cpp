#include "window/step_page.hpp"

#include "debugger/step_bar.hpp"
#include "ordering/question_panel.hpp"
#include "session/session.hpp"
#include "window/step_or_result.hpp"

#include <QBoxLayout>

namespace joinery::ui {

StepPage::StepPage(Session& session, QWidget* parent) : QStackedWidget(parent) {
    auto* step = new QWidget(this);
    auto* layout = new QVBoxLayout(step);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(new StepOrResult(session, step), 1);
    bar_ = new StepBar(session, step);
    layout->addWidget(bar_);
    addWidget(step);
    addWidget(new QuestionPanel(session, this));
    const auto follow = [this, &session] { setCurrentIndex(session.player().question() != nullptr ? 1 : 0); };
    follow();
    connect(&session.player(), &Player::questionChanged, this, follow);
}

} // namespace joinery::ui
