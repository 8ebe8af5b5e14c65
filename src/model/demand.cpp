#include "model/demand.hpp"

#include "run/theory.hpp"

namespace joinery {

ModelDemand::ModelDemand(const Problem& problem) : signature(problem.signature), goal(problem.goal.value()) {
    for (Axiom& axiom : axiomsUnder(problem, {}))
        axioms.push_back(canonical(std::move(axiom.equation)));
}

} // namespace joinery
