#pragma once

#include "completion/engine.hpp"

#include <QThread>

#include <atomic>
#include <condition_variable>
#include <variant>

namespace joinery::ui {

/// What the engine did since the batch before.
struct Batch {
    LogPtr log;
    std::optional<Question> question;
    std::size_t engineBytes = 0;
};

/// An option of the open question, or the name of a new symbol.
using Answer = std::variant<std::size_t, std::string>;

/// The thread that owns an engine. It works until the run has as many steps as are wanted, and then sleeps.
class Worker : public QThread {
    Q_OBJECT

public:
    /// Goes on from the end of the run, once `start` is called.
    Worker(Run run, QObject* parent);
    ~Worker() override;

    void want(std::size_t steps);
    void answer(Answer answer);
    /// Ends the thread soon, without waiting for it. The worker then deletes itself.
    void retire();

signals:
    /// At most once a frame while the engine is busy, and whenever it comes to rest.
    void delivered(const joinery::ui::Batch& batch);
    /// The engine threw, as when the system refuses it memory.
    void brokeDown();

private:
    void run() override;
    bool awaitWork(Engine& engine);
    void workForFrame(Engine& engine);

    Run origin_;
    std::stop_source stop_;
    std::atomic<std::size_t> wanted_ = 0;
    std::mutex mutex_;
    std::condition_variable_any wake_;
    std::optional<Answer> answer_;
};

} // namespace joinery::ui
