#include "window/presentation.hpp"

#include "debugger/step_or_result.hpp"
#include "debugger/story_panel.hpp"
#include "picture/graph_view.hpp"
#include "picture/text_label.hpp"
#include "session/session.hpp"
#include "steps/precedence_graph.hpp"
#include "steps/rules_picture.hpp"
#include "steps/sentence.hpp"
#include "teaching/lesson_panel.hpp"
#include "window/step_page.hpp"
#include "window/workspace.hpp"

#include <QAbstractItemView>
#include <QApplication>
#include <QBoxLayout>
#include <QKeyEvent>

namespace joinery::ui {

Presentation::Presentation(Session& session, Workspace& workspace, LessonPanel& lesson, QWidget* parent)
    : QWidget(parent, Qt::Window), session_(session), workspace_(workspace), lesson_(lesson), columns_(new QHBoxLayout),
      side_(new QWidget(this)), rules_(new PictureView(side_)), precedence_(new GraphView(side_)),
      footer_(new TextLabel(this)) {
    setWindowTitle(tr("Presentation"));
    setBackgroundRole(QPalette::Base);
    setAutoFillBackground(true);
    rules_->setObjectName("presentedRules");
    rules_->setAccessibleName(tr("Rules"));
    rules_->setPlaceholder(tr("The rules will appear here."));
    precedence_->setAccessibleName(tr("Precedence"));
    footer_->setAlignment(Qt::AlignCenter);
    footer_->setMagnification(0.75);
    side_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);

    auto* stack = new QVBoxLayout(side_);
    stack->setContentsMargins({});
    stack->addWidget(rules_, 2);
    auto* story = new StoryPanel(session, side_);
    story->hide();
    stack->addWidget(story, 2);
    stack->addWidget(precedence_, 1);
    // A rule's life story stands in the place of the rules until the next step.
    const auto tell = [this, story](bool told) {
        story->setVisible(told && active_);
        rules_->setHidden(told && active_);
    };
    connect(&session.navigator(), &Navigator::viewWanted, this, [tell](View view) { tell(view == View::Story); });
    connect(&session.runs(), &Runs::cursorMoved, this, [tell] { tell(false); });
    connect(&lesson, &LessonPanel::arrived, this, [this] {
        advancing_ = std::exchange(turning_, false) && workspace_.currentView() == View::Step &&
                     session_.runs().cursor() < session_.runs().run().size();
        follow();
    });
    columns_->addWidget(side_, 3);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(8, 8, 8, 4);
    layout->setSizeConstraint(QLayout::SetNoConstraint);
    layout->addLayout(columns_, 1);
    layout->addWidget(footer_);
    setFocusPolicy(Qt::StrongFocus);

    connect(&session.runs(), &Runs::aboutToSeek, this, [this] { advancing_ = false; });
    connect(&session.runs(), &Runs::cursorMoved, this, &Presentation::follow);
    connect(&workspace, &Workspace::viewChanged, this, &Presentation::refresh);
    connect(rules_, &PictureView::linkActivated, &session.navigator(), &Navigator::follow);
}

void Presentation::begin() {
    if (std::exchange(active_, true))
        return;
    advancing_ = false;
    columns_->insertWidget(0, &workspace_, 7);
    workspace_.setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    workspace_.setPresented(true);
    workspace_.show();
    // Every key belongs to the presentation, wherever the last click went.
    qApp->installEventFilter(this);
    setResultHidden(false);
}

void Presentation::closeEvent(QCloseEvent* /*event*/) {
    if (!std::exchange(active_, false))
        return;
    qApp->removeEventFilter(this);
    session_.player().pause();
    hidden_ = false;
    lesson_.setTextHidden(false);
    static_cast<StepPage*>(workspace_.page(View::Step))->step().setDisclosure(Disclosure::All);
    workspace_.setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Preferred);
    workspace_.setPresented(false);
    emit ended();
}

void Presentation::setPredictFirst(bool predict) {
    if (std::exchange(predictFirst_, predict) == predict)
        return;
    setResultHidden(false);
    emit predictFirstChanged(predict);
}

void Presentation::setResultHidden(bool hidden) {
    if (!active_)
        return;
    hidden_ = hidden;
    lesson_.setTextHidden(hidden);
    static_cast<StepPage*>(workspace_.page(View::Step))
        ->step()
        .setDisclosure(hidden          ? Disclosure::Question
                       : predictFirst_ ? Disclosure::OwnResult
                                       : Disclosure::All);
    refresh();
}

