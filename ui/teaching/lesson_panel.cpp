#include "teaching/lesson_panel.hpp"

#include "picture/text_label.hpp"
#include "session/player.hpp"
#include "session/session.hpp"

#include <QGridLayout>
#include <QPushButton>
#include <QScopedValueRollback>
#include <QToolButton>

namespace joinery::ui {
namespace {

/// A page that names a step which never comes must not run for ever.
constexpr std::uint32_t mostRulesInLesson = 400;

} // namespace

LessonPanel::LessonPanel(Session& session, MayReplace mayReplace, QWidget* parent)
    : QFrame(parent), session_(session), mayReplace_(std::move(mayReplace)), heading_(new TextLabel(this)),
      text_(new TextLabel(this)), back_(new QPushButton(icon("back"), tr("Back"), this)), next_(new QPushButton(this)) {
    setObjectName("lesson");
    setAccessibleName(tr("Lesson"));
    setFrameShape(QFrame::StyledPanel);
    setBackgroundRole(QPalette::ToolTipBase);
    setAutoFillBackground(true);
    for (TextLabel* label : {heading_, text_}) {
        label->setForegroundRole(QPalette::ToolTipText);
        label->setMagnification(1.15);
    }
    QSizePolicy steady = text_->sizePolicy();
    steady.setRetainSizeWhenHidden(true);
    text_->setSizePolicy(steady);
    text_->setObjectName("lessonText");
    text_->setAlignment(Qt::AlignLeft | Qt::AlignTop);
    next_->setObjectName("lessonNext");
    auto* close = new QToolButton(this);
    close->setIcon(icon("close"));
    close->setAutoRaise(true);
    close->setToolTip(tr("Leave the lesson"));
    close->setAccessibleName(close->toolTip());

    auto* layout = new QGridLayout(this);
    layout->setContentsMargins(10, 6, 6, 8);
    layout->setVerticalSpacing(2);
    // The buttons are on the left, which stays where it is when a page changes the layout.
    layout->addWidget(back_, 0, 0);
    layout->addWidget(next_, 0, 1);
    layout->addWidget(heading_, 0, 2);
    layout->addWidget(close, 0, 3);
    layout->addWidget(text_, 1, 0, 1, 4);
    layout->setColumnStretch(2, 1);

    connect(back_, &QPushButton::clicked, this, [this] { turnTo(page_ - 1); });
    connect(next_, &QPushButton::clicked, this, [this] {
        if (page_ + 1 < lesson_.pages.size())
            turnTo(page_ + 1);
        else
            leave();
    });
    connect(close, &QToolButton::clicked, this, &LessonPanel::leave);
    connect(&session.player(), &Player::playingChanged, this, &LessonPanel::travel, Qt::QueuedConnection);
    connect(&session.document(), &Document::problemChanged, this, &LessonPanel::travel, Qt::QueuedConnection);
    connect(&session.player(), &Player::stopped, this, [this] { travelling_ = false; });
    connect(&session.document(), &Document::opened, this, [this] {
        if (!opening_)
            leave();
    });
    hide();
}

void LessonPanel::start(Lesson lesson) {
    if (!openProblem(lesson, 0))
        return;
    lesson_ = std::move(lesson);
    show();
    turnTo(0);
}

void LessonPanel::setTextHidden(bool hidden) {
    text_->setHidden(hidden);
}

void LessonPanel::leave() {
    travelling_ = false;
    hide();
}

bool LessonPanel::openProblem(const Lesson& lesson, std::size_t page) {
    const QString& problem = lesson.problems[lesson.pages[page].problem];
    if (session_.document().text() == problem && !session_.assignment().exercise())
        return true;
    if (!mayReplace_())
        return false;
    const QScopedValueRollback opening(opening_, true);
    session_.open(problem, lesson.title);
    session_.setup().setMode(Mode::Automatic);
    return true;
}

void LessonPanel::turnTo(std::size_t page) {
    if (page >= lesson_.pages.size() || !openProblem(lesson_, page))
        return;
    page_ = page;
    const Text place =
        tr("%1, page %2 of %3").arg(lesson_.title, QString::number(page + 1), QString::number(lesson_.pages.size()));
    heading_->setContent(Text(lesson_.pages[page].title).bold() + QString("    ") + place.inked(Ink::Muted));
    text_->setContent(lesson_.pages[page].text);
    const bool last = page + 1 == lesson_.pages.size();
    back_->setEnabled(page > 0);
    next_->setText(last ? tr("Finish") : tr("Next"));
    next_->setIcon(icon(last ? "check" : "forward"));
    session_.player().pause();
    travelling_ = true;
    departure_.reset();
    travel();
}

void LessonPanel::travel() {
    if (!travelling_ || session_.player().isPlaying() || session_.document().isReading())
        return;
    const Run& run = session_.runs().run();
    if (const std::optional<std::size_t> cursor = locatePage(lesson_, page_, run)) {
        session_.runs().seek(*cursor);
        arrive({});
        return;
    }
    const bool stuck = std::exchange(departure_, run.size()) == run.size() && session_.runs().atEnd();
    if (stuck || run.outcome().status != Status::Running || run.ruleCount() > mostRulesInLesson) {
        arrive(QString("  ") +
               Text(tr("This run does not come to the step that the page is about.")).inked(Ink::Deleted));
        return;
    }
    session_.runs().seek(run.size());
    session_.player().forward(Stride::NewRule);
    if (!session_.player().isPlaying())
        QMetaObject::invokeMethod(this, &LessonPanel::travel, Qt::QueuedConnection);
}

void LessonPanel::arrive(const Text& remark) {
    travelling_ = false;
    const LessonPage& page = lesson_.pages[page_];
    text_->setContent(page.text + remark);
    if (session_.runs().cursor() > 0 && session_.runs().run()[session_.runs().currentStep()].kind != StepKind::Order)
        session_.selection().selectRule(session_.runs().run()[session_.runs().currentStep()].rule);
    session_.navigator().reveal(page.view, page.term);
    next_->setFocus();
    emit arrived();
}

} // namespace joinery::ui
