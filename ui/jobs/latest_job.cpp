#include "jobs/latest_job.hpp"

#include "jobs/job_pool.hpp"
#include "term/stop.hpp"

#include <QCoreApplication>

#include <mutex>

namespace joinery::ui {
namespace {

/// Apart from the global pool, where a long search could keep a picture waiting.
JobPool& drawingPool() {
    static JobPool pool(4);
    [[maybe_unused]] static const bool prepared = [] {
        // Jobs measure text, so they must end before the application takes its fonts away.
        qAddPostRoutine([] { drawingPool().waitForDone(); });
        return true;
    }();
    return pool;
}

} // namespace

struct LatestJob::Channel {
    std::mutex mutex;
    LatestJob* owner = nullptr;
    Delivery delivery;
};

LatestJob::LatestJob(QObject* parent) : QObject(parent), channel_(std::make_shared<Channel>()) {
    channel_->owner = this;
}

LatestJob::~LatestJob() {
    stop_.request_stop();
    const std::lock_guard lock(channel_->mutex);
    channel_->owner = nullptr;
}

void LatestJob::request(Job job) {
    next_ = std::move(job);
    if (!running_)
        startNext();
}

void LatestJob::cancel() {
    next_ = nullptr;
    stop_.request_stop();
}

void LatestJob::startNext() {
    running_ = true;
    stop_ = {};
    drawingPool().start([job = std::exchange(next_, nullptr), channel = channel_, stop = stop_.get_token(), this] {
        Delivery delivery;
        try {
            delivery = job(stop);
        } catch (const Stopped&) {
            delivery = nullptr;
        } catch (const LimitReached& reached) {
            delivery = [this, limit = reached.limit] { emit failed(limit); };
        } catch (const std::exception&) {
            delivery = [this] { emit failed(std::nullopt); };
        }
        const std::lock_guard lock(channel->mutex);
        if (channel->owner == nullptr)
            return;
        channel->delivery = std::move(delivery);
        QMetaObject::invokeMethod(this, "finish", Qt::QueuedConnection);
    });
}

void LatestJob::finish() {
    std::unique_lock lock(channel_->mutex);
    const Delivery delivery = std::exchange(channel_->delivery, nullptr);
    lock.unlock();
    const bool wanted = delivery && !stop_.stop_requested();
    running_ = false;
    if (next_)
        startNext();
    if (wanted)
        delivery();
}

} // namespace joinery::ui
