#pragma once

// Everything that the window shows is a function of a run, a cursor into it and a selection. The session holds those,
// with the problem and the settings that the next run will use. Views read it, call it and listen to it; they never
// talk to each other.

#include "completion/engine.hpp"
#include "format/error.hpp"

#include <QObject>
#include <QString>

#include <map>
#include <memory>

namespace joinery::ui {

class Player;
class Document;

enum class Mode : std::uint8_t { Automatic, AskMe, ByHand };

/// A part of the window that one view can ask for on behalf of the user.
enum class View : std::uint8_t {
    Step,
    Gallery,
    Editor,
    Settings,
    Precedence,
    Playground, ///< takes a term
    Goal,       ///< takes an equation
    Termination,
    TermComparison,
    Confluence,
    Equivalence,
    Criteria,
    Divergence,
    Elements,
    Search, ///< "Find an ordering for me"
    Story,  ///< of the selected rule
    Lifetimes,
    Ancestry,
    Branches,
    Breakpoints,
};

struct Branch {
    QString name;
    Run run;
    QString text;                      ///< the problem as it was written when the run began
    std::optional<std::size_t> parent; ///< the branch that it grew from
    std::size_t fork = 0;              ///< how many steps it shares with that one
    std::map<StepId, QString> notes;
    std::size_t cursor = 0;
    std::size_t reached = 0; ///< the furthest cursor so far; the engine works a little ahead of it
};

class Session : public QObject {
    Q_OBJECT

public:
    explicit Session(QObject* parent = nullptr);
    ~Session() override;

    // The problem

    /// Starts afresh: no runs, nothing modified. Whoever calls this has asked about unsaved work. The path, if there
    /// is one, helps to tell the format and to find included files. A long text is read in the background.
    void open(const QString& text, const QString& title = {}, const QString& path = {});
    /// An edit. The runs stay, and may become out of date.
    void setText(const QString& text);
    const QString& text() const;
    const QString& title() const;
    const QString& path() const;
    /// After "Save as".
    void rename(const QString& title, const QString& path);
    /// The text as read; null while it is empty or has an error.
    const Problem* problem() const;
    /// Why the text does not read, with its place, in the user's language.
    QString problemError() const;
    /// Where the text has a likely second meaning.
    const std::vector<Doubt>& doubts() const;
    /// Whether a long text is still being read.
    bool isReading() const;
    /// Whether there is something to lose: edits, notes, moves by hand or branches.
    bool isModified() const { return modified_; }
    void setModified(bool modified);

    // The settings

    /// For the next run. Their symbols are those of `problem()`. They follow the file's when those are edited, and a
    /// branch's when it is chosen. The ordering `Auto` means the inferred LPO here.
    const Settings& settings() const { return settings_; }
    /// Leaves the steps so far alone; to go on from the cursor under new settings, use `branch`.
    void setSettings(Settings settings);
    Mode mode() const { return mode_; }
    void setMode(Mode mode);
    /// Whether the run has steps, and the problem or the settings have changed since. Run then starts a new branch.
    bool isOutOfDate() const;

    // The run and the cursor

    /// Before its first step, it follows the last problem that could be read and the settings. Copy it for a thread.
    const Run& run() const { return branches_[current_].run; }
    /// How many steps have happened in what the user sees.
    std::size_t cursor() const { return branches_[current_].cursor; }
    /// The step before the cursor, or none.
    StepId currentStep() const { return cursor() == 0 ? StepId::None : StepId(cursor() - 1); }
    bool atEnd() const { return cursor() == run().size(); }
    /// How many steps the user has come past. Lists and charts end here; the run may hold a few more.
    std::size_t reached() const { return branches_[current_].reached; }
    const State& state() const { return state_; }
    /// The ordering in force at the cursor.
    const OrderingSpec& ordering() const;
    /// Pauses, and moves the cursor.
    void seek(std::size_t cursor);
    void goTo(StepId step) { seek(std::size_t(raw(step)) + 1); }

    // The selection

