#pragma once

#include <chrono>
#include <optional>
#include <thread>

namespace joinery::cli {

/// A stop token that fires after some seconds, or at Ctrl-C. One that is made after Ctrl-C, to finish the answer,
/// minds only the clock; a second Ctrl-C ends the process.
class Deadline {
public:
    explicit Deadline(std::optional<double> seconds);

    const std::stop_token& token() const { return token_; }
    double elapsed() const { return std::chrono::duration<double>(Clock::now() - start_).count(); }
    /// Why the token has fired, as the start of a sentence.
    static const char* cause();
    static bool wasInterrupted();

private:
    using Clock = std::chrono::steady_clock;

    Clock::time_point start_ = Clock::now();
    std::stop_source source_;
    std::stop_token token_ = source_.get_token();
    std::jthread watcher_;
};

} // namespace joinery::cli
