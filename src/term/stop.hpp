#pragma once

#include <exception>
#include <stop_token>

namespace joinery {

/// Unwinds a computation whose stop token has fired.
struct Stopped : std::exception {
    const char* what() const noexcept override { return "stopped"; }
};

/// Every long loop calls this.
inline void poll(const std::stop_token& stop) {
    if (stop.stop_requested())
        throw Stopped();
}

} // namespace joinery
