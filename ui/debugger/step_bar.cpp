#include "debugger/step_bar.hpp"

#include "jobs/background.hpp"
#include "picture/text.hpp"
#include "run/replay.hpp"
#include "session/session.hpp"

#include <QBoxLayout>
#include <QLineEdit>
#include <QMenu>
#include <QPushButton>

namespace joinery::ui {
namespace {

constexpr std::size_t mostEquationsOffered = 12;

QString menuRule(const Signature& signature, const Equation& rule) {
    return ruleText(signature, rule, 30).plain().replace('&', "&&");
}

} // namespace

StepBar::StepBar(Session& session, QWidget* parent)
    : QWidget(parent), session_(session), note_(new QLineEdit(this)),
      whatIf_(new QPushButton(icon("branch"), tr("What If"), this)), menu_(new QMenu(tr("What &If"), this)) {
    note_->setAccessibleName(tr("Your note on this step"));
    note_->setPlaceholderText(tr("Add a note to this step"));
    note_->setFrame(false);
    note_->addAction(icon("note"), QLineEdit::LeadingPosition);
    menu_->setIcon(icon("branch"));
    whatIf_->setMenu(menu_);
    whatIf_->setFlat(true);
    whatIf_->setToolTip(tr("Choose otherwise at this step, and go on as a new branch. This run is kept."));
    setBackgroundRole(QPalette::Base);
    setAutoFillBackground(true);
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(10, 0, 4, 2);
    layout->addWidget(note_, 1);
    layout->addWidget(whatIf_);

    // Not paced, since a note that is being typed must belong to the step that is shown.
    connect(&session.runs(), &Runs::cursorMoved, this, &StepBar::refresh);
    connect(&session.runs(), &Runs::notesChanged, this, &StepBar::refresh);
    connect(&session.runs(), &Runs::runReplaced, &job_, &LatestJob::cancel);
    connect(note_, &QLineEdit::textEdited, this, [this](const QString& text) {
        session_.player().pause();
        session_.runs().setNote(session_.runs().currentStep(), text);
    });
    connect(menu_, &QMenu::aboutToShow, this, &StepBar::fillMenu);
    refresh();
}

void StepBar::editNote() {
    session_.player().pause();
    note_->setFocus();
}

void StepBar::refresh() {
    setVisible(session_.runs().cursor() > 0);
    menu_->setEnabled(session_.runs().cursor() > 0);
    if (const QString note = session_.runs().note(session_.runs().currentStep()); note != note_->text())
        note_->setText(note);
}

void StepBar::fillMenu() {
    session_.player().pause();
    menu_->clear();
    offerReversal();
    offerEquations();
    menu_->addSeparator();
    menu_->addAction(tr("Go On with Other &Settings…"), this, [this] { session_.navigator().reveal(View::Settings); });
    const auto goOnIn = [this](Mode mode) {
        if (!session_.setup().branch(session_.runs().run().settings()))
            return;
        session_.setup().setMode(mode);
        if (mode == Mode::AskMe)
            session_.player().play();
    };
    menu_->addAction(tr("Go On, and &Ask Me at Each Choice"), this, [goOnIn] { goOnIn(Mode::AskMe); });
    menu_->addAction(icon("hand"), tr("Go On by &Hand"), this, [goOnIn] { goOnIn(Mode::ByHand); });
}

void StepBar::offerReversal() {
    const Run& run = session_.runs().run();
    StepId id = session_.runs().currentStep();
    if (id == StepId::None || run[id].premise == StepId::None ||
        (run[id].kind != StepKind::Orient && run[id].kind != StepKind::Order))
        return;
    const Step step = run[id];
    // The choice was made where the ordering was extended for it.
    if (const StepId before = StepId(raw(id) - 1);
        run[before].kind == StepKind::Order && run[before].premise == step.premise)
        id = before;
    const Equation equation = factOf(run, step.premise);
    const Equation rule = canonical(step.reversed ? equation.reversed() : equation);
    const Move move{Inference::Orient, step.premise, StepId::None, !step.reversed};
    QAction* action = menu_->addAction(
        tr("Orient It the &Other Way: %1").arg(menuRule(run.signature(), rule.reversed())), this,
        [this, id, move, number = step.rule] { branchWith(raw(id), move, tr("Rule %1 reversed").arg(raw(number))); });
    action->setObjectName("reverse");
}

void StepBar::offerEquations() {
    const std::span<const StepId> equations = session_.runs().state().equations;
    if (equations.empty())
        return;
    const Run& run = session_.runs().run();
    for (const StepId fact : equations.first(std::min(equations.size(), mostEquationsOffered)))
        for (const bool reversed : {false, true}) {
            const Equation rule = reversed ? factOf(run, fact).reversed() : factOf(run, fact);
            if (rule.lhs == rule.rhs || !isRewriteRule(rule.lhs, rule.rhs))
                continue;
            const QString name = tr("Equation %1 next").arg(raw(run[fact].equation));
            menu_->addAction(tr("Orient Next: %1").arg(menuRule(run.signature(), rule)), this, [=, this] {
                branchWith(session_.runs().cursor(), {Inference::Orient, fact, StepId::None, reversed}, name);
            });
        }
}

void StepBar::branchWith(std::size_t base, const Move& move, const QString& name) {
    inBackground(
        job_,
        [run = session_.runs().run(), base, move](const std::stop_token& stop) {
            return makeMove(run.prefix(base), move, stop);
        },
        [this, base, name](std::variant<LogPtr, Message> made) {
            if (const auto* refused = std::get_if<Message>(&made)) {
                session_.navigator().notify(translated(*refused));
                return;
            }
            session_.runs().seek(base);
            if (!session_.setup().branch(session_.runs().run().settings(), name))
                return;
            session_.setup().extend(std::get<LogPtr>(std::move(made)));
            if (session_.setup().mode() != Mode::ByHand)
                session_.player().play();
        });
}

} // namespace joinery::ui
