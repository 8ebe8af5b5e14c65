#include "session/session.hpp"

namespace joinery::ui {

Session::Session() {
    const auto markModified = [this] { document_.setModified(true); };
    QObject::connect(&runs_, &Runs::edited, &document_, markModified);
    QObject::connect(&player_, &Player::answered, &document_, markModified);
    QObject::connect(&setup_, &Setup::refused, &navigator_, &Navigator::notify);
    QObject::connect(&player_, &Player::failed, &navigator_, &Navigator::notify);
}

void Session::open(const QString& text, const QString& title, const QString& path) {
    player_.stop();
    player_.setBreakpoints({});
    setup_.reset();
    document_.open(text, title, path);
}

} // namespace joinery::ui
