#include "session/session.hpp"

#include "completion/by_hand.hpp"
#include "picture/text.hpp"
#include "session/document.hpp"
#include "session/player.hpp"
#include "session/settings_transfer.hpp"

#include <algorithm>
#include <utility>

namespace joinery::ui {

Session::Session(QObject* parent)
    : QObject(parent), document_(new Document(this)), known_(std::make_shared<const Problem>()),
      player_(new Player(*this)) {
    branches_.push_back({.name = freshName()});
    connect(document_, &Document::read, this, &Session::takeProblem);
}

Session::~Session() = default;

void Session::open(const QString& text, const QString& title, const QString& path) {
    player_->stop();
    player_->setBreakpoints({});
    known_ = std::make_shared<const Problem>();
    settings_ = {.ask = mode_ == Mode::AskMe};
    branches_.clear();
    branches_.push_back({.name = freshName()});
    current_ = 0;
    announceRun();
    if (mode_ == Mode::ByHand)
        setMode(Mode::Automatic);
    document_->rename(title, path);
    document_->setText(text);
    setModified(false);
    emit textChanged();
    emit titleChanged();
    emit opened();
}

void Session::setText(const QString& text) {
    if (text == document_->text())
        return;
    document_->setText(text);
    setModified(true);
    emit textChanged();
}

const QString& Session::text() const {
    return document_->text();
}

const QString& Session::title() const {
    return document_->title();
}

const QString& Session::path() const {
    return document_->path();
}

void Session::rename(const QString& title, const QString& path) {
    document_->rename(title, path);
    emit titleChanged();
}

const Problem* Session::problem() const {
    return document_->problem().get();
}

QString Session::problemError() const {
    return document_->error();
}

const std::vector<Doubt>& Session::doubts() const {
    return document_->doubts();
}

bool Session::isReading() const {
    return document_->isReading();
}

void Session::setModified(bool modified) {
    if (std::exchange(modified_, modified) != modified)
        emit modifiedChanged(modified);
}

void Session::takeProblem() {
    if (const std::shared_ptr<const Problem>& read = document_->problem()) {
        const bool edited = transferred(known_->settings, known_->signature, read->signature) != read->settings;
        settings_ = edited ? read->settings : transferred(settings_, known_->signature, read->signature);
        settings_.ask = mode_ == Mode::AskMe;
        settings_.untilGoal = settings_.untilGoal && read->goal;
        known_ = read;
        followProblem();
    }
    emit problemChanged();
    emit settingsChanged();
}

void Session::followProblem() {
    if (run().size() > 0)
        return;
    player_->dismiss();
    current().run = Run(*known_, settings_);
    current().text = text();
    announceRun();
}

void Session::setSettings(Settings settings) {
    if (settings.ask)
        setMode(Mode::AskMe);
    settings.ask = mode_ == Mode::AskMe;
    if (settings == settings_)
        return;
    settings_ = std::move(settings);
    followProblem();
    emit settingsChanged();
}

void Session::setMode(Mode mode) {
    if (mode == mode_)
        return;
    player_->dismiss();
    // The steps that the engine made ahead of the user were made in the old mode.
    if (current().reached < run().size()) {
        current().run = run().prefix(current().reached);
        announceRun();
    }
    mode_ = mode;
    settings_.ask = mode == Mode::AskMe;
    adoptMode();
    if (mode == Mode::ByHand)
        prepare();
    emit modeChanged();
    emit settingsChanged();
}

void Session::adoptMode() {
    Settings settings = run().settings();
    settings.ask = mode_ == Mode::AskMe;
    current().run.setSettings(std::move(settings));
}

bool Session::isOutOfDate() const {
    if (run().size() == 0)
        return false;
    if (branches_[current_].text != text() && (problem() == nullptr || *problem() != run().problem()))
        return true;
    return transferred(run().settings(), run().signature(), known_->signature) != settings_;
}

const OrderingSpec& Session::ordering() const {
    return state_.ordering == StepId::None ? run().settings().ordering : run().ordering(state_.ordering);
}

void Session::seek(std::size_t cursor) {
    player_->pause();
    if (cursor = std::min(cursor, run().size()); cursor != this->cursor())
        moveCursor(cursor);
}

void Session::moveCursor(std::size_t cursor) {
    const Question* asked = question();
    current().cursor = cursor;
    current().reached = std::max(current().reached, cursor);
    state_ = run().stateAt(cursor);
    emit cursorMoved();
    if (asked != question())
        emit questionChanged();
}

void Session::append(std::shared_ptr<const Log> log) {
    current().run.append(std::move(log));
    emit runExtended();
}

void Session::announceRun() {
    current().reached = std::min(current().reached, run().size());
    current().cursor = std::min(cursor(), run().size());
    state_ = run().stateAt(cursor());
    selectedEquation_ = StepId::None;
    if (raw(selectedRule_) > run().ruleCount())
        selectedRule_ = RuleId::None;
    emit runReplaced();
    emit cursorMoved();
    emit selectionChanged();
    emit branchesChanged();
    emit notesChanged();
}

StepId Session::selectedFact() const {
    if (selectedRule_ == RuleId::None)
        return std::ranges::binary_search(state_.equations, selectedEquation_) ? selectedEquation_ : StepId::None;
    const auto found = std::ranges::find(state_.rules, selectedRule_, [&](StepId fact) { return run()[fact].rule; });
    return found == state_.rules.end() ? StepId::None : *found;
}

void Session::selectRule(RuleId rule) {
    if (raw(rule) > run().ruleCount() || (rule == selectedRule_ && selectedEquation_ == StepId::None))
        return;
    selectedRule_ = rule;
    selectedEquation_ = StepId::None;
    emit selectionChanged();
}

void Session::selectEquation(StepId fact) {
    if (fact == selectedEquation_ && selectedRule_ == RuleId::None)
        return;
    selectedRule_ = RuleId::None;
    selectedEquation_ = fact;
    emit selectionChanged();
}

bool Session::follow(const QString& link) {
    if (const std::optional<RuleId> rule = linkedRule(link)) {
        selectRule(*rule);
        reveal(View::Story);
        return true;
    }
    if (const std::optional<StepId> step = linkedStep(link)) {
        goTo(*step);
        reveal(View::Step);
        return true;
    }
    return false;
}

void Session::play() {
    player_->play();
}

void Session::pause() {
    player_->pause();
}

bool Session::isPlaying() const {
    return player_->isPlaying();
}

bool Session::prepare() {
    if (run().size() > 0 && !isOutOfDate())
        return true;
    if (!hasProblem() || !begin(*problem(), settings_))
        return false;
    if (mode_ == Mode::ByHand) {
        append(std::make_shared<const Log>(openingSteps(run())));
        moveCursor(run().size());
    }
    return true;
}

bool Session::hasProblem() {
    if (problem() != nullptr)
        return true;
    if (isReading())
        emit notice(tr("The problem is still being read."));
    else if (problemError().isEmpty())
        emit notice(tr("There is nothing to run yet. Choose an example, or type some equations."));
    else
        emit notice(tr("The problem has an error. %1").arg(problemError()));
    return false;
}

void Session::restart(Settings settings) {
    if (!hasProblem() || !begin(*problem(), std::move(settings)))
        return;
    if (mode_ == Mode::ByHand)
        prepare();
    else
        play();
}

void Session::prove(Signature signature, Goal goal) {
    if (!hasProblem())
        return;
    Problem posed = document_->withGoal(std::move(signature), std::move(goal));
    Settings settings = settings_;
    settings.ask = false;
    settings.untilGoal = true;
    settings.unorientable = Unorientable::Ordered;
    if (refusal(posed, settings))
        settings.unorientable = settings_.unorientable;
    if (!accepts(posed, settings))
        return;
    setMode(Mode::Automatic);
    const QString name = tr("Goal %1").arg(equationText(posed.signature, posed.goal->equation, "=", 20).plain());
    branches_.push_back({.name = name, .run = Run(std::move(posed), std::move(settings)), .text = text()});
    enter(branches_.size() - 1);
    player_->hurry();
}

const Question* Session::question() const {
    return player_->question_ && atEnd() ? &*player_->question_ : nullptr;
}

void Session::chooseOption(std::size_t option) {
    if (question() != nullptr && question()->kind == Question::Kind::Direction && option < question()->options.size())
        player_->answer(option);
}

void Session::nameSymbol(const QString& name) {
    if (question() != nullptr && question()->kind == Question::Kind::SymbolName)
        player_->answer(name.toStdString());
}

} // namespace joinery::ui
