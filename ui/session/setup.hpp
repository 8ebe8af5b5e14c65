#pragma once

#include "run/run.hpp"
#include "session/runs.hpp"

#include <QObject>
#include <QString>

#include <memory>
#include <vector>

namespace joinery::ui {

class Document;

enum class Mode : std::uint8_t { Automatic, AskMe, ByHand };

/// The settings and the mode, and the making of runs and branches under them. Where a function returns false, it has
/// raised `refused`.
class Setup : public QObject {
    Q_OBJECT

public:
    Setup(Document& document, Runs& runs);

    /// For the next run. Their symbols are those of the document's problem. They follow the file's when those are
    /// edited, and a branch's when it is chosen. The ordering `Auto` means the inferred LPO here.
    const Settings& settings() const { return settings_; }
    /// Leaves the steps so far alone; to go on from the cursor under new settings, use `branch`.
    void setSettings(Settings settings);
    /// What the next run builds in.
    Theory theory() const;
    Mode mode() const { return mode_; }
    /// The mode stays as it is set, whatever is typed or opened.
    bool setMode(Mode mode);
    /// Whether the steps of the current run are the user's to make.
    bool isByHand() const { return mode_ == Mode::ByHand && !runs_.current().posed; }
    /// Goes from the run of a posed goal to the latest of another kind.
    void leaveGoal();
    /// While it is set, the mode is `ByHand` and no other is accepted.
    void setHandsOnly(bool only);
    /// Whether the run has steps, and the problem or the settings have changed since. Run then starts a new branch.
    bool isOutOfDate() const;

    /// Whether the run has steps, and the text now states another problem.
    bool isOfOtherProblem() const;
    /// Makes the run one that can go on: a new branch if it is out of date.
    bool prepare();
    /// Goes to a run of the document's problem that has no steps yet.
    bool begin(Settings settings);
    /// Goes to a new run that ends when the goal is settled, and starts from a finished completion if there is one. The
    /// signature is the problem's, with whatever the goal adds, and the doubts are those of reading the goal.
    bool pose(Signature signature, Goal goal, std::vector<Doubt> doubts);
    /// Goes to a new branch that shares the steps before the cursor and goes on under these settings, whose symbols are
    /// the run's. Under another theory it shares none. Playing lets it go on.
    bool branch(Settings settings, const QString& name = {});
    /// Adds steps at the cursor and moves past them: in a new branch, unless the cursor is at the end.
    void extend(LogPtr log);

    /// Forgets the problem, its settings and its runs.
    void reset();
    /// Puts saved branches in the place of all runs, and takes the settings and the mode of one of them.
    void restore(std::vector<Branch> branches, std::size_t branch, bool byHand);

signals:
    void settingsChanged();
    void modeChanged();
    void refused(const QString& sentence);

private:
    void takeProblem();
    void followProblem();
    bool isUntouched() const;
    Run openingRun(const Problem& problem, Settings settings) const;
    QString nameOf(const Run& run) const;
    bool statesProblemOf(const Branch& branch) const;
    void keepDraft(std::size_t wanted);
    void showOwnText();
    bool hasProblem();
    bool accepts(const Problem& problem, const Settings& settings);
    void takeSettings(const Run& run);
    void adopt(std::size_t branch);
    void enter(std::size_t branch);

    Document& document_;
    Runs& runs_;
    std::shared_ptr<const Problem> known_; ///< the last that could be read
    Settings settings_;
    Mode mode_ = Mode::Automatic;
    bool handsOnly_ = false;
};

} // namespace joinery::ui
