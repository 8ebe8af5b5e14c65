#include "tools/divergence_watch.hpp"

#include "jobs/background.hpp"
#include "session/session.hpp"

namespace joinery::ui {

DivergenceWatch& DivergenceWatch::of(Session& session) {
    auto* known = session.findChild<DivergenceWatch*>({}, Qt::FindDirectChildrenOnly);
    return known != nullptr ? *known : *new DivergenceWatch(session);
}

DivergenceWatch::DivergenceWatch(Session& session) : QObject(&session), session_(session) {
    constexpr int betweenLooks = 500;
    pause_.setSingleShot(true);
    pause_.setInterval(betweenLooks);
    pause_.start();
    connect(&pause_, &QTimer::timeout, this, &DivergenceWatch::look);
    connect(&session, &Session::runReplaced, this, [this] {
        job_.cancel();
        seen_ = 0;
        take(std::nullopt);
    });
    for (const auto signal : {&Session::cursorMoved, &Session::runExtended})
        connect(&session, signal, this, [this] {
            if (!pause_.isActive())
                pause_.start();
        });
}

void DivergenceWatch::look() {
    const Status status = session_.run().outcome().status;
    if (status != Status::Running && status != Status::TooLarge) {
        job_.cancel();
        return take(std::nullopt);
    }
    if (job_.busy())
        return pause_.start();
    const std::size_t reached = session_.reached();
    if (std::exchange(seen_, reached) == reached)
        return;
    const auto work = [run = session_.run(), reached](const std::stop_token& stop) {
        return findDivergence(run.prefix(reached), stop);
    };
    inBackground(job_, work, [this](std::optional<Divergence> finding) { take(std::move(finding)); });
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
    if (session_.run()[choice].kind != StepKind::Order) {
        session_.goTo(choice);
        return session_.reveal(View::Settings);
    }
    session_.seek(raw(choice));

    Settings settings = session_.run().settings();
    settings.ask = true;
    if (!session_.branch(std::move(settings), tr("Another choice")))
        return;
    session_.reveal(View::Step);
    session_.play();
}

} // namespace joinery::ui
