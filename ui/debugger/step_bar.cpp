#include "debugger/step_bar.hpp"

#include "ac/flat.hpp"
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

using Orientation = StepBar::Orientation;

std::optional<Orientation> reversalAt(const Run& run, std::size_t cursor) {
    auto id = StepId(cursor - 1);
    if (cursor == 0 || run[id].premise == StepId::None ||
        (run[id].kind != StepKind::Orient && run[id].kind != StepKind::Order))
        return std::nullopt;
    const Step step = run[id];
    // The choice was made where the ordering was extended for it.
    if (const auto before = StepId(raw(id) - 1);
        run[before].kind == StepKind::Order && run[before].premise == step.premise)
        id = before;
    const Equation equation = factOf(run, step.premise);
    return Orientation{raw(id),
                       {Inference::Orient, step.premise, {}, !step.reversed},
                       canonical(run.theory(), step.reversed ? equation.reversed() : equation).reversed(),
                       StepBar::tr("Rule %1 reversed").arg(raw(step.rule)),
                       true};
}

/// Each is tried, so that the menu offers only what can be done.
std::vector<Orientation> orientationsAt(const Run& run, std::size_t cursor, const std::stop_token& stop) {
    std::vector<Orientation> found;
    if (std::optional<Orientation> reversal = reversalAt(run, cursor)) {
        reversal->made = makeMove(run.prefix(reversal->base), reversal->move, stop);
        found.push_back(std::move(*reversal));
    }
    const Run before = run.prefix(cursor);
    const std::vector<StepId> equations = run.stateAt(cursor).equations;
    for (const StepId fact : std::span(equations).first(std::min(equations.size(), mostEquationsOffered)))
        for (const bool reversed : {false, true}) {
            const Move move{Inference::Orient, fact, {}, reversed};
            if (std::variant<LogPtr, Message> made = makeMove(before, move, stop); std::holds_alternative<LogPtr>(made))
                found.push_back({cursor, move, reversed ? factOf(run, fact).reversed() : factOf(run, fact),
                                 StepBar::tr("Equation %1 next").arg(raw(run[fact].equation)), false, std::move(made)});
        }
    return found;
}

} // namespace

StepBar::StepBar(Session& session, QWidget* parent)
    : QWidget(parent), session_(session), note_(new QLineEdit(this)),
      whatIf_(new QPushButton(icon("branch"), tr("What If"), this)), menu_(new QMenu(tr("What &If"), this)) {
    note_->setAccessibleName(tr("Your note on this step"));
    note_->setPlaceholderText(tr("Add a note to this step"));
    note_->setFrame(false);
    note_->setMinimumWidth(fontMetrics().horizontalAdvance(note_->placeholderText()) + 60);
    note_->addAction(icon("note"), QLineEdit::LeadingPosition);
    menu_->setIcon(icon("branch"));
    whatIf_->setMenu(menu_);
    whatIf_->setFlat(true);
    whatIf_->setToolTip(tr("Choose otherwise at this step, and go on as a new branch. This run is kept."));

    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(0, 0, 2, 1);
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
    setEnabled(session_.runs().cursor() > 0);
    menu_->setEnabled(session_.runs().cursor() > 0);
    if (const QString note = session_.runs().note(session_.runs().currentStep()); note != note_->text())
        note_->setText(note);
}

void StepBar::fillMenu() {
    session_.player().pause();
    menu_->clear();
    // The orientations take this item's place.
    menu_->addAction(tr("Looking for other orientations…"))->setEnabled(false);
    inBackground(
        job_,
        [run = session_.runs().run(), cursor = session_.runs().cursor()](const std::stop_token& stop) {
            return orientationsAt(run, cursor, stop);
        },
        [this](std::vector<Orientation> found) { addOrientations(std::move(found)); });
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

void StepBar::addOrientations(std::vector<Orientation> orientations) {
    QAction* placeholder = menu_->actions().front();
    for (Orientation& orientation : orientations) {
        const QString rule = menuRule(session_.runs().run().signature(), orientation.rule);
        const auto* refused = std::get_if<Message>(&orientation.made);
        auto* action = new QAction(
            refused != nullptr
                ? tr("It cannot go the other way. %1").arg(translated(*refused).left(120).replace('&', "&&"))
            : orientation.reverses ? tr("Orient It the &Other Way: %1").arg(rule)
                                   : tr("Orient Next: %1").arg(rule),
            menu_);
        action->setEnabled(refused == nullptr);
        action->setObjectName(orientation.reverses ? "reverse" : "next");
        connect(action, &QAction::triggered, this, [this, chosen = std::move(orientation)] { branchWith(chosen); });
        menu_->insertAction(placeholder, action);
    }
    delete placeholder;
}

void StepBar::branchWith(const Orientation& orientation) {
    session_.runs().seek(orientation.base);
    if (!session_.setup().branch(session_.runs().run().settings(), orientation.branch))
        return;
    session_.setup().extend(std::get<LogPtr>(orientation.made));
    if (session_.setup().mode() != Mode::ByHand)
        session_.player().play();
}

} // namespace joinery::ui
