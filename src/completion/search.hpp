#pragma once

// "Find an ordering for me". A wrong orientation makes completion diverge, and mostly shows within a millisecond, so
// the search starts very many short runs that infer orderings of every kind under different seeds. It is successive
// halving (Karnin, Koren and Somekh 2013): every rung gets the same work in a round, a run gets four times as much on
// each rung as on the one below, and those whose rules have grown least move up. Budgets count work, not time, so the
// answer is the same on every machine.

#include "completion/solve.hpp"

namespace joinery {

Solution search(const Problem& problem, const Settings& settings, Recording recording, const std::stop_token& stop,
                const std::function<void(const Progress&)>& progress);

} // namespace joinery
