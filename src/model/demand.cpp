#include "model/demand.hpp"

#include "run/theory.hpp"

#include <algorithm>

namespace joinery {

ModelDemand::ModelDemand(const Problem& problem) : signature(problem.signature), goal(problem.goal.value()) {
    for (Axiom& axiom : axiomsUnder(problem, {}))
        axioms.push_back(canonical(std::move(axiom.equation)));
}

std::uint32_t variableBound(const Equation& equation) {
    return std::max(variableBound(equation.lhs), variableBound(equation.rhs));
}

} // namespace joinery
