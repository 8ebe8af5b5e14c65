#pragma once

// Playing moves the cursor; the engine only has to stay ahead of it. So speed, single steps and breakpoints work in
// the same way on recorded steps and on steps that are still to be made.

#include "completion/engine.hpp"
#include "format/error.hpp"
#include "session/breakpoints.hpp"
#include "session/worker.hpp"

#include <QElapsedTimer>
#include <QSet>
#include <QTimer>

namespace joinery::ui {

class Runs;
class Setup;

/// How far one press of a step button goes.
enum class Stride : std::uint8_t {
    Stop, ///< one inference, or all of a pair that joins
    Inference,
    NewRule,
    Deletion,
    Breakpoint,
};

class Player : public QObject {
    Q_OBJECT

public:
    static constexpr int flatOut = 0;
    static constexpr int usualSpeed = 30;
    static constexpr std::size_t usualMemoryLimit = std::size_t(2048) << 20;

    Player(Runs& runs, Setup& setup);

    /// Steps a second, or `flatOut`.
    int speed() const { return speed_; }
    void setSpeed(int stepsPerSecond);
    /// The bytes that all runs and the engine may hold before playing pauses.
    std::size_t memoryLimit() const { return memoryLimit_; }
    void setMemoryLimit(std::size_t bytes) { memoryLimit_ = bytes; }

    bool isPlaying() const { return clock_.isActive(); }
    /// Whether it plays faster than anyone can follow.
    bool isRacing() const;
    /// Whether an engine is at work or asleep, holding its memory.
    bool hasEngine() const { return worker_ != nullptr; }
    /// Plays the recorded steps after the cursor, and then lets the engine go on, unless the steps are the user's to
    /// make.
    void play();
    /// Plays flat out, whatever the speed.
    void finish();
    void pause();
    /// Pauses and dismisses the engine. The steps stay, and a new engine can go on from them.
    void stop();
    /// Notes whether the object does long work that `stop` would end.
    void setWorking(const QObject* worker, bool working);
    bool hasOtherWork() const { return !workers_.isEmpty(); }
    /// Where the recorded steps run out, the engine makes more.
    void forward(Stride stride = Stride::Stop);
    void backward(Stride stride = Stride::Stop);

    /// Starts a new branch from the first step, under these settings, and plays it.
    void restart(Settings settings);
    /// Runs flat out, in a new branch, until the goal is settled; the run's outcome then tells the result. The
    /// arguments are those of `Setup::pose`.
    void prove(Signature signature, Goal goal, std::vector<Doubt> doubts = {});

    /// What the engine waits for, once the cursor has come to it; otherwise null.
    const Question* question() const;
    /// Either answer lets the run play on.
    void chooseOption(std::size_t option);
    void nameSymbol(const QString& name);

    const std::vector<Breakpoint>& breakpoints() const { return breakpoints_; }
    void setBreakpoints(std::vector<Breakpoint> breakpoints);
    /// Does nothing if it is there already.
    void addBreakpoint(Breakpoint breakpoint);

signals:
    void playingChanged();
    void questionChanged();
    void answered();
    void engineStarted();
    void otherWorkChanged();
    void speedChanged();
    void breakpointsChanged();
    void breakpointHit(std::size_t index);
    void memoryLimitReached();
    /// The user pressed Stop: whatever else works in the background for them ends too.
    void stopped();
    void failed(const QString& sentence);

private:
    void start(std::optional<Stride> stride, bool hurry);
    void resume();
    bool isUnpaced() const;
    void setFrameRate();
    void tick();
    std::size_t allowance();
    std::optional<StepId> findStop(std::size_t from, std::size_t to, bool backwards,
                                   std::optional<Stride> stride) const;
    void reportBreakpoint(StepId step);
    void demandSteps();
    bool hasNoMoreSteps() const;
    void startWorker();
    void stopWorker();
    void receive(const Batch& batch);
    void answer(Answer answer);
    void announceQuestion();

    Runs& runs_;
    Setup& setup_;
    QTimer clock_;
    QElapsedTimer sinceTick_;
    double credit_ = 0; ///< steps that are due, with their fraction
    int speed_ = usualSpeed;
    bool hurry_ = false;
    std::optional<Stride> stride_; ///< while a step button's move is under way
    Worker* worker_ = nullptr;
    std::optional<Question> question_;
    bool asking_ = false; ///< whether there was a `question()` when that was last announced
    std::size_t memoryLimit_ = usualMemoryLimit;
    std::size_t engineBytes_ = 0;
    std::vector<Breakpoint> breakpoints_;
    QSet<const QObject*> workers_;
};

} // namespace joinery::ui
