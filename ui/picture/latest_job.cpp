#include "picture/latest_job.hpp"

#include "term/stop.hpp"

#include <QCoreApplication>
#include <QThreadPool>

#include <mutex>

namespace joinery::ui {
namespace {

/// Apart from the global pool, where a long search could keep a picture waiting.
QThreadPool& drawingPool() {
    static QThreadPool pool;
    [[maybe_unused]] static const bool prepared = [] {
        pool.setMaxThreadCount(4);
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
        } catch (const std::exception&) {
            delivery = [this] { emit failed(); };
        }
        const std::lock_guard lock(channel->mutex);
        if (channel->owner != nullptr)
            QMetaObject::invokeMethod(
                this, [this, delivery = std::move(delivery)] { finish(delivery); }, Qt::QueuedConnection);
    });
}

void LatestJob::finish(const Delivery& delivery) {
    const bool wanted = delivery && !stop_.stop_requested();
    running_ = false;
    if (next_)
        startNext();
    if (wanted)
        delivery();
}

} // namespace joinery::ui
