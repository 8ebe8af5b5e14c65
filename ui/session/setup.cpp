#include "session/setup.hpp"

#include "completion/by_hand.hpp"
#include "completion/engine.hpp"
#include "completion/resume.hpp"
#include "picture/text.hpp"
#include "run/theory.hpp"
#include "session/document.hpp"
#include "session/run_name.hpp"
#include "session/settings_transfer.hpp"

#include <utility>

namespace joinery::ui {

Setup::Setup(Document& document, Runs& runs)
    : document_(document), runs_(runs), known_(std::make_shared<const Problem>()) {
    connect(&document, &Document::problemChanged, this, &Setup::takeProblem);
    connect(&runs, &Runs::aboutToSwitch, this, &Setup::keepDraft);
    connect(&runs, &Runs::aboutToSwitch, this, &Setup::adopt);
    connect(&runs, &Runs::switched, this, [this] {
        showOwnText();
        emit settingsChanged();
    });
}

void Setup::reset() {
    known_ = std::make_shared<const Problem>();
    settings_ = {.ask = mode_ == Mode::AskMe};
    runs_.reset();
}

void Setup::restore(std::vector<Branch> branches, std::size_t branch, bool byHand) {
    mode_ = byHand || handsOnly_ ? Mode::ByHand : branches[branch].run.settings().ask ? Mode::AskMe : Mode::Automatic;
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
    } else if (runs_.run().size() > 0) {
        followProblem();
    }
    emit settingsChanged();
}

bool Setup::isUntouched() const {
    const Branch& branch = runs_.current();
    const Run& run = branch.run;
    const bool opening = isByHand() && run.size() == run.problem().axioms.size() + 1 && branch.notes.empty() &&
                         !branch.parent &&
                         std::ranges::count(runs_.branches(), runs_.currentBranch(), &Branch::parent) == 0;
    return (run.size() == 0 && !branch.posed) || opening;
}

/// By hand, the axioms must be there to be chosen.
Run Setup::openingRun(const Problem& problem, Settings settings) const {
    Run run(problem, std::move(settings));
    if (mode_ == Mode::ByHand && document_.problem() != nullptr && !problem.axioms.empty() &&
        !refusal(problem, run.settings()))
        run.append(openingSteps(run));
    return run;
}

QString Setup::nameOf(const Run& run) const {
    const Problem* other = &runs_.branches().front().run.problem();
    return runName(document_.isAsOpened() ? document_.title() : QString(), run, mode_ == Mode::ByHand, other);
}

void Setup::followProblem() {
    if (!isUntouched())
        return;
    const Run run = openingRun(*known_, settings_);
    runs_.replaceRun(run, document_.text(), nameOf(run));
}

bool Setup::statesProblemOf(const Branch& branch) const {
    const Problem* problem = document_.problem();
    return branch.text == document_.text() || (problem != nullptr && *problem == branch.run.problem());
}

/// A text that no run has would be lost when another run brings its own.
void Setup::keepDraft(std::size_t wanted) {
    if (statesProblemOf(runs_.branches()[wanted]) || document_.text().trimmed().isEmpty() ||
        std::ranges::count(runs_.branches(), document_.text(), &Branch::text) > 0)
        return;
    const Run run(*known_, settings_);
    runs_.addBranch({.name = tr("%1, not run").arg(nameOf(run)), .run = run, .text = document_.text()});
}

