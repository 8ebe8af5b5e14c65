#pragma once

#include "run/model.hpp"
#include "run/problem.hpp"

namespace joinery {

/// What a countermodel must do: make the axioms hold, and the goal fail.
struct ModelDemand {
    /// The problem must have a goal.
    explicit ModelDemand(const Problem& problem);

    Signature signature;
    std::vector<Equation> axioms; ///< canonical, with the laws of the AC symbols
    Goal goal;
};

} // namespace joinery
