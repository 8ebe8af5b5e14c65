#pragma once

// "Find an ordering for me". A wrong orientation makes completion diverge, and mostly shows within a millisecond, so
// the search starts very many short runs that infer orderings of every kind under different seeds. It works like a
// league: every division gets the same work in a round, a run gets four times as much in each division as in the one
// below, and those whose rules have grown least move up. Budgets count work, not time, so the winner is the same on
// every machine.

#include "completion/solve.hpp"

namespace joinery {

Solution search(const Problem& problem, const Settings& settings, Recording recording, const std::stop_token& stop,
                const std::function<void(const Progress&)>& progress);

} // namespace joinery
