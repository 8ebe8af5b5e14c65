#pragma once

#include "jobs/latest_job.hpp"

namespace joinery::ui {

/// Stops whatever the job was doing, runs `work(stop)` on another thread, and hands its result to `done` on this one.
/// A result that was overtaken or cancelled, or whose job is gone, is dropped. `work` captures copies only: a `Run`,
/// a `Problem`, terms. It may throw `Stopped`; anything else that it throws raises `LatestJob::failed`.
template <class Work, class Done>
void inBackground(LatestJob& job, Work work, Done done) {
    job.cancel();
    job.request([work = std::move(work), done = std::move(done)](const std::stop_token& stop) -> LatestJob::Delivery {
        auto result = std::make_shared<decltype(work(stop))>(work(stop));
        return [result, done] { done(std::move(*result)); };
    });
}

} // namespace joinery::ui
