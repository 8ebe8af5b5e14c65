#include "tools/landscape_panel.hpp"

#include "format/read.hpp"
#include "jobs/background.hpp"
#include "picture/picture_view.hpp"
#include "picture/text_label.hpp"
#include "run/replay.hpp"
#include "session/session.hpp"
#include "tools/landscape_picture.hpp"

#include <QBoxLayout>
#include <QSlider>
#include <QToolButton>

namespace joinery::ui {

LandscapePanel::LandscapePanel(Session& session, QWidget* parent)
    : ToolPage(parent), session_(session), previous_(new QToolButton(this)), next_(new QToolButton(this)),
      stages_(new QSlider(Qt::Horizontal, this)), view_(new PictureView(this)) {
    previous_->setText(tr("Previous change"));
    next_->setText(tr("Next change"));
    stages_->setAccessibleName(tr("Stage of the proof"));
    stages_->setPageStep(1);
    adopt(view_, tr("The proof as a landscape"), "landscape",
          tr("As the cursor moves through the run, a proof will wear down here to a single valley."));
    sentenceLabel()->setMinimumHeight(3 * fontMetrics().lineSpacing());
    sentenceLabel()->setAlignment(Qt::AlignTop);

    auto* controls = new QHBoxLayout;
    controls->addWidget(previous_);
    controls->addWidget(stages_, 1);
    controls->addWidget(next_);
    auto* layout = new QVBoxLayout(this);
    layout->addLayout(controls);
    layout->addWidget(sentenceLabel());
    layout->addWidget(view_, 1);

    connect(previous_, &QToolButton::clicked, this, [this] { goToStage(stages_->value() - 1); });
    connect(next_, &QToolButton::clicked, this, [this] { goToStage(stages_->value() + (shown_ != nullptr ? 1 : 0)); });
    connect(stages_, &QSlider::valueChanged, this, &LandscapePanel::goToStage);
    connect(this, &ToolPage::linkActivated, &session.navigator(), &Navigator::follow);
    connect(&session.runs(), &Runs::cursorMoved, this, &LandscapePanel::showStage);
    connect(&session.runs(), &Runs::runReplaced, this, &LandscapePanel::forget);
    connect(&session.player(), &Player::playingChanged, this, &LandscapePanel::invalidate);
    connect(&session.runs(), &Runs::runExtended, this, [this] {
        if (!job().busy() || session_.runs().run().outcome().status != Status::Running)
            invalidate();
    });
    connect(&session.selection(), &FactSelection::changed, this, [this] {
        if (goal_.isEmpty())
            invalidate();
    });
    forget();
}

void LandscapePanel::setGoal(const QString& text) {
    if (std::exchange(goal_, text.trimmed()) != text.trimmed())
        forget();
}

void LandscapePanel::forget() {
    job().cancel();
    clear();
    invalidate();
}

void LandscapePanel::clear() {
    history_.reset();
    shown_ = nullptr;
    view_->clear();
    say({});
    for (QWidget* control : std::initializer_list<QWidget*>{previous_, next_, stages_})
        control->setEnabled(false);
}

std::optional<Equation> LandscapePanel::subject() const {
    const Run& run = session_.runs().run();
    if (goal_.isEmpty()) {
        if (const RuleId rule = session_.selection().rule(); rule != RuleId::None && raw(rule) <= run.ruleCount())
            return run.body(run.birth(rule));
        const std::vector<StepId> rules = run.stateAt(run.size()).rules;
        const auto derived =
            std::ranges::find_if(rules, [&](StepId id) { return run[originOf(run, id)].kind != StepKind::Axiom; });
        return derived != rules.end() ? std::optional(run.body(*derived)) : std::nullopt;
    }
    Signature signature = run.problem().signature;
    const Read<Equation> read = readEquation(signature, goal_.toStdString());
    const auto* typed = std::get_if<Equation>(&read);
    if (typed == nullptr || signature.size() != run.problem().signature.size())
        return std::nullopt;
    // The run may have proved an instance, with constants for the variables.
    const std::optional<Goal>& goal = run.problem().goal;
    if (run.outcome().status == Status::Proved && goal && canonical(goal->equation) == canonical(*typed))
        return run.body(run.landmarks().back());
    return *typed;
}

void LandscapePanel::refresh() {
    const std::optional<Equation> equation = subject();
    if (!equation)
        return say(goal_.isEmpty() ? tr("Run the completion, or prove a goal, to get a proof.")
                                   : tr("Prove the goal to see its landscape."));
    const auto work = [run = session_.runs().run(), equation = *equation](const std::stop_token& stop) {
        return proofHistory(run, equation, stop);
    };
    inBackground(job(), work, [this](std::vector<ProofStage> history) {
        clear();
        if (history.empty())
            return say(tr("The rules so far do not join the sides of the goal, so there is no proof to draw."));
        history_ = std::make_shared<const std::vector<ProofStage>>(std::move(history));
        showStage();
    });
}

void LandscapePanel::goToStage(int stage) {
    if (history_ && stage >= 0 && stage < std::ssize(*history_))
        session_.runs().seek((*history_)[std::size_t(stage)].cursor);
}

void LandscapePanel::showStage() {
    if (!history_)
        return;
    const ProofStage* stage = stageAt(*history_, session_.runs().cursor());
    const int number = stage != nullptr ? int(stage - history_->data()) : 0;
    const QSignalBlocker quiet(stages_);
    stages_->setEnabled(true);
    stages_->setRange(0, int(history_->size()) - 1);
    stages_->setValue(number);
    previous_->setEnabled(number > 0);
    next_->setEnabled(stage != &history_->back());
    if (std::exchange(shown_, stage) == stage && stage != nullptr)
        return;

    const ProofStage& first = history_->front();
    const Text claim =
        equationText(session_.runs().run().signature(), {first.proof.terms.front(), first.proof.terms.back()}, "=", 50);
    if (stage == nullptr) {
        view_->clear();
        return say(
            fill(tr("The proof of %1 can be drawn from step %2 on."), {claim, stepNumber(StepId(first.cursor - 1))}));
    }
    std::vector<Text> sentences{fill(tr("The proof of %1, stage %2 of %3."),
                                     {claim, numberText(std::size_t(number) + 1), numberText(history_->size())}),
                                patternSentence(*stage)};
    if (stage->peaksRemoved > 0 && stage->pattern != EliminationPattern::Join)
        sentences.emplace_back(tr("Peaks whose sides now join have become valleys."));
    if (stage->proof.isValley())
        sentences.push_back(Text(tr("It is a single valley: both sides rewrite to one term.")).inked(Ink::New));
    say(joined(sentences, Text(" ")));
    view_->build([run = session_.runs().run(), history = history_, stage](const Unfolded&, const std::stop_token&) {
        return landscapePicture(run, stage->proof);
    });
}

QString LandscapePanel::patternSentence(const ProofStage& stage) {
    switch (stage.pattern) {
    case EliminationPattern::Start:
        return tr("This is where it starts.");
    case EliminationPattern::Orient:
        return tr("An equation became a rule, so its level steps became slopes.");
    case EliminationPattern::Simplify:
        return tr("An equation was simplified, so its level steps sank.");
    case EliminationPattern::Delete:
        return tr("An equation was deleted, so its level steps went.");
    case EliminationPattern::Compose:
        return tr("The right side of a rule was simplified, so its slopes reach further down.");
    case EliminationPattern::Collapse:
        return tr("A rule became an equation again, so its slopes gave way to level steps.");
    case EliminationPattern::CriticalPair:
        return tr("A critical pair became an equation, which cuts off a peak.");
    case EliminationPattern::Join:
        break;
    }
    return tr("The new rules join what they could not join before.");
}

} // namespace joinery::ui
