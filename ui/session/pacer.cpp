#include "session/pacer.hpp"

#include "session/session.hpp"

#include <QEvent>
#include <QWidget>

namespace joinery::ui {

Pacer::Pacer(Session& session, QWidget* view, std::function<void()> refresh, int milliseconds)
    : QObject(view), session_(session), view_(view), refresh_(std::move(refresh)) {
    rest_.setSingleShot(true);
    rest_.setInterval(milliseconds);
    view->installEventFilter(this);
    connect(&rest_, &QTimer::timeout, this, &Pacer::flush);
    connect(&session.runs(), &Runs::cursorMoved, this, &Pacer::request);
    connect(&session.player(), &Player::playingChanged, this, &Pacer::flush);
}

void Pacer::request() {
    stale_ = true;
    if (!rest_.isActive() || !session_.player().isPlaying())
        flush();
}

void Pacer::flush() {
    if (!stale_ || !view_->isVisible())
        return;
    stale_ = false;
    rest_.start();
    refresh_();
}

bool Pacer::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() == QEvent::Show)
        flush();
    return false;
}

} // namespace joinery::ui
