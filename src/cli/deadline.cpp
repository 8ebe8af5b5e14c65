#include "cli/deadline.hpp"

#include <atomic>
#include <condition_variable>
#include <csignal>

namespace joinery::cli {
namespace {

std::atomic<bool> interrupted = false;

void noteInterrupt(int signal) {
    interrupted = true;
    std::signal(signal, SIG_DFL);
}

} // namespace

Deadline::Deadline(std::optional<double> seconds) {
    const bool listens = !interrupted;
    if (listens)
        std::signal(SIGINT, noteInterrupt);
    // A signal handler may only set a flag, so the watcher looks at that and at the clock in turn.
    watcher_ = std::jthread([this, seconds, listens](const std::stop_token& done) {
        std::mutex mutex;
        std::unique_lock lock(mutex);
        std::condition_variable_any never;
        while (!done.stop_requested() && !(listens && interrupted) && (!seconds || elapsed() < *seconds))
            never.wait_for(lock, done, std::chrono::milliseconds(10), [] { return false; });
        source_.request_stop();
    });
}

bool Deadline::wasInterrupted() {
    return interrupted;
}

const char* Deadline::cause() {
    return interrupted ? "Interrupted" : "Out of time";
}

} // namespace joinery::cli
