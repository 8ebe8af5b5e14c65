#pragma once

// Only for the files of this folder that talk to Z3: its header is slow to compile.

#include "term/stop.hpp"
#include "term/unifier.hpp"

#include <z3++.h>

namespace joinery {

/// Calls `work` with a context of its own, which the token interrupts. Throws `Stopped` then, and `TermTooLarge` if Z3
/// gives up for another reason, such as memory.
template <class Work>
auto withZ3(const std::stop_token& stop, Work work) {
    poll(stop);
    z3::context context;
    const std::stop_callback interrupter(stop, [&] { Z3_interrupt(context); });
    try {
        return work(context);
    } catch (const z3::exception&) {
        poll(stop);
        throw TermTooLarge();
    }
}

/// For questions that Z3 can always answer.
inline bool isSatisfiable(z3::solver& solver, const std::stop_token& stop) {
    poll(stop);
    const z3::check_result result = solver.check();
    poll(stop);
    if (result == z3::unknown)
        throw TermTooLarge();
    return result == z3::sat;
}

} // namespace joinery
