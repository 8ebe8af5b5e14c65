#include "picture/text.hpp"
#include "session/player.hpp"
#include "session/session.hpp"
#include "session/settings_transfer.hpp"

#include <algorithm>

namespace joinery::ui {
namespace {

/// The steps before the cursor, as a run that has not ended.
Run openPrefix(const Run& run, std::size_t cursor) {
    if (cursor < run.size() || run.outcome().status == Status::Running)
        return run.prefix(cursor);
    Run result(run.problem(), run.settings());
    for (const std::shared_ptr<const Log>& log : run.logs().first(run.logs().size() - 1))
        result.append(log);
    Log last = *run.logs().back();
    last.outcome = {};
    result.append(std::move(last));
    return result;
}

} // namespace

QString Session::freshName() const {
    for (std::size_t number = branches_.size() + 1;; ++number)
        if (QString name = tr("Run %1").arg(number); std::ranges::count(branches_, name, &Branch::name) == 0)
            return name;
}

bool Session::accepts(const Problem& problem, const Settings& settings) {
    const std::optional<Message> refused = refusal(problem, settings);
    if (refused)
        emit notice(translated(*refused));
    return !refused;
}

bool Session::begin(const Problem& problem, Settings settings) {
    if (!accepts(problem, settings))
        return false;
    if (settings.ask)
        setMode(Mode::AskMe);
    const bool fresh = run().size() > 0;
    Branch started{
        .name = fresh ? freshName() : current().name, .run = Run(problem, std::move(settings)), .text = text()};
    player_->dismiss();
    if (fresh)
        branches_.push_back(std::move(started));
    else
        current() = std::move(started);
    enter(fresh ? branches_.size() - 1 : current_);
    return true;
}

void Session::enter(std::size_t branch) {
    player_->dismiss();
    current_ = branch;
    adoptMode();
    settings_ = transferred(run().settings(), run().signature(), known_->signature);
    announceRun();
    emit settingsChanged();
}

void Session::switchTo(std::size_t branch) {
    if (branch == current_ || branch >= branches_.size())
        return;
    selectedRule_ = RuleId::None;
    enter(branch);
    followProblem();
}

bool Session::branch(Settings settings, const QString& name) {
    settings = transferred(std::move(settings), run().signature(), run().problem().signature);
    if (!accepts(run().problem(), settings))
        return false;
    if (settings.ask)
        setMode(Mode::AskMe);
    if (run().size() == 0) {
        setSettings(std::move(settings));
        return true;
    }
    Branch grown{.name = name.isEmpty() ? freshName() : name,
                 .run = openPrefix(run(), cursor()),
                 .text = current().text,
                 .parent = current_,
                 .fork = cursor(),
                 .notes = {current().notes.begin(), current().notes.lower_bound(StepId(cursor()))},
                 .cursor = cursor(),
                 .reached = cursor()};
    grown.run.setSettings(std::move(settings));
    player_->dismiss();
    branches_.push_back(std::move(grown));
    enter(branches_.size() - 1);
    setModified(true);
    return true;
}

void Session::extend(Log log) {
    player_->dismiss();
    if ((!atEnd() || run().outcome().status != Status::Running) && !branch(run().settings()))
        return;
    append(std::make_shared<const Log>(std::move(log)));
    moveCursor(run().size());
    setModified(true);
}

void Session::cut() {
    player_->dismiss();
    current().run = openPrefix(run(), cursor());
    current().fork = std::min(current().fork, cursor());
    current().notes.erase(current().notes.lower_bound(StepId(cursor())), current().notes.end());
    for (Branch& other : branches_)
        if (other.parent == current_)
            other.fork = std::min(other.fork, cursor());
    announceRun();
    setModified(true);
}

std::size_t Session::addBranch(Branch branch) {
    branches_.push_back(std::move(branch));
    emit branchesChanged();
    return branches_.size() - 1;
}

void Session::renameBranch(std::size_t branch, const QString& name) {
    if (name.trimmed().isEmpty() || name == branches_.at(branch).name)
        return;
    branches_[branch].name = name.trimmed();
    setModified(true);
    emit branchesChanged();
}

void Session::removeBranch(std::size_t branch) {
    if (branches_.size() == 1 || branch >= branches_.size())
        return;
    if (branch == current_)
        switchTo(branches_[branch].parent.value_or(branch == 0 ? 1 : branch - 1));
    const std::optional<std::size_t> parent = branches_[branch].parent;
    const std::size_t fork = branches_[branch].fork;
    branches_.erase(branches_.begin() + std::ptrdiff_t(branch));
    for (Branch& other : branches_) {
        if (other.parent == branch) {
            other.parent = parent;
            other.fork = std::min(other.fork, fork);
        } else if (other.parent > branch) {
            --*other.parent;
        }
    }
    if (current_ > branch)
        --current_;
    setModified(true);
    emit branchesChanged();
}

QString Session::note(StepId step) const {
    const std::map<StepId, QString>& notes = branches_[current_].notes;
    const auto found = notes.find(step);
    return found == notes.end() ? QString() : found->second;
}

void Session::setNote(StepId step, const QString& note) {
    if (raw(step) >= run().size() || note == this->note(step))
        return;
    if (note.isEmpty())
        current().notes.erase(step);
    else
        current().notes[step] = note;
    setModified(true);
    emit notesChanged();
}

} // namespace joinery::ui
