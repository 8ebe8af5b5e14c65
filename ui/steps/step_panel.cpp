#include "steps/step_panel.hpp"

#include "session/session.hpp"
#include "steps/rules_picture.hpp"
#include "steps/sentence.hpp"
#include "steps/step_picture.hpp"

#include <QEvent>
#include <QVBoxLayout>

namespace joinery::ui {
namespace {

constexpr double sentenceScale = 1.2;

int twoLines(const QWidget& panel) {
    return qRound(panel.fontMetrics().height() * sentenceScale * 2.4) + 10;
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
    sentence_->setMagnification(sentenceScale);
    sentence_->setMinimumHeight(twoLines(*this));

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

void StepPanel::setDisclosure(Disclosure disclosure) {
    if (std::exchange(disclosure_, disclosure) != disclosure)
        refresh();
}

void StepPanel::changeEvent(QEvent* event) {
    if (event->type() == QEvent::FontChange)
        sentence_->setMinimumHeight(twoLines(*this));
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
        view_->build([run, id, disclosure = disclosure_](const Unfolded& unfolded, const std::stop_token&) {
            return stepPicture(run, id, {unfolded, disclosure});
        });
    } else if (run.problem().axioms.empty()) {
        view_->clear();
    } else {
        view_->setExportName("problem");
        view_->build([run, invitation = tr("Run the completion, or take one step at a time. Each step is drawn here.")](
                         const Unfolded&, const std::stop_token&) {
            return column({axiomsPicture(run.problem(), 12),
                           paragraphPicture(Text(invitation).inked(Ink::Muted), 420, Qt::AlignHCenter, captionSize)},
                          26);
        });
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
    sentenceJob_.request([this, run = session_.runs().run(), id, heading,
                          hidden = disclosure_ == Disclosure::Question](const std::stop_token&) {
        const Text text = heading + (hidden ? stepQuestion(run, id) : stepSentence(run, id));
        return LatestJob::Delivery([this, text] { sentence_->setContent(text); });
    });
}

} // namespace joinery::ui
