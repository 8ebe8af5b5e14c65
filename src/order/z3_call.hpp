#pragma once

// Only for the files of this folder that talk to Z3: its header is slow to compile.

#include "term/limit.hpp"
#include "term/stop.hpp"

#include <z3++.h>

#include <optional>
#include <thread>

namespace joinery {

/// Calls `work` with a context of its own, which the token interrupts. Throws `Stopped` then, and `LimitReached` if Z3
/// gives up for another reason, such as memory.
template <class Work>
auto withZ3(const std::stop_token& stop, Work work) {
    poll(stop);
    z3::context context;
    // Z3 forgets an interrupt that comes just before a check begins, so it is repeated until the work has ended.
    std::optional<std::jthread> interrupter;
    const std::stop_callback onStop(stop, [&] {
        interrupter.emplace([&](const std::stop_token& ended) {
            for (; !ended.stop_requested(); std::this_thread::sleep_for(std::chrono::milliseconds(1)))
                Z3_interrupt(context);
        });
    });
    try {
        return work(context);
    } catch (const z3::exception&) {
        poll(stop);
        throw LimitReached(Limit::Solver);
    }
}

/// Every solver goes through this. Left to itself, Z3 takes Ctrl-C as meant for one check alone.
inline z3::solver ignoringCtrlC(z3::solver solver) {
    solver.set("ctrl_c", false);
    return solver;
}

inline z3::solver simpleSolver(z3::context& context) {
    return ignoringCtrlC(z3::solver(context, z3::solver::simple()));
}

/// For questions that Z3 can always answer.
inline bool isSatisfiable(z3::solver& solver, const std::stop_token& stop) {
    poll(stop);
    const z3::check_result result = solver.check();
    poll(stop);
    if (result == z3::unknown)
        throw LimitReached(Limit::Solver);
    return result == z3::sat;
}

} // namespace joinery
