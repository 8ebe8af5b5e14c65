#pragma once

#include <QThreadPool>

#include <deque>
#include <functional>
#include <mutex>

namespace joinery::ui {

/// A thread pool whose jobs change threads under a standard mutex. The thread sanitizer cannot see the locks inside an
/// ordinary build of Qt, and would take every job for a race.
class JobPool {
public:
    /// The threads last as long as the pool.
    explicit JobPool(int threads);

    void start(std::function<void()> job);
    void waitForDone() { pool_.waitForDone(); }

private:
    void runNext();

    std::mutex mutex_;
    std::deque<std::function<void()>> jobs_;
    QThreadPool pool_; ///< last, so that it waits for the jobs while the rest still exists
};

} // namespace joinery::ui
