#include "session/worker.hpp"

#include <chrono>
#include <utility>

namespace joinery::ui {
namespace {

constexpr auto frameTime = std::chrono::milliseconds(16);

bool canAdvance(const Engine& engine) {
    return engine.outcome().status == Status::Running && engine.question() == nullptr;
}

} // namespace

Worker::Worker(Run run, QObject* parent) : QThread(parent), origin_(std::move(run)) {}

Worker::~Worker() {
    stop_.request_stop();
    wait();
}

void Worker::want(std::size_t steps) {
    const std::scoped_lock lock(mutex_);
    wanted_ = steps;
    wake_.notify_one();
}

void Worker::answer(Answer answer) {
    const std::scoped_lock lock(mutex_);
    answer_ = std::move(answer);
    wake_.notify_one();
}

void Worker::retire() {
    stop_.request_stop();
    connect(this, &QThread::finished, this, &QObject::deleteLater);
    if (isFinished())
        deleteLater();
}

void Worker::run() {
    try {
        Engine engine(std::exchange(origin_, {}), Recording::Full);
        while (engine.outcome().status == Status::Running && awaitWork(engine)) {
            workForFrame(engine);
            if (stop_.stop_requested())
                return;
            Batch batch{.log = engine.takeLog(), .engineBytes = engine.bytes()};
            if (const Question* question = engine.question())
                batch.question = *question;
            emit delivered(batch);
        }
    } catch (const std::exception&) {
        emit brokeDown();
    }
}

bool Worker::awaitWork(Engine& engine) {
    std::unique_lock lock(mutex_);
    wake_.wait(lock, stop_.get_token(), [&] {
        if (const std::optional<Answer> answer = std::exchange(answer_, std::nullopt)) {
            if (const auto* option = std::get_if<std::size_t>(&*answer))
                engine.chooseOption(*option);
            else
                engine.nameSymbol(std::get<std::string>(*answer));
        }
        return canAdvance(engine) && engine.stepCount() < wanted_;
    });
    return !stop_.stop_requested();
}

void Worker::workForFrame(Engine& engine) {
    const std::stop_token stop = stop_.get_token();
    const auto deadline = std::chrono::steady_clock::now() + frameTime;
    while (canAdvance(engine) && engine.stepCount() < wanted_.load(std::memory_order_relaxed) &&
           !stop.stop_requested() && std::chrono::steady_clock::now() < deadline)
        engine.advance(stop);
}

} // namespace joinery::ui
