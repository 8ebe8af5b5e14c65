#include "steps/step_panel.hpp"

#include "session/session.hpp"
#include "steps/sentence.hpp"
#include "steps/step_picture.hpp"

#include <QVBoxLayout>

namespace joinery::ui {
namespace {

constexpr double sentenceScale = 1.2;

/// The problem's equations, for the time before the first step.
Picture problemPicture(const Problem& problem, const QString& invitation) {
    constexpr std::size_t most = 12;
    Picture list;
    double y = 0;
    for (const Axiom& axiom : std::span(problem.axioms).first(std::min(problem.axioms.size(), most))) {
        const auto side = [&](const Term& term) { return termText(problem.signature, term, {}, 50); };
        list.addText({-20, y}, side(axiom.equation.lhs), Qt::AlignRight | Qt::AlignVCenter, 18);
        list.addText({0, y}, mathText(axiom.direction == Direction::Fixed ? "→" : "="), Qt::AlignCenter, 18);
        list.addText({20, y}, side(axiom.equation.rhs), Qt::AlignLeft | Qt::AlignVCenter, 18);
        y += 32;
    }
    if (problem.axioms.size() > most)
        list.addText({0, y}, mathText("⋮"));
    return column({list, paragraphPicture(Text(invitation).inked(Ink::Muted), 420, Qt::AlignHCenter, captionSize)}, 26);
}

} // namespace

StepPanel::StepPanel(Session& session, QWidget* parent)
    : QWidget(parent), session_(session), sentence_(new TextLabel(this)), view_(new PictureView(this)) {
    setBackgroundRole(QPalette::Base);
    setAutoFillBackground(true);
    sentence_->setObjectName("stepSentence");
    sentence_->setAccessibleName(tr("What this step does"));
    sentence_->setAlignment(Qt::AlignLeft | Qt::AlignTop);
    sentence_->setContentsMargins(16, 10, 16, 0);
    // Two lines are always kept and a long formula never widens the panel, so that the picture holds still.
    sentence_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    view_->setObjectName("stepPicture");
    view_->setAccessibleName(tr("Picture of this step"));
    view_->setPlaceholder(tr("Type some equations or choose an example. Each step of the run is drawn here."));
    setMagnification(1);

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(sentence_);
    layout->addWidget(view_, 1);

    connect(sentence_, &QLabel::linkActivated, &session.navigator(), &Navigator::follow);
    connect(view_, &PictureView::linkActivated, &session.navigator(), &Navigator::follow);
    connect(&session.runs(), &Runs::cursorMoved, this, &StepPanel::refresh);
    connect(&session.document(), &Document::problemChanged, this, &StepPanel::refresh);

    connect(&session.runs(), &Runs::runExtended, this, [this] {
        if (awaitsFate_)
            refresh();
    });
    connect(&sentenceJob_, &LatestJob::failed, this, [this] {
        if (session_.runs().cursor() > 0)
            sentence_->setContent(stepLabel(session_.runs().run(), session_.runs().currentStep()));
    });
}

void StepPanel::setResultHidden(bool hidden) {
    if (std::exchange(resultHidden_, hidden) != hidden)
        refresh();
}

void StepPanel::setMagnification(double factor) {
    sentence_->setMagnification(sentenceScale * factor);
    sentence_->setMinimumHeight(qRound(QFontMetricsF(sentence_->font()).height() * 2.4) + 10);
    view_->setLargestFit(1.2 * factor);
}

void StepPanel::showEvent(QShowEvent* /*event*/) {
    refresh();
}

void StepPanel::refresh() {
    if (!isVisible())
        return;
    const Run& run = session_.runs().run();
    const StepId id = session_.runs().currentStep();
    if (std::exchange(shown_, id) != id)
        view_->fit();
    awaitsFate_ = id != StepId::None && makesEquation(run[id].kind) && run[id].kind != StepKind::Axiom;
    showSentence(id);
    if (id != StepId::None) {
        view_->setExportName(QString("step-%1").arg(raw(id) + 1));
        view_->build([run, id, hidden = resultHidden_](const Unfolded& unfolded, const std::stop_token&) {
            return stepPicture(run, id, {unfolded, hidden});
        });
    } else if (run.problem().axioms.empty()) {
        view_->clear();
    } else {
        view_->setExportName("problem");
        view_->build(
            [run, invitation = tr("Run the completion, or take one step at a time. Each step is drawn here.")](
                const Unfolded&, const std::stop_token&) { return problemPicture(run.problem(), invitation); });
    }
}

void StepPanel::showSentence(StepId id) {
    if (id == StepId::None) {
        sentenceJob_.cancel();
        sentence_->setContent(
            session_.runs().run().problem().axioms.empty()
                ? Text()
                : Text(tr("Completion turns these equations into rules that give every term one normal form.")));
        return;
    }
    const Text heading = Text(tr("Step %1.").arg(raw(id) + 1)).bold() + QString(" ");
    sentenceJob_.request(
        [this, run = session_.runs().run(), id, heading, hidden = resultHidden_](const std::stop_token&) {
            const Text text = heading + (hidden ? stepQuestion(run, id) : stepSentence(run, id));
            return LatestJob::Delivery([this, text] { sentence_->setContent(text); });
        });
}

} // namespace joinery::ui