void Presentation::follow() {
    const Runs& runs = session_.runs();
    setResultHidden(advancing_ && predictFirst_ && runs.cursor() > 0 && isPredictable(runs.run(), runs.currentStep()));
}

void Presentation::advance(bool toNextRule) {
    if (hidden_)
        return setResultHidden(false);
    advancing_ = true;
    session_.player().forward(toNextRule ? Stride::NewRule : Stride::Stop);
}

bool Presentation::turnPage(int direction) {
    if (lesson_.isHidden())
        return false;
    advancing_ = false;
    turning_ = direction > 0;
    lesson_.turnTo(lesson_.page() + std::size_t(direction));
    return true;
}

bool Presentation::eventFilter(QObject* watched, QEvent* event) {
    const auto* widget = event->type() == QEvent::KeyPress ? qobject_cast<QWidget*>(watched) : nullptr;
    if (widget == nullptr || widget->window() != this)
        return false;
    const auto& key = *static_cast<QKeyEvent*>(event);
    const bool isOurs = key.key() == Qt::Key_Escape || key.key() == Qt::Key_PageDown || key.key() == Qt::Key_PageUp;
    const QWidget* focus = focusWidget();
    const bool hasOwnKeys = focus != nullptr && (focus->testAttribute(Qt::WA_InputMethodEnabled) ||
                                                 qobject_cast<const QAbstractItemView*>(focus) != nullptr);
    return (isOurs || (!hasOwnKeys && workspace_.room() <= Room::Cursor && session_.player().question() == nullptr)) &&
           takeKey(key);
}

bool Presentation::takeKey(const QKeyEvent& key) {
    const bool far = key.modifiers().testFlag(Qt::ShiftModifier);
    switch (key.key()) {
    case Qt::Key_PageDown:
    case Qt::Key_Right:
    case Qt::Key_Down:
    case Qt::Key_Space:
    case Qt::Key_Return:
        if (key.key() != Qt::Key_PageDown || hidden_ || !turnPage(1))
            advance(far);
        return true;
    case Qt::Key_PageUp:
    case Qt::Key_Left:
    case Qt::Key_Up:
    case Qt::Key_Backspace:
        if (key.key() != Qt::Key_PageUp || !turnPage(-1))
            session_.player().backward(far ? Stride::NewRule : Stride::Stop);
        return true;
    case Qt::Key_Home:
    case Qt::Key_End:
        session_.runs().seek(key.key() == Qt::Key_Home ? 0 : session_.runs().reached());
        return true;
    case Qt::Key_P:
        setPredictFirst(!predictFirst_);
        return true;
    case Qt::Key_Escape:
        close();
        return true;
    default:
        return false;
    }
}

void Presentation::resizeEvent(QResizeEvent* /*event*/) {
    setFont(Theme::instance().fontAt(std::max(textScale(QApplication::font()), height() / 560.0)));
    QMetaObject::invokeMethod(this, &Presentation::refresh, Qt::QueuedConnection);
}

void Presentation::refresh() {
    constexpr std::size_t mostRules = 14;
    if (!active_)
        return;
    side_->setVisible(workspace_.currentView() == View::Step);
    const std::size_t cursor = session_.runs().cursor() - (hidden_ ? 1 : 0);
    rules_->build([run = session_.runs().run(), cursor,
                   width = rules_->room().width() / PictureView::leastFit](const Unfolded&, const std::stop_token&) {
        return rulesPictureWithin(width, run, cursor, mostRules, true);
    });
    graphJob_.request([this, run = session_.runs().run(), cursor](const std::stop_token&) -> LatestJob::Delivery {
        return [this, graph = precedenceGraph(run, cursor)] { precedence_->setGraph(graph); };
    });
    QStringList keys;
    if (!lesson_.isHidden())
        keys << tr("Page Up, Page Down: turn the page");
    if (workspace_.room() <= Room::Cursor)
        keys << tr("← → step") << tr("Shift: by rules")
             << (predictFirst_ ? tr("P: “Predict first” is on") : tr("P: predict first"));
    keys << tr("Esc: leave");
    footer_->setContent(Text(keys.join("  ·  ")).inked(Ink::Muted));
}

} // namespace joinery::ui
