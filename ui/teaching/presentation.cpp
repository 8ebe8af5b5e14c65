#include "teaching/presentation.hpp"

#include "picture/graph_view.hpp"
#include "session/player.hpp"
#include "session/session.hpp"
#include "steps/precedence_graph.hpp"
#include "steps/rules_picture.hpp"
#include "steps/sentence.hpp"
#include "steps/step_panel.hpp"

#include <QGridLayout>
#include <QKeyEvent>

namespace joinery::ui {
namespace {

constexpr std::size_t mostRulesPresented = 14;

} // namespace

Presentation::Presentation(Session& session, QWidget* parent)
    : QWidget(parent, Qt::Window), session_(session), rules_(new PictureView(this)), precedence_(new GraphView(this)),
      footer_(new TextLabel(this)) {
    // Before the step panel connects, so that it never shows a result that is to be hidden.
    connect(&session.runs(), &Runs::cursorMoved, this, &Presentation::follow);
    connect(&session.runs(), &Runs::runExtended, this, &Presentation::refresh);
    connect(&session.navigator(), &Navigator::notice, this,
            [this](const QString& sentence) { footer_->setContent(sentence); });
    step_ = new StepPanel(session, this);

    setWindowTitle(tr("Presentation"));
    setBackgroundRole(QPalette::Base);
    setAutoFillBackground(true);
    rules_->setObjectName("presentedRules");
    rules_->setAccessibleName(tr("Rules"));
    rules_->setPlaceholder(tr("The rules will appear here."));
    precedence_->setAccessibleName(tr("Precedence"));
    footer_->setAlignment(Qt::AlignCenter);
    auto* divider = new QFrame(this);
    divider->setFrameStyle(QFrame::VLine | QFrame::Plain);
    divider->setForegroundRole(QPalette::Mid);

    auto* layout = new QGridLayout(this);
    layout->setContentsMargins(18, 14, 14, 8);
    layout->addWidget(step_, 0, 0, 2, 1);
    layout->addWidget(divider, 0, 1, 2, 1);
    layout->addWidget(rules_, 0, 2);
    layout->addWidget(precedence_, 1, 2);
    layout->addWidget(footer_, 2, 0, 1, 3);
    layout->setColumnStretch(0, 7);
    layout->setColumnStretch(2, 3);
    layout->setRowStretch(0, 2);
    layout->setRowStretch(1, 1);
    for (QWidget* part : std::initializer_list<QWidget*>{step_, rules_, precedence_})
        part->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    // Every key belongs to the presentation, wherever the last click went.
    for (QWidget* child : findChildren<QWidget*>())
        child->setFocusPolicy(Qt::NoFocus);
    setFocusPolicy(Qt::StrongFocus);
    resize(1024, 640);
}

void Presentation::setPredictFirst(bool predict) {
    if (std::exchange(predictFirst_, predict) == predict)
        return;
    setResultHidden(false);
    emit predictFirstChanged(predict);
}

void Presentation::setResultHidden(bool hidden) {
    hidden_ = hidden;
    step_->setResultHidden(hidden);
    refresh();
}

void Presentation::follow() {
    setResultHidden(advancing_ && predictFirst_ && session_.runs().cursor() > 0 &&
                    isPredictable(session_.runs().run()[session_.runs().currentStep()]));
}

void Presentation::advance(bool toNextRule) {
    if (hidden_) {
        setResultHidden(false);
        return;
    }
    advancing_ = true;
    session_.player().forward(toNextRule ? Stride::NewRule : Stride::Inference);
}

void Presentation::keyPressEvent(QKeyEvent* event) {
    const bool far = event->modifiers().testFlag(Qt::ShiftModifier);
    switch (event->key()) {
    case Qt::Key_Right:
    case Qt::Key_Down:
    case Qt::Key_PageDown:
    case Qt::Key_Space:
    case Qt::Key_Return:
        advance(far);
        break;
    case Qt::Key_Left:
    case Qt::Key_Up:
    case Qt::Key_PageUp:
    case Qt::Key_Backspace:
        advancing_ = false;
        session_.player().backward(far ? Stride::NewRule : Stride::Inference);
        break;
    case Qt::Key_Home:
    case Qt::Key_End:
        advancing_ = false;
        session_.runs().seek(event->key() == Qt::Key_Home ? 0 : session_.runs().reached());
        break;
    case Qt::Key_P:
        setPredictFirst(!predictFirst_);
        break;
    case Qt::Key_Escape:
        session_.player().pause();
        close();
        break;
    default:
        QWidget::keyPressEvent(event);
    }
}

void Presentation::resizeEvent(QResizeEvent* /*event*/) {
    const double factor = std::max(1.0, height() / 400.0);
    step_->setMagnification(factor);
    footer_->setMagnification(0.7 * factor + 0.2);
    rules_->setLargestFit(0.75 * factor);
    precedence_->setLargestFit(0.75 * factor);
}

void Presentation::showEvent(QShowEvent* /*event*/) {
    advancing_ = false;
    setResultHidden(false);
}

QString Presentation::standing() const {
    if (session_.player().question() != nullptr)
        return tr("The run waits for your choice in the main window.");
    if (hidden_ || !session_.runs().atEnd())
        return {};
    switch (session_.runs().run().outcome().status) {
    case Status::Running:
        return {};
    case Status::Complete:
        return tr("The system is complete.");
    case Status::GroundComplete:
        return tr("The system is ground-complete.");
    case Status::Proved:
        return tr("The goal is proved.");
    case Status::Disproved:
        return tr("The goal is disproved.");
    default:
        return tr("The run has ended without a complete system.");
    }
}

void Presentation::refresh() {
    if (!isVisible())
        return;
    const std::size_t cursor = session_.runs().cursor() - (hidden_ ? 1 : 0);
    rules_->build([run = session_.runs().run(), cursor](const Unfolded&, const std::stop_token&) {
        return rulesPicture(run, cursor, mostRulesPresented);
    });
    graphJob_.request([this, run = session_.runs().run(), cursor](const std::stop_token&) -> LatestJob::Delivery {
        return [this, graph = precedenceGraph(run, cursor)] { precedence_->setGraph(graph); };
    });
    const QString keys = predictFirst_ ? tr("← → step  ·  Shift: by rules  ·  P: “Predict first” is on  ·  Esc: leave")
                                       : tr("← → step  ·  Shift: by rules  ·  P: predict first  ·  Esc: leave");
    footer_->setContent(Text(standing()).bold() + QString("    ") + Text(keys).inked(Ink::Muted));
}

} // namespace joinery::ui