    RuleId selectedRule() const { return selectedRule_; }
    /// An equation, or the selected rule's version at the cursor; none if there is no such fact.
    StepId selectedFact() const;
    void selectRule(RuleId rule);
    void selectEquation(StepId fact);
    /// Follows a link of picture/text.hpp: selects a rule or goes to a step. False for a link of another kind.
    bool follow(const QString& link);
    /// Asks the window to bring a view to the front.
    void reveal(View view, const QString& argument = {}) { emit viewWanted(view, argument); }

    // Running. The player (session/player.hpp) also has the speed, single steps and the breakpoints.

    Player& player() const { return *player_; }
    /// Plays the recorded steps after the cursor, and then lets the engine go on.
    void play();
    void pause();
    bool isPlaying() const;
    /// Starts a new branch from the first step, under these settings, and plays it.
    void restart(Settings settings);
    /// Runs flat out, in a new branch, until the goal is settled. The signature is the problem's, with whatever the
    /// goal adds. The run's outcome then tells the result.
    void prove(Signature signature, Goal goal);
    /// What the engine waits for, once the cursor has come to it; otherwise null.
    const Question* question() const;
    /// Either answer lets the run play on.
    void chooseOption(std::size_t option);
    void nameSymbol(const QString& name);

    // Branches. There is always one.

    const std::vector<Branch>& branches() const { return branches_; }
    std::size_t currentBranch() const { return current_; }
    void switchTo(std::size_t branch);
    /// A new branch that shares the steps before the cursor and goes on under these settings, whose symbols are the
    /// run's. Call `play` to let it go on. If the settings are refused, returns false and raises `notice`.
    bool branch(Settings settings, const QString& name = {});
    /// Adds steps at the cursor and moves past them: in a new branch, unless the cursor is at the end.
    void extend(Log log);
    /// Drops the steps after the cursor, as an undo does.
    void cut();
    /// Adds a run from elsewhere, such as a file, without going there.
    std::size_t addBranch(Branch branch);
    void renameBranch(std::size_t branch, const QString& name);
    void removeBranch(std::size_t branch);

    QString note(StepId step) const;
    /// An empty note removes it.
    void setNote(StepId step, const QString& note);

signals:
    /// After `open`, or the opening of a saved run: the editor forgets its undo history.
    void opened();
    void textChanged();
    /// `problem()` or `problemError()` has changed.
    void problemChanged();
    void titleChanged();
    void modifiedChanged(bool modified);
    void settingsChanged();
    void modeChanged();

    /// The run is another one, or shorter: ids from before mean nothing. `cursorMoved` follows.
    void runReplaced();
    /// The run has more steps, or an outcome. At most once a frame.
    void runExtended();
    /// At most once a frame while playing. Views that show the state at the cursor need no other signal.
    void cursorMoved();
    void selectionChanged();
    void playingChanged();
    void questionChanged();
    void branchesChanged();
    void notesChanged();

    void viewWanted(joinery::ui::View view, const QString& argument);
    /// A plain sentence for the user on why something was refused or has paused.
    void notice(const QString& sentence);

private:
    friend class Player;
    friend class Archive;

    Branch& current() { return branches_[current_]; }
    void takeProblem();
    void followProblem();
    /// Makes the run one that can go on: a new branch if it is out of date. False, with a notice, if there is none.
    bool prepare();
    bool hasProblem();
    bool accepts(const Problem& problem, const Settings& settings);
    bool begin(const Problem& problem, Settings settings);
    void adoptMode();
    QString freshName() const;
    void enter(std::size_t branch);
    void announceRun();
    void moveCursor(std::size_t cursor);
    void append(std::shared_ptr<const Log> log);

    Document* document_;
    std::shared_ptr<const Problem> known_; ///< the last that could be read
    Settings settings_;
    Mode mode_ = Mode::Automatic;
    bool modified_ = false;
    std::vector<Branch> branches_;
    std::size_t current_ = 0;
    State state_;
    RuleId selectedRule_ = RuleId::None;
    StepId selectedEquation_ = StepId::None;
    Player* player_;
};

} // namespace joinery::ui
