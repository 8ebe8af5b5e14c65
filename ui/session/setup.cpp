#include "session/setup.hpp"

#include "completion/by_hand.hpp"
#include "completion/engine.hpp"
#include "picture/text.hpp"
#include "session/document.hpp"
#include "session/settings_transfer.hpp"

#include <utility>

namespace joinery::ui {

Setup::Setup(const Document& document, Runs& runs)
    : document_(document), runs_(runs), known_(std::make_shared<const Problem>()) {
    connect(&document, &Document::problemChanged, this, &Setup::takeProblem);
    connect(&runs, &Runs::aboutToSwitch, this, &Setup::adopt);
    connect(&runs, &Runs::switched, this, [this] {
        emit settingsChanged();
        followProblem();
    });
}

void Setup::reset() {
    known_ = std::make_shared<const Problem>();
    settings_ = {.ask = mode_ == Mode::AskMe};
    runs_.reset();
    if (mode_ == Mode::ByHand)
        setMode(Mode::Automatic);
}

void Setup::restore(std::vector<Branch> branches, std::size_t branch) {
    mode_ = branches[branch].run.settings().ask ? Mode::AskMe : Mode::Automatic;
    takeSettings(branches[branch].run);
    runs_.reset(std::move(branches), branch);
    emit settingsChanged();
    emit modeChanged();
}

void Setup::takeProblem() {
    if (const std::shared_ptr<const Problem>& read = document_.sharedProblem()) {
        const bool edited = transferred(known_->settings, known_->signature, read->signature) != read->settings;
        settings_ = edited ? read->settings : transferred(settings_, known_->signature, read->signature);
        settings_.ask = mode_ == Mode::AskMe;
        settings_.untilGoal = settings_.untilGoal && read->goal;
        known_ = read;
        followProblem();
    }
    emit settingsChanged();
}

void Setup::followProblem() {
    if (runs_.run().size() == 0)
        runs_.replaceRun(Run(*known_, settings_), document_.text());
}

void Setup::setSettings(Settings settings) {
    if (settings.ask)
        setMode(Mode::AskMe);
    settings.ask = mode_ == Mode::AskMe;
    if (settings == settings_)
        return;
    settings_ = std::move(settings);
    followProblem();
    emit settingsChanged();
}

void Setup::setMode(Mode mode) {
    if (mode == mode_)
        return;
    // The steps that the engine made ahead of the user were made in the old mode.
    runs_.dropUnreached();
    mode_ = mode;
    settings_.ask = mode == Mode::AskMe;
    runs_.setAsks(runs_.currentBranch(), settings_.ask);
    if (mode == Mode::ByHand)
        prepare();
    emit modeChanged();
    emit settingsChanged();
}

bool Setup::isOutOfDate() const {
    const Run& run = runs_.run();
    if (run.size() == 0)
        return false;
    const Problem* problem = document_.problem();
    if (runs_.current().text != document_.text() && (problem == nullptr || *problem != run.problem()))
        return true;
    return transferred(run.settings(), run.signature(), known_->signature) != settings_;
}

bool Setup::hasProblem() {
    if (document_.problem() != nullptr)
        return true;
    if (document_.isReading())
        emit refused(tr("The problem is still being read."));
    else if (document_.error().isEmpty())
        emit refused(tr("There is nothing to run yet. Choose an example, or type some equations."));
    else
        emit refused(tr("The problem has an error. %1").arg(document_.error()));
    return false;
}

bool Setup::accepts(const Problem& problem, const Settings& settings) {
    const std::optional<Message> reason = refusal(problem, settings);
    if (reason)
        emit refused(translated(*reason));
    return !reason;
}

void Setup::takeSettings(const Run& run) {
    settings_ = transferred(run.settings(), run.signature(), known_->signature);
}

/// The branch takes the mode, and gives its other settings.
void Setup::adopt(std::size_t branch) {
    runs_.setAsks(branch, mode_ == Mode::AskMe);
    takeSettings(runs_.branches()[branch].run);
}

void Setup::enter(std::size_t branch) {
    runs_.interrupt();
    adopt(branch);
    runs_.enter(branch);
    emit settingsChanged();
}

bool Setup::prepare() {
    if (runs_.run().size() > 0 && !isOutOfDate())
        return true;
    if (!begin(settings_))
        return false;
    if (mode_ == Mode::ByHand) {
        runs_.append(openingSteps(runs_.run()));
        runs_.moveCursor(runs_.run().size());
    }
    return true;
}

bool Setup::begin(Settings settings) {
    if (!hasProblem() || !accepts(*document_.problem(), settings))
        return false;
    if (settings.ask)
        setMode(Mode::AskMe);
    Run run(*document_.problem(), std::move(settings));
    if (runs_.run().size() > 0) {
        enter(runs_.addBranch({.run = std::move(run), .text = document_.text()}));
    } else {
        runs_.replaceRun(std::move(run), document_.text());
        enter(runs_.currentBranch());
    }
    return true;
}

bool Setup::pose(Signature signature, Goal goal, std::vector<Doubt> doubts) {
    if (!hasProblem())
        return false;
    Problem posed = document_.withGoal(std::move(signature), std::move(goal));
    Settings settings = forProving(posed, settings_);
    settings.ask = false;
    if (!accepts(posed, settings))
        return false;
    setMode(Mode::Automatic);
    const QString name = tr("Goal %1").arg(equationText(posed.signature, posed.goal->equation, "=", 20).plain());
    enter(runs_.addBranch({.name = name,
                           .run = Run(std::move(posed), std::move(settings)),
                           .text = document_.text(),
                           .goalDoubts = std::move(doubts)}));
    return true;
}

bool Setup::branch(Settings settings, const QString& name) {
    settings = transferred(std::move(settings), runs_.run().signature(), runs_.run().problem().signature);
    if (!accepts(runs_.run().problem(), settings))
        return false;
    if (settings.ask)
        setMode(Mode::AskMe);
    if (runs_.run().size() == 0)
        setSettings(std::move(settings));
    else
        enter(runs_.fork(std::move(settings), name));
    return true;
}

void Setup::extend(LogPtr log) {
    runs_.interrupt();
    if ((runs_.atEnd() && runs_.run().outcome().status == Status::Running) || branch(runs_.run().settings()))
        runs_.appendEdit(std::move(log));
}

} // namespace joinery::ui
