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
    connect(&session.runs(), &Runs::runExtended, pacer, &Pacer::request);
    for (const auto signal : {&Player::playingChanged, &Player::questionChanged})
        connect(&session.player(), signal, pacer, &Pacer::request);
    connect(&session.document(), &Document::problemChanged, pacer, &Pacer::request);
    connect(&session.assignment(), &Assignment::changed, pacer, &Pacer::request);
    connect(&session.setup(), &Setup::modeChanged, pacer, &Pacer::request);
    connect(&session.runs(), &Runs::cursorMoved, this, [this] { stopped_ = false; });
    connect(&session.player(), &Player::stopped, this, [this, pacer] {
        stopped_ = true;
        pacer->request();
    });
}

QString StatusLine::standing() const {
    return standing_->text();
}

void StatusLine::refresh() {
    standing_->setText(session_.assignment().takesAnswer() && !session_.player().isPlaying()
                           ? tr("Type your answer, and have it checked.")
                       : session_.runs().run().size() == 0 && !session_.player().isPlaying() ? describeProblem()
                                                                                             : describeRun());
    const std::size_t waiting =
        session_.runs().cursor() == 0 || (session_.runs().atEnd() && session_.runs().run().verdict() &&
                                          session_.runs().run().outcome().status != Status::Proved)
            ? 0
            : session_.runs().run()[session_.runs().currentStep()].waiting;
    counts_->setVisible(session_.runs().reached() > 0 && !session_.assignment().takesAnswer());
    const QString counts = tr("Step %1 of %2  ·  Rules: %3  ·  Equations: %4")
                               .arg(Wording::count(session_.runs().cursor()), Wording::count(session_.runs().reached()),
                                    Wording::count(session_.runs().state().rules.size()),
                                    Wording::count(session_.runs().state().equations.size()));
    counts_->setText(
        session_.setup().isByHand() ? counts : counts + "  ·  " + tr("Waiting pairs: %1").arg(Wording::count(waiting)));
}

QString StatusLine::describeProblem() const {
    if (session_.document().isReading())
        return tr("Reading the problem…");
    if (!session_.document().error().isEmpty())
        return session_.document().error();
    if (session_.document().problem() == nullptr)
        return tr("Choose an example, open a file, or type some equations.");
    return session_.document().problem()->goal ? tr("Ready. Run completes these equations, and Prove settles the goal.")
                                               : tr("Ready. Press Run to complete these equations.");
}

QString StatusLine::describeRun() const {
    const Status status = session_.runs().run().outcome().status;
    const QString rules = Wording::rules(session_.runs().state().rules.size());
    if (session_.player().isPlaying())
        return tr("Running…");
    if (session_.setup().isOfOtherProblem())
        return tr("The panels show “%1”, a run of an earlier text.").arg(session_.runs().current().name);
    if (session_.player().question() != nullptr)
        return tr("Waiting for your answer");
    if (status != Status::Running && session_.runs().atEnd()) {
        if (status == Status::Complete || status == Status::GroundComplete)
            return tr("%1: %2, checked")
                .arg(session_.runs().run().theory().empty() ? Wording::name(status) : tr("Complete modulo AC"), rules);
        return Wording::name(status);
    }
    if (session_.setup().isByHand())
        return tr("By hand: select an equation or a rule, and choose an inference.");
    if (session_.runs().cursor() < session_.runs().reached())
        return tr("Looking back. Run plays on from here.");
    return stopped_ ? tr("Stopped. Run goes on from here.") : tr("Paused");
}

} // namespace joinery::ui
