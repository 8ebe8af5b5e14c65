#include "window/status_line.hpp"

#include "models/wording.hpp"
#include "session/pacer.hpp"
#include "session/player.hpp"
#include "session/session.hpp"
#include "tools/element_count.hpp"

#include <QLabel>

namespace joinery::ui {

StatusLine::StatusLine(Session& session, QWidget* parent)
    : QStatusBar(parent), session_(session), standing_(new QLabel(this)), counts_(new QLabel(this)) {
    standing_->setTextFormat(Qt::PlainText);
    standing_->setAccessibleName(tr("Status"));
    standing_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    standing_->setIndent(6);
    setSizeGripEnabled(false);
    addWidget(standing_, 1);
    addPermanentWidget(new ElementCount(session, this));
    counts_->setContentsMargins(8, 0, 6, 0);
    addPermanentWidget(counts_);

    auto* pacer = new Pacer(session, this, [this] { refresh(); });
    for (const auto signal : {&Session::runExtended, &Session::playingChanged, &Session::problemChanged,
                              &Session::questionChanged, &Session::modeChanged})
        connect(&session, signal, pacer, &Pacer::request);
    connect(&session, &Session::cursorMoved, this, [this] { stopped_ = false; });
    connect(&session.player(), &Player::stopped, this, [this, pacer] {
        stopped_ = true;
        pacer->request();
    });
}

QString StatusLine::standing() const {
    return standing_->text();
}

void StatusLine::refresh() {
    standing_->setText(session_.run().size() == 0 && !session_.isPlaying() ? describeProblem() : describeRun());
    // Pairs whose parents have gone are dropped without a step, so the last step may still count some.
    const Status status = session_.atEnd() ? session_.run().outcome().status : Status::Running;
    const bool exhausted =
        status == Status::Complete || status == Status::GroundComplete || status == Status::Disproved;
    const std::size_t waiting =
        session_.cursor() == 0 || exhausted ? 0 : session_.run()[session_.currentStep()].waiting;
    counts_->setVisible(session_.reached() > 0);
    counts_->setText(tr("Step %1 of %2  ·  Rules: %3  ·  Equations: %4  ·  Waiting pairs: %5")
                         .arg(Wording::count(session_.cursor()), Wording::count(session_.reached()),
                              Wording::count(session_.state().rules.size()),
                              Wording::count(session_.state().equations.size()), Wording::count(waiting)));
}

QString StatusLine::describeProblem() const {
    if (session_.isReading())
        return tr("Reading the problem…");
    if (!session_.problemError().isEmpty())
        return session_.problemError();
    if (session_.problem() == nullptr)
        return tr("Choose an example, open a file, or type some equations.");
    return tr("Ready. Press Run to complete these equations.");
}

QString StatusLine::describeRun() const {
    const Status status = session_.run().outcome().status;
    const QString rules = Wording::rules(session_.state().rules.size());
    if (session_.isPlaying())
        return tr("Running…");
    if (session_.question() != nullptr)
        return tr("Waiting for your answer");
    if (status != Status::Running && session_.atEnd()) {
        if (status == Status::Complete || status == Status::GroundComplete)
            return tr("%1: %2, checked").arg(Wording::name(status), rules);
        return Wording::name(status);
    }
    if (session_.mode() == Mode::ByHand)
        return tr("By hand: select an equation or a rule, and choose an inference.");
    if (session_.cursor() < session_.reached())
        return tr("Looking back. Run plays on from here.");
    return stopped_ ? tr("Stopped. Run goes on from here.") : tr("Paused");
}

} // namespace joinery::ui
