#include "session/runs.hpp"

#include "session/run_name.hpp"

#include <algorithm>
#include <utility>

namespace joinery::ui {
namespace {

/// The steps before the cursor, as a run that has not ended.
Run openPrefix(const Run& run, std::size_t cursor) {
    if (cursor < run.size() || run.outcome().status == Status::Running)
        return run.prefix(cursor);
    Run result(run.problem(), run.settings());
    for (const LogPtr& log : run.logs().first(run.logs().size() - 1))
        result.append(log);
    Log last = *run.logs().back();
    last.outcome = {};
    result.append(std::move(last));
    return result;
}

} // namespace

Runs::Runs() {
    addBranch({});
}

const RunIndex& Runs::index() const {
    index_.update(run());
    return index_;
}

const OrderingSpec& Runs::ordering() const {
    return state_.ordering == StepId::None ? run().settings().ordering : run().ordering(state_.ordering);
}

void Runs::seek(std::size_t cursor) {
    emit aboutToSeek();
    if (cursor = std::min(cursor, run().size()); cursor != this->cursor())
        moveCursor(cursor);
}

void Runs::moveCursor(std::size_t cursor) {
    shown().cursor = cursor;
    shown().reached = std::max(shown().reached, cursor);
    state_ = run().stateAt(cursor);
    emit cursorMoved();
}

void Runs::append(LogPtr log) {
    shown().run.append(std::move(log));
    emit runExtended();
}

void Runs::appendEdit(LogPtr log) {
    append(std::move(log));
    moveCursor(run().size());
    emit edited();
}

void Runs::cut() {
    interrupt();
    shown().run = openPrefix(run(), cursor());
    shown().fork = std::min(shown().fork, cursor());
    shown().notes.erase(shown().notes.lower_bound(StepId(cursor())), shown().notes.end());
    for (Branch& other : branches_)
        if (other.parent == current_)
            other.fork = std::min(other.fork, cursor());
    announceRun();
    emit edited();
}

void Runs::dropUnreached() {
    interrupt();
    if (reached() == run().size())
        return;
    shown().run = run().prefix(reached());
    announceRun();
}

void Runs::uncut(const Branch& before) {
    interrupt();
    shown().run = before.run;
    shown().notes.insert(before.notes.begin(), before.notes.end());
    shown().cursor = shown().reached = before.reached;
    announceRun();
    emit edited();
}

void Runs::replaceRun(Run run, const QString& text, const QString& name) {
    interrupt();
    shown().cursor = shown().reached = run.size();
    shown().run = std::move(run);
    shown().name.clear();
    shown().name = freshName(name);
    shown().text = text;
    shown().goalDoubts.clear();
    announceRun();
}

void Runs::setAsks(std::size_t branch, bool ask) {
    Run& run = branches_[branch].run;
    Settings settings = run.settings();
    settings.ask = ask;
    run.setSettings(std::move(settings));
}

void Runs::announceRun() {
    shown().reached = std::min(shown().reached, run().size());
    shown().cursor = std::min(cursor(), run().size());
    state_ = run().stateAt(cursor());
    index_ = {};
    emit runReplaced();
    emit cursorMoved();
    emit replacementAnnounced();
    emit branchesChanged();
    emit notesChanged();
}

QString Runs::note(StepId step) const {
    const std::map<StepId, QString>& notes = current().notes;
    const auto found = notes.find(step);
    return found == notes.end() ? QString() : found->second;
}

void Runs::setNote(StepId step, const QString& note) {
    if (raw(step) >= run().size() || note == this->note(step))
        return;
    if (note.isEmpty())
        shown().notes.erase(step);
    else
        shown().notes[step] = note;
    emit edited();
    emit notesChanged();
}

QString Runs::freshName(const QString& name) const {
    QString fresh = name;
    for (int number = 2; !name.isEmpty() && std::ranges::count(branches_, fresh, &Branch::name) > 0; ++number)
        fresh = QString("%1 (%2)").arg(name).arg(number);
    return fresh;
}

void Runs::reset(std::vector<Branch> branches, std::size_t branch) {
    interrupt();
    if (branches.empty())
        branches.emplace_back();
    branches_.clear();
    for (Branch& each : branches) {
        each.name = freshName(each.name);
        each.id = ++lastId_;
        branches_.push_back(std::move(each));
    }
    current_ = branch;
    announceRun();
}

void Runs::enter(std::size_t branch) {
    interrupt();
    current_ = branch;
    announceRun();
}

void Runs::switchTo(std::size_t branch) {
    if (branch == current_ || branch >= branches_.size())
        return;
    interrupt();
    emit aboutToSwitch(branch);
    enter(branch);
    emit switched();
}

std::size_t Runs::fork(Settings settings, const QString& name) {
    Branch grown{.name = name.isEmpty() ? branchName(run(), settings, cursor()) : name,
                 .run = openPrefix(run(), cursor()),
                 .text = current().text,
                 .goalDoubts = current().goalDoubts,
                 .parent = current_,
                 .fork = cursor(),
                 .notes = {current().notes.begin(), current().notes.lower_bound(StepId(cursor()))},
                 .cursor = cursor(),
                 .reached = cursor()};
    grown.run.setSettings(std::move(settings));
    const std::size_t added = addBranch(std::move(grown));
    emit edited();
    return added;
}

std::size_t Runs::addBranch(Branch branch) {
    branch.name = freshName(branch.name);
    branch.id = ++lastId_;
    branches_.push_back(std::move(branch));
    emit branchesChanged();
    return branches_.size() - 1;
}

void Runs::renameBranch(std::size_t branch, const QString& name) {
    if (name.trimmed().isEmpty() || name == branches_.at(branch).name)
        return;
    branches_[branch].name = name.trimmed();
    emit edited();
    emit branchesChanged();
}

void Runs::removeBranch(std::size_t branch) {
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
    emit edited();
    emit branchesChanged();
}

} // namespace joinery::ui
