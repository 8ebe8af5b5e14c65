#pragma once

#include "term/limit.hpp"

#include <QObject>

#include <functional>
#include <memory>
#include <optional>
#include <stop_token>

namespace joinery::ui {

/// Runs one job at a time in the background. Of those asked for meanwhile, only the latest runs.
class LatestJob : public QObject {
    Q_OBJECT

public:
    /// What to do with the result, on the owner's thread.
    using Delivery = std::function<void()>;
    /// Owns all that it reads, since it may outlive this object. It may throw `Stopped`.
    using Job = std::function<Delivery(const std::stop_token&)>;

    explicit LatestJob(QObject* parent = nullptr);
    ~LatestJob() override;

    /// A job under way still delivers, so that a stream of requests shows progress.
    void request(Job job);
    /// Nothing that was asked for so far is delivered.
    void cancel();
    bool busy() const { return running_; }

signals:
    /// The job threw something other than `Stopped`, and this is the limit that it met, if any.
    void failed(std::optional<joinery::Limit> limit);

private:
    struct Channel;

    void startNext();
    Q_SLOT void finish();

    std::shared_ptr<Channel> channel_;
    std::stop_source stop_;
    Job next_;
    bool running_ = false;
};

} // namespace joinery::ui
