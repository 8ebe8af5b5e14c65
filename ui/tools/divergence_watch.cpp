#include "tools/divergence_watch.hpp"

#include "jobs/background.hpp"
#include "session/session.hpp"

namespace joinery::ui {

DivergenceWatch::DivergenceWatch(Session& session, QObject* parent) : QObject(parent), session_(session) {
    constexpr int betweenLooks = 500;
    pause_.setSingleShot(true);
    pause_.setInterval(betweenLooks);
    pause_.start();
    connect(&pause_, &QTimer::timeout, this, &DivergenceWatch::look);
    connect(&session.runs(), &Runs::runReplaced, this, [this] {
        job_.cancel();
        seen_ = 0;
        take(std::nullopt);
    });
    for (const auto signal : {&Runs::cursorMoved, &Runs::runExtended})
        connect(&session.runs(), signal, this, [this] {
            if (!pause_.isActive())
                pause_.start();
        });
}

void DivergenceWatch::look() {
    const Status status = session_.runs().run().outcome().status;
    if (status != Status::Running && status != Status::Limit) {
        job_.cancel();
        return take(std::nullopt);
    }
    if (job_.busy())
        return pause_.start();
    const std::size_t reached = session_.runs().reached();
    if (std::exchange(seen_, reached) == reached)
        return;
    const auto work = [run = session_.runs().run(), reached](const std::stop_token& stop) {
        return findDivergence(run.prefix(reached), stop);
    };
    inBackground(job_, work, [this](std::optional<Divergence> finding) {
        // Irregular growth comes in waves, and the warning should not.
        if (finding || (finding_ && finding_->regular))
            take(std::move(finding));
    });
}

void DivergenceWatch::take(std::optional<Divergence> finding) {
    if (finding == finding_)
        return;
    finding_ = std::move(finding);
    emit changed();
}

void DivergenceWatch::goBack() {
    if (!finding_)
        return;
    const StepId choice = finding_->choice;
    if (session_.runs().run()[choice].kind != StepKind::Order) {
        session_.runs().goTo(choice);
        return session_.navigator().reveal(View::Settings);
    }
    session_.runs().seek(raw(choice));

    Settings settings = session_.runs().run().settings();
    settings.ask = true;
    if (!session_.setup().branch(std::move(settings), tr("Another choice")))
        return;
    session_.navigator().reveal(View::Step);
    session_.player().play();
}

} // namespace joinery::ui
