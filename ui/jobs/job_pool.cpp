#include "jobs/job_pool.hpp"

namespace joinery::ui {

JobPool::JobPool(int threads) {
    pool_.setMaxThreadCount(threads);
    pool_.setExpiryTimeout(-1);
}

void JobPool::start(std::function<void()> job) {
    const std::lock_guard lock(mutex_);
    jobs_.push_back(std::move(job));
    pool_.start([this] { runNext(); });
}

void JobPool::runNext() {
    std::unique_lock lock(mutex_);
    const std::function<void()> job = std::move(jobs_.front());
    jobs_.pop_front();
    lock.unlock();
    job();
}

} // namespace joinery::ui
