#include "session/session.hpp"

namespace joinery::ui {

Session::Session() {
    const auto markModified = [this] { document_.setModified(true); };
    QObject::connect(&runs_, &Runs::edited, &document_, markModified);
    QObject::connect(&player_, &Player::answered, &document_, markModified);
    QObject::connect(&player_, &Player::engineStarted, &assignment_, &Assignment::noteHandOver);
    QObject::connect(&setup_, &Setup::refused, &navigator_, &Navigator::notify);
    QObject::connect(&player_, &Player::failed, &navigator_, &Navigator::notify);
}

void Session::open(const QString& text, const QString& title, const QString& path) {
    player_.stop();
    player_.setBreakpoints({});
    setup_.reset();
    assignment_.end();
    document_.open(text, title, path);
}

void Session::openExercise(Exercise exercise) {
    open(QString::fromStdString(exercise.problemText), QString::fromStdString(exercise.title));
    document_.finishReading();
    assignment_.begin(std::move(exercise));
}

} // namespace joinery::ui
