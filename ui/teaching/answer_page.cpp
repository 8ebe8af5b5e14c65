#include "teaching/answer_page.hpp"

#include "completion/resume.hpp"
#include "jobs/background.hpp"
#include "picture/picture_view.hpp"
#include "picture/term_tree.hpp"
#include "picture/text_label.hpp"
#include "session/session.hpp"
#include "steps/ordering_change.hpp"
#include "steps/ordering_text.hpp"
#include "steps/precedence_graph.hpp"
#include "steps/rules_picture.hpp"

#include <QBoxLayout>
#include <QKeyEvent>
#include <QPlainTextEdit>
#include <QPushButton>

namespace joinery::ui {
namespace {

Picture taskPicture(const Exercise& exercise, const Unfolded& unfolded) {
    constexpr std::size_t mostRules = 100;
    const Signature& signature = exercise.problem.signature;
    const auto figure = [&](const Term& term) { return termFigure(signature, term, {.unfolded = unfolded}); };
    if (exercise.kind == TaskKind::Unifier)
        return row({figure(exercise.subject.lhs), textPicture(mathText("≐"), 28), figure(exercise.subject.rhs)}, 28);
    Picture rules = axiomsPicture(exercise.problem, mostRules, true);
    if (exercise.kind == TaskKind::NormalForm)
        return column({rules, figure(exercise.subject.lhs)}, 22);
    if (exercise.kind != TaskKind::Precedence)
        return rules;
    const OrderingSpec ordering = effective(exercise.problem.settings).ordering;
    std::vector<Text> symbols = weightTexts(signature, ordering);
    for (const SymbolId symbol : ordering.weights.empty() ? signature.symbols() : std::vector<SymbolId>())
        symbols.push_back(symbolLabel(signature, ordering, symbol));
    return column({rules, paragraphPicture(fill(AnswerPage::tr("Symbols: %1. Terms are compared by %2."),
                                                {joined(symbols, Text(", ")), orderingPhrase(ordering.kind, {})}),
                                           380, Qt::AlignHCenter, 14)},
                  18);
}

QString answerForm(TaskKind kind) {
    switch (kind) {
    case TaskKind::Unifier:
        return AnswerPage::tr(
            "Type bindings such as x -> f(y), with commas between them; or none, if there is no unifier.");
    case TaskKind::NormalForm:
        return AnswerPage::tr("Type the normal form.");
    case TaskKind::CriticalPairs:
        return AnswerPage::tr(
            "Type each pair as s = t, one on a line, with any names for the variables. Ctrl+Enter checks them.");
    default:
        return AnswerPage::tr(
            "Type chains such as f > g > h, with commas between them; or none, if no precedence will do.");
    }
}

} // namespace

AnswerPage::AnswerPage(Session& session, QWidget* parent)
    : ToolPage(parent), session_(session), picture_(new PictureView(this)), form_(new TextLabel(this)),
      answer_(new QPlainTextEdit(this)) {
    adopt(picture_, tr("The problem of the exercise"), "exercise", {});
    answer_->setAccessibleName(tr("Your answer"));
    answer_->setPlaceholderText(tr("Your answer"));
    answer_->setTabChangesFocus(true);
    answer_->setFont(Theme::instance().fontAt(1.3 * textScale(font())));
    answer_->setPlainText(QString::fromStdString(session.assignment().work().draft));
    answer_->installEventFilter(this);
    auto* check = new QPushButton(icon("check"), tr("Check My Answer"), this);
    sentenceLabel()->setMagnification(1.15);
    sentenceLabel()->setAlignment(Qt::AlignTop);
    sentenceLabel()->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);

    auto* side = new QVBoxLayout;
    side->addWidget(form_);
    side->addWidget(answer_, 2);
    side->addWidget(check, 0, Qt::AlignLeft);
    side->addWidget(sentenceLabel(), 3);
    auto* layout = new QHBoxLayout(this);
    layout->addWidget(picture_, 3);
    layout->addLayout(side, 2);
    setFocusProxy(answer_);

    obeyStop(session);
    connect(check, &QPushButton::clicked, this, &AnswerPage::check);
    connect(answer_, &QPlainTextEdit::textChanged, this, [this] {
        session_.assignment().setDraft(answer_->toPlainText());
        // A mark speaks of the answer as it was. Its remarks stay, to work from.
        job().cancel();
        sentenceLabel()->setContent(sentence().inked(Ink::Muted));
    });
}

void AnswerPage::refresh() {
    if (const std::shared_ptr<const Exercise> exercise = session_.assignment().exercise()) {
        form_->setContent(Text(answerForm(exercise->kind)).inked(Ink::Muted));
        picture_->build(
            [exercise](const Unfolded& unfolded, const std::stop_token&) { return taskPicture(*exercise, unfolded); });
    }
}

bool AnswerPage::eventFilter(QObject* /*watched*/, QEvent* event) {
    if ((event->type() != QEvent::KeyPress && event->type() != QEvent::ShortcutOverride) ||
        !session_.assignment().exercise())
        return false;
    const auto* key = static_cast<QKeyEvent*>(event);
    const bool hasLines = session_.assignment().exercise()->kind == TaskKind::CriticalPairs;
    if ((key->key() != Qt::Key_Return && key->key() != Qt::Key_Enter) ||
        (hasLines && !key->modifiers().testFlag(Qt::ControlModifier)))
        return false;
    event->accept();
    if (event->type() == QEvent::KeyPress)
        check();
    return true;
}

void AnswerPage::check() {
    if (!session_.assignment().takesAnswer())
        return;
    const QString answer = answer_->toPlainText();
    const auto work = [exercise = session_.assignment().exercise(), answer](const std::stop_token& stop) {
        return markAnswer(*exercise, answer.toStdString(), stop);
    };
    inBackground(job(), work, [this, answer](const Marking& marking) { showMarking(marking, answer); });
}

void AnswerPage::showMarking(const Marking& marking, const QString& answer) {
    if (marking.grade != Grade::Unreadable)
        session_.assignment().noteAnswer(answer);
    std::vector<Text> lines;
    if (marking.grade == Grade::Wrong)
        lines.push_back(Text(tr("Not yet.")).bold().inked(Ink::Deleted));
    for (const Remark& remark : marking.remarks) {
        const Place& place = remark.place;
        const QString what = translated(remark.message);
        if (marking.grade == Grade::Unreadable)
            lines.push_back(Text(describe(ReadError{remark.message, place})).inked(Ink::Deleted));
        else if (marking.grade == Grade::Right)
            lines.push_back(Text(what).bold().inked(Ink::New));
        else
            lines.emplace_back(place.line > 0 && answer.trimmed().contains(u'\n')
                                   ? tr("Line %1: %2").arg(place.line).arg(what)
                                   : what);
    }
    say(joined(lines, Text("\n")));
}

} // namespace joinery::ui
