#include "session/assignment.hpp"

#include "session/document.hpp"

#include <QCoreApplication>

namespace joinery::ui {

void Assignment::begin(Exercise exercise, SavedWork work) {
    work_ = std::move(work);
    work_.exercise = exercise.source;
    exercise_ = std::make_shared<const Exercise>(std::move(exercise));
    modeBefore_ = setup_.mode();
    if (!work_.handedOver)
        setup_.setMode(takesAnswer() ? Mode::Automatic : Mode::ByHand);
    setup_.setHandsOnly(exercise_->withheld.handOver || (exercise_->withheld.tools && takesAnswer()));
    emit changed();
}

void Assignment::end() {
    if (!std::exchange(exercise_, nullptr))
        return;
    work_ = {};
    setup_.setHandsOnly(false);
    setup_.setMode(modeBefore_);
    emit changed();
}

bool Assignment::allows(View view) const {
    switch (view) {
    case View::Gallery:
    case View::Editor:
        return true;
    case View::Exercise:
        return takesAnswer();
    case View::Search:
    case View::Criteria:
    case View::Goal:
    case View::Landscape:
        // These run the engine, which would count as handing a completion over.
        return !exercise_ || (takesAnswer() && !withheld().tools && !withheld().handOver);
    case View::Step:
    case View::ByHand:
    case View::Story:
    case View::Precedence:
    case View::Lifetimes:
    case View::Ancestry:
    case View::Branches:
        return !withheld().tools || !takesAnswer();
    default:
        return !withheld().tools;
    }
}

void Assignment::setDraft(const QString& draft) {
    if (work_.draft == draft.toStdString())
        return;
    work_.draft = draft.toStdString();
    document_.setModified(true);
    emit worked();
}

void Assignment::noteAnswer(const QString& answer) {
    if (work_.answers.empty() || work_.answers.back() != answer.toStdString())
        work_.answers.push_back(answer.toStdString());
    document_.setModified(true);
    emit worked();
}

void Assignment::noteHint() {
    ++work_.hints;
    emit worked();
}

void Assignment::noteHandOver() {
    work_.handedOver = exercise_ != nullptr;
}

std::string windowLanguage() {
    //: The code of your language, such as "de". It chooses among the texts of a lesson or an exercise.
    return QCoreApplication::translate("joinery::ui::Assignment", "en").toStdString();
}

} // namespace joinery::ui
