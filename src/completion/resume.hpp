#pragma once

#include "order/ordering.hpp"
#include "run/run.hpp"

namespace joinery {

/// The settings that an engine really runs under.
Settings effective(Settings settings);

/// The ordering from which to go on after the run: what its settings give, then the precedence that it had inferred as
/// far as that still fits, and then whatever it takes to orient as many of `rules` as possible, in order.
OrderingPtr resumeOrdering(const Run& run, const Signature& signature, std::span<const Equation> rules,
                           const std::stop_token& stop);

/// The steps of a finished run as the start of one for a goal, so that its rules need not be found again. The problem
/// has the run's symbols first. None if it has other axioms, or new symbols where the run has some of its own.
std::optional<Run> reopenedFor(const Run& finished, Problem posed);

} // namespace joinery
