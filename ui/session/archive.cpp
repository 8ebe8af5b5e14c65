#include "session/archive.hpp"

#include "session/document.hpp"
#include "session/player.hpp"
#include "session/run_name.hpp"

namespace joinery::ui {
namespace {

/// A run from the command line has its problem as the file gave it.
Run withLongWordsShown(Run run) {
    if (run.signature().showsWords() || !hasLongWords(run.problem()))
        return run;
    Problem problem = run.problem();
    showAsWords(problem);
    Run shown(std::move(problem), run.settings());
    for (const LogPtr& log : run.logs())
        shown.append(log);
    return shown;
}

} // namespace

SavedRun Archive::of(const Session& session) {
    SavedRun saved{.text = session.document().text().toStdString(),
                   .current = session.runs().currentBranch(),
                   .breakpoints = session.player().breakpoints(),
                   .byHand = session.setup().mode() == Mode::ByHand};
    if (session.assignment().exercise())
        saved.work = session.assignment().work();
    for (const Branch& branch : session.runs().branches()) {
        SavedBranch& kept = saved.branches.emplace_back(
            SavedBranch{branch.name.toStdString(), branch.run, branch.parent, branch.fork, branch.cursor});
        kept.text = branch.text.toStdString();
        for (const auto& [step, note] : branch.notes)
            kept.notes.emplace(step, note.toStdString());
    }
    return saved;
}

Branch Archive::branchOf(SavedBranch saved, std::size_t first) {
    Branch branch{.name = QString::fromStdString(saved.name), .cursor = saved.cursor, .reached = saved.run.size()};
    branch.run = withLongWordsShown(std::move(saved.run));
    branch.text = QString::fromStdString(saved.text);
    if (branch.name.isEmpty())
        branch.name = runName({}, branch.run);
    if (saved.parent)
        branch.parent = first + *saved.parent;
    branch.fork = saved.fork;
    for (const auto& [step, note] : saved.notes)
        branch.notes.emplace(step, QString::fromStdString(note));
    return branch;
}

void Archive::restore(Session& session, SavedRun saved, const QString& title, const QString& path) {
    session.open(QString::fromStdString(saved.text), title, path);
    session.document().finishReading();
    std::vector<Branch> branches;
    for (SavedBranch& kept : saved.branches)
        branches.push_back(branchOf(std::move(kept), 0));
    session.setup().restore(std::move(branches), saved.current, saved.byHand);
    if (saved.work) {
        Read<Exercise> read = readExercise(saved.work->exercise, windowLanguage());
        if (auto* exercise = std::get_if<Exercise>(&read))
            session.assignment().begin(std::move(*exercise), std::move(*saved.work));
        else
            session.navigator().notify(describe(std::get<ReadError>(read)));
    }
    session.player().setBreakpoints(std::move(saved.breakpoints));
    session.document().setModified(false);
}

} // namespace joinery::ui