void Setup::showOwnText() {
    if (statesProblemOf(runs_.current()))
        return;
    const Run run = runs_.run();
    document_.restoreText(QString(runs_.current().text));
    document_.detach();
    document_.finishReading();
    takeSettings(run);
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

Theory Setup::theory() const {
    return signatureToComplete(*known_, settings_).theory();
}

bool Setup::setMode(Mode mode) {
    if (mode == mode_)
        return true;
    if (handsOnly_) {
        emit refused(tr("This exercise is to be done without the engine."));
        return false;
    }
    // The steps that the engine made ahead of the user were made in the old mode.
    runs_.dropUnreached();
    const bool untouched = isUntouched();
    mode_ = mode;
    settings_.ask = mode == Mode::AskMe;
    runs_.setAsks(runs_.currentBranch(), settings_.ask);
    const bool isOver = runs_.atEnd() && runs_.run().outcome().status != Status::Running;
    if (untouched) {
        const Run run = openingRun(*known_, settings_);
        runs_.replaceRun(run, document_.text(), nameOf(run));
    } else if (mode == Mode::ByHand && (isOver || isOutOfDate() || runs_.current().posed) &&
               document_.problem() != nullptr) {
        begin(settings_);
    }
    emit modeChanged();
    emit settingsChanged();
    return true;
}

void Setup::setHandsOnly(bool only) {
    if (only)
        setMode(Mode::ByHand);
    handsOnly_ = only;
}

void Setup::leaveGoal() {
    for (std::size_t branch = runs_.branches().size(); branch-- > 0 && runs_.current().posed;)
        if (!runs_.branches()[branch].posed)
            runs_.switchTo(branch);
}

bool Setup::isOfOtherProblem() const {
    return runs_.run().size() > 0 && !statesProblemOf(runs_.current());
}

bool Setup::isOutOfDate() const {
    const Run& run = runs_.run();
    if (run.size() == 0)
        return false;
    if (isOfOtherProblem())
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
    runs_.setAsks(branch, mode_ == Mode::AskMe && !runs_.branches()[branch].posed);
    takeSettings(runs_.branches()[branch].run);
}

void Setup::enter(std::size_t branch) {
    runs_.interrupt();
    adopt(branch);
    runs_.enter(branch);
    emit settingsChanged();
}

bool Setup::prepare() {
    const Branch& branch = runs_.current();
    if (branch.run.size() > 0)
        return !isOutOfDate() || begin(settings_);
    // A branch from before the first step has its own name, and perhaps its own goal.
    const bool forked = branch.parent && mode_ != Mode::ByHand && statesProblemOf(branch) &&
                        transferred(branch.run.settings(), branch.run.signature(), known_->signature) == settings_;
    return forked || begin(settings_);
}

bool Setup::begin(Settings settings) {
    if (!hasProblem() || !accepts(*document_.problem(), settings))
        return false;
    if (settings.ask)
        setMode(Mode::AskMe);
    const Run run = openingRun(*document_.problem(), std::move(settings));
    if (!isUntouched()) {
        enter(runs_.addBranch(
            {.name = nameOf(run), .run = run, .text = document_.text(), .cursor = run.size(), .reached = run.size()}));
    } else {
        runs_.replaceRun(run, document_.text(), nameOf(run));
        enter(runs_.currentBranch());
    }
    return true;
}

bool Setup::pose(Signature signature, Goal goal, std::vector<Doubt> doubts) {
    if (!hasProblem())
        return false;
    Problem posed = document_.withGoal(std::move(signature), std::move(goal));
    Settings settings = forProving(posed, settings_);
    // Modulo AC comes first. If that fails, the banner offers ordered completion.
    if (!theory().empty())
        settings.unorientable = settings_.unorientable;
    settings.ask = false;
    if (!accepts(posed, settings) || (handsOnly_ && !setMode(Mode::Automatic)))
        return false;
    const QString name = tr("Goal %1").arg(equationText(posed.signature, posed.goal->equation, "=", 20).plain());
    Branch branch{.name = name,
                  .run = Run(posed, std::move(settings)),
                  .text = document_.text(),
                  .goalDoubts = std::move(doubts),
                  .posed = true};
    for (std::size_t other = runs_.branches().size(); other-- > 0 && !branch.parent;) {
        const Run& finished = runs_.branches()[other].run;
        if (finished.outcome().status != Status::Complete)
            continue;
        if (std::optional<Run> reopened = reopenedFor(finished, posed)) {
            branch.run = std::move(*reopened);
            branch.parent = other;
            branch.fork = branch.cursor = branch.reached = finished.size();
        }
    }
    enter(runs_.addBranch(std::move(branch)));
    return true;
}

bool Setup::branch(Settings settings, const QString& name) {
    settings = transferred(std::move(settings), runs_.run().signature(), runs_.run().problem().signature);
    if (!accepts(runs_.run().problem(), settings))
        return false;
    if (settings.ask)
        setMode(Mode::AskMe);
    const Run& run = runs_.run();
    // A run keeps its theory from the first step on, so another theory shares no steps with it.
    if (run.size() > 0 && signatureToComplete(run.problem(), settings).theory() !=
                              signatureToComplete(run.problem(), run.settings()).theory()) {
        const Branch& old = runs_.current();
        const Run start = openingRun(run.problem(), std::move(settings));
        enter(runs_.addBranch({.name = name.isEmpty() ? nameOf(start) : name,
                               .run = start,
                               .text = old.text,
                               .goalDoubts = old.goalDoubts,
                               .cursor = start.size(),
                               .reached = start.size(),
                               .posed = old.posed}));
    } else if (run.size() == 0) {
        setSettings(std::move(settings));
    } else {
        enter(runs_.fork(std::move(settings), name));
    }
    return true;
}

void Setup::extend(LogPtr log) {
    runs_.interrupt();
    if ((runs_.atEnd() && runs_.run().outcome().status == Status::Running) || branch(runs_.run().settings()))
        runs_.appendEdit(std::move(log));
}

} // namespace joinery::ui
