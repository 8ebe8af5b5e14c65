#include "session/archive.hpp"

#include "session/document.hpp"
#include "session/player.hpp"

namespace joinery::ui {

SavedRun Archive::of(const Session& session) {
    SavedRun saved{.text = session.text().toStdString(),
                   .current = session.currentBranch(),
                   .breakpoints = session.player().breakpoints()};
    for (const Branch& branch : session.branches()) {
        SavedBranch& kept = saved.branches.emplace_back(
            SavedBranch{branch.name.toStdString(), branch.run, branch.parent, branch.fork, branch.cursor});
        kept.text = branch.text.toStdString();
        for (const auto& [step, note] : branch.notes)
            kept.notes.emplace(step, note.toStdString());
    }
    return saved;
}

Branch Archive::branchOf(SavedBranch saved) {
    Branch branch{.name = QString::fromStdString(saved.name), .cursor = saved.cursor, .reached = saved.run.size()};
    branch.run = std::move(saved.run);
    branch.text = QString::fromStdString(saved.text);
    for (const auto& [step, note] : saved.notes)
        branch.notes.emplace(step, QString::fromStdString(note));
    return branch;
}

void Archive::restore(Session& session, SavedRun saved, const QString& title, const QString& path) {
    session.open(QString::fromStdString(saved.text), title, path);
    session.document_->finishReading();
    session.branches_.clear();
    for (SavedBranch& kept : saved.branches) {
        const std::optional<std::size_t> parent = kept.parent;
        const std::size_t fork = kept.fork;
        Branch branch = branchOf(std::move(kept));
        branch.parent = parent;
        branch.fork = fork;
        if (branch.name.isEmpty())
            branch.name = session.freshName();
        session.branches_.push_back(std::move(branch));
    }
    session.mode_ = session.branches_[saved.current].run.settings().ask ? Mode::AskMe : Mode::Automatic;
    session.enter(saved.current);
    session.player().setBreakpoints(std::move(saved.breakpoints));
    emit session.modeChanged();
    session.setModified(false);
}

} // namespace joinery::ui
