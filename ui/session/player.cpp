#include "session/player.hpp"

#include "session/runs.hpp"
#include "session/setup.hpp"
#include "session/stops.hpp"

#include <QPointer>

#include <algorithm>
#include <limits>
#include <utility>

namespace joinery::ui {
namespace {

constexpr int frameMilliseconds = 16;
/// Nobody can follow a run that goes flat out, so its frames are fewer and leave the processor to the engine.
constexpr int hurriedFrameMilliseconds = 150;
/// The picture of a step shows what became of its equation, so the engine keeps this far ahead of a slow cursor.
constexpr std::size_t leastLead = 128;
/// The engine waits for the window when it is this far ahead, which bounds the work of one frame.
constexpr std::size_t greatestLead = 100'000;

bool endsStride(Stride stride, StepKind kind) {
    if (stride == Stride::NewRule)
        return kind == StepKind::Orient || kind == StepKind::Keep;
    return stride == Stride::Deletion && (kind == StepKind::Collapse || kind == StepKind::Reopen);
}

/// Branches share their first logs with their parents, so this errs on the safe side.
std::size_t recordedBytes(const Runs& runs) {
    std::size_t total = 0;
    for (const Branch& branch : runs.branches())
        total += branch.run.bytes();
    return total;
}

} // namespace

Player::Player(Runs& runs, Setup& setup) : runs_(runs), setup_(setup) {
    connect(&runs, &Runs::aboutToSeek, this, &Player::pause);
    connect(&runs, &Runs::interrupted, this, &Player::stopWorker);
    connect(&runs, &Runs::cursorMoved, this, [this] {
        if (asking_ != (question() != nullptr))
            announceQuestion();
    });
    connect(&clock_, &QTimer::timeout, this, &Player::tick);
}

void Player::setSpeed(int stepsPerSecond) {
    if (std::exchange(speed_, stepsPerSecond) == stepsPerSecond)
        return;
    // The user has taken the speed back from "Run to the end".
    hurry_ = hurry_ && stride_;
    setFrameRate();
    emit speedChanged();
}

bool Player::isUnpaced() const {
    return hurry_ || speed_ == flatOut;
}

bool Player::isRacing() const {
    constexpr int fastestFollowed = 300;
    return isPlaying() && !stride_ && (isUnpaced() || speed_ > fastestFollowed);
}

void Player::setFrameRate() {
    clock_.setInterval(isUnpaced() ? hurriedFrameMilliseconds : frameMilliseconds);
}

void Player::setBreakpoints(std::vector<Breakpoint> breakpoints) {
    breakpoints_ = std::move(breakpoints);
    emit breakpointsChanged();
}

void Player::addBreakpoint(Breakpoint breakpoint) {
    if (std::ranges::count(breakpoints_, breakpoint) > 0)
        return;
    breakpoints_.push_back(std::move(breakpoint));
    emit breakpointsChanged();
}

void Player::play() {
    start(std::nullopt, false);
}

void Player::finish() {
    start(std::nullopt, true);
}

void Player::start(std::optional<Stride> stride, bool hurry) {

    // Step buttons go on browsing a run that is out of date; only Run replaces it.
    if ((!stride || runs_.run().size() == 0) && !setup_.prepare())
        return;
    if (!stride && !hurry && runs_.atEnd() && runs_.run().outcome().status != Status::Running)
        runs_.moveCursor(0);
    stride_ = stride;
    hurry_ = hurry;
    resume();
}

void Player::restart(Settings settings) {
    if (!setup_.begin(std::move(settings)))
        return;
    if (setup_.mode() != Mode::ByHand)
        play();
}

void Player::prove(Signature signature, Goal goal, std::vector<Doubt> doubts) {
    if (!setup_.pose(std::move(signature), std::move(goal), std::move(doubts)))
        return;
    stride_.reset();
    hurry_ = true;
    resume();
}

void Player::resume() {
    const bool wasPlaying = isPlaying();
    credit_ = 1;
    sinceTick_.start();
    setFrameRate();
    clock_.start();
    tick();
    if (isPlaying() && !wasPlaying)
        emit playingChanged();
}

void Player::pause() {
    if (!isPlaying())
        return;
    clock_.stop();
    if (worker_ != nullptr)
        worker_->want(runs_.cursor() + leastLead);
    emit playingChanged();
}

void Player::setWorking(const QObject* worker, bool working) {
    if (working)
        workers_.insert(worker);
    else
        workers_.remove(worker);
    emit otherWorkChanged();
}

void Player::stop() {
    stopWorker();
    emit playingChanged();
    emit stopped();
}

void Player::forward(Stride stride) {
    start(stride, true);
}

void Player::backward(Stride stride) {
    const std::size_t cursor = runs_.cursor();
    if (cursor == 0)
        return;
    const std::optional<StepId> found = findStop(0, cursor - 1, true, stride);
    runs_.seek(found ? std::size_t(raw(*found)) + 1 : 0);
    if (found && stride == Stride::Breakpoint)
        reportBreakpoint(*found);
}

std::size_t Player::allowance() {
    if (isUnpaced())
        return std::numeric_limits<std::uint32_t>::max();
    credit_ = std::min(credit_ + double(sinceTick_.restart()) * speed_ / 1000, 1.0 + speed_ / 4.0);
    const auto whole = std::size_t(credit_);
    credit_ -= double(whole);
    return whole;
}

void Player::tick() {
    const std::size_t from = runs_.cursor();
    std::size_t to = std::min(runs_.run().size(), from + allowance());
    while (to > from && to < runs_.run().size() && isFolded(runs_.run(), StepId(to - 1), 0))
        ++to;
    const std::optional<StepId> found = findStop(from, to, false, stride_);
    if (to > from)
        runs_.moveCursor(found ? std::size_t(raw(*found)) + 1 : to);
    if (!isPlaying())
        return;
    if (found) {
        pause();
        reportBreakpoint(*found);
    } else if (!hasNoMoreSteps()) {
        demandSteps();
    } else if (runs_.atEnd()) {
        pause();
    }
}

std::optional<StepId> Player::findStop(std::size_t from, std::size_t to, bool backwards,
                                       std::optional<Stride> stride) const {
    if (from >= to || (!stride && breakpoints_.empty()))
        return std::nullopt;
    if (stride == Stride::Inference)
        return StepId(backwards ? to - 1 : from);
    const Run& run = runs_.run();
    for (std::size_t passed = 0; stride == Stride::Stop && passed < to - from; ++passed)
        if (const auto id = StepId(backwards ? to - 1 - passed : from + passed); !isFolded(run, id, runs_.cursor()))
            return id;
    const BreakpointMatcher matcher(run,
                                    !stride || stride == Stride::Breakpoint ? breakpoints_ : std::vector<Breakpoint>());
    const auto stops = [&](StepId id) { return (stride && endsStride(*stride, run[id].kind)) || matcher.firstHit(id); };
    const std::span<const StepId> all = run.landmarks();
    const std::span<const StepId> part(std::ranges::lower_bound(all, StepId(from)),
                                       std::ranges::lower_bound(all, StepId(to)));
    if (backwards) {
        const auto found = std::find_if(part.rbegin(), part.rend(), stops);
        return found == part.rend() ? std::nullopt : std::optional(*found);
    }
    const auto found = std::ranges::find_if(part, stops);
    return found == part.end() ? std::nullopt : std::optional(*found);
}

void Player::reportBreakpoint(StepId step) {
    if (const std::optional<std::size_t> index = BreakpointMatcher(runs_.run(), breakpoints_).firstHit(step))
        emit breakpointHit(*index);
}

bool Player::hasNoMoreSteps() const {
    return runs_.run().outcome().status != Status::Running || question_ || setup_.isByHand();
}

void Player::demandSteps() {
    if (recordedBytes(runs_) + engineBytes_ > memoryLimit_) {
        if (runs_.atEnd()) {
            pause();
            emit memoryLimitReached();
        }
        return;
    }
    const std::size_t cursor = runs_.cursor();
    const bool unpaced = !stride_ && isUnpaced();
    const std::size_t lead = unpaced                                   ? greatestLead
                             : stride_ && stride_ <= Stride::Inference ? leastLead
                             : stride_                                 ? std::clamp(cursor / 4, leastLead, greatestLead)
                                                                       : leastLead + std::size_t(speed_);
    if (runs_.run().size() >= cursor + lead)
        return;
    if (worker_ == nullptr)
        startWorker();
    worker_->want(cursor + 2 * lead);
}

void Player::startWorker() {
    worker_ = new Worker(runs_.run(), this);
    // Batches that were on their way when a worker was dismissed belong to a run that has gone.
    connect(worker_, &Worker::delivered, this, [this, worker = QPointer(worker_)](const Batch& batch) {
        if (worker && worker == worker_)
            receive(batch);
    });
    connect(worker_, &Worker::brokeDown, this, [this, worker = QPointer(worker_)] {
        if (!worker || worker != worker_)
            return;
        stopWorker();
        emit failed(tr("The engine could not go on, probably for lack of memory. The steps so far are kept."));
    });
    worker_->start();
    emit engineStarted();
}

void Player::stopWorker() {
    if (worker_ != nullptr)
        std::exchange(worker_, nullptr)->retire();
    engineBytes_ = 0;
    pause();
    if (std::exchange(question_, std::nullopt))
        announceQuestion();
}

void Player::receive(const Batch& batch) {
    engineBytes_ = batch.engineBytes;
    question_ = batch.question;
    if (batch.log->outcome.status != Status::Running) {
        std::exchange(worker_, nullptr)->retire();
        engineBytes_ = 0;
    }
    if (!batch.log->steps.empty() || !batch.log->symbols.empty() || worker_ == nullptr)
        runs_.append(batch.log);
    if (question() != nullptr)
        announceQuestion();
    // Neither a step button nor the end of a hurried run waits for the next frame.
    if (isPlaying() && (stride_ || (isUnpaced() && hasNoMoreSteps())))
        tick();
}

const Question* Player::question() const {
    return question_ && runs_.atEnd() ? &*question_ : nullptr;
}

void Player::announceQuestion() {
    asking_ = question() != nullptr;
    emit questionChanged();
}

void Player::chooseOption(std::size_t option) {
    if (question() != nullptr && question()->kind == Question::Kind::Direction && option < question()->options.size())
        answer(option);
}

void Player::nameSymbol(const QString& name) {
    if (question() != nullptr && question()->kind == Question::Kind::SymbolName)
        answer(name.toStdString());
}

void Player::answer(Answer answer) {
    if (question() == nullptr)
        return;
    question_.reset();
    worker_->answer(std::move(answer));
    emit answered();
    announceQuestion();
    resume();
}

} // namespace joinery::ui
