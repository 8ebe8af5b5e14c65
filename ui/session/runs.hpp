#pragma once

#include "format/error.hpp"
#include "run/run.hpp"
#include "session/run_index.hpp"

#include <QObject>
#include <QString>

#include <map>
#include <memory>
#include <optional>
#include <vector>

namespace joinery::ui {

struct Branch {
    QString name;
    Run run;
    QString text;                      ///< the problem as it was written when the run began
    std::vector<Doubt> goalDoubts;     ///< on a goal that was typed apart from that text
    std::optional<std::size_t> parent; ///< the branch that it grew from
    std::size_t fork = 0;              ///< how many steps it shares with that one
    std::map<StepId, QString> notes;
    std::size_t cursor = 0;
    std::size_t reached = 0; ///< the furthest cursor so far; the engine works a little ahead of it
    bool posed = false;      ///< by the Prove tool, so that it is the engine's in any mode
    std::uint64_t id = 0;    ///< given by `Runs`; unlike its index, it lasts
};

/// The branches, of which there is always one, and the cursor into the one that is shown.
class Runs : public QObject {
    Q_OBJECT

public:
    Runs();

    // The run and the cursor

    /// Before its first step, it follows the last problem that could be read and the settings. Copy it for a thread.
    const Run& run() const { return current().run; }
    const RunIndex& index() const;
    /// How many steps have happened in what the user sees.
    std::size_t cursor() const { return current().cursor; }
    /// The step before the cursor, or none.
    StepId currentStep() const { return cursor() == 0 ? StepId::None : StepId(cursor() - 1); }
    bool atEnd() const { return cursor() == run().size(); }
    /// How many steps the user has come past. Lists and charts end here; the run may hold a few more.
    std::size_t reached() const { return current().reached; }
    const State& state() const { return state_; }
    /// The ordering in force at the cursor.
    const OrderingSpec& ordering() const;
    /// Pauses, and moves the cursor.
    void seek(std::size_t cursor);
    void goTo(StepId step) { seek(std::size_t(raw(step)) + 1); }
    /// Drops the steps after the cursor, as an undo does.
    void cut();

    QString note(StepId step) const;
    /// An empty note removes it.
    void setNote(StepId step, const QString& note);

    // Branches

    const std::vector<Branch>& branches() const { return branches_; }
    std::size_t currentBranch() const { return current_; }
    const Branch& current() const { return branches_[current_]; }
    void switchTo(std::size_t branch);
    /// Adds a run without going there. A name that is taken gets a number.
    std::size_t addBranch(Branch branch);
    void renameBranch(std::size_t branch, const QString& name);
    void removeBranch(std::size_t branch);

    // For `Setup` and `Player`, which keep the settings and the engine in step with these changes

    /// Leaves these branches, or a single empty one, and goes to one of them.
    void reset(std::vector<Branch> branches = {}, std::size_t branch = 0);
    void enter(std::size_t branch);
    /// Adds a branch that shares the steps before the cursor, without going there.
    std::size_t fork(Settings settings, const QString& name);
    /// Puts a run in the place of one in which nothing has been done, and goes to its end.
    void replaceRun(Run run, const QString& text, const QString& name);
    /// Takes back a `cut`.
    void uncut(const Branch& before);
    /// Drops the steps that the engine made ahead of the user.
    void dropUnreached();
    void setAsks(std::size_t branch, bool ask);
    /// Adds the engine's steps.
    void append(LogPtr log);
    /// Adds the user's steps, and moves past them.
    void appendEdit(LogPtr log);
    /// Does not pause.
    void moveCursor(std::size_t cursor);
    /// Ends the engine's work on the run.
    void interrupt() { emit interrupted(); }

signals:
    /// The run is another one, or shorter: ids from before mean nothing. `cursorMoved` follows.
    void runReplaced();
    /// The run has more steps, or an outcome. At most once a frame.
    void runExtended();
    /// At most once a frame while playing. Views that show the state at the cursor need no other signal.
    void cursorMoved();
    void branchesChanged();
    void notesChanged();

    // For the other parts of the session

    void interrupted();
    void aboutToSeek();
    void aboutToSwitch(std::size_t branch);
    void switched();
    /// Every view has heard of `runReplaced`.
    void replacementAnnounced();
    /// The user has made something that would be lost unless it is saved.
    void edited();

private:
    Branch& shown() { return branches_[current_]; }
    QString freshName(const QString& name) const;
    void announceRun();

    std::vector<Branch> branches_;
    std::size_t current_ = 0;
    std::uint64_t lastId_ = 0;
    State state_;
    mutable RunIndex index_; ///< catches up with the run when it is asked for
};

} // namespace joinery::ui
