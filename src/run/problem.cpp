#include "run/problem.hpp"

namespace joinery {

std::vector<Equation> Problem::equations() const {
    std::vector<Equation> result;
    result.reserve(axioms.size());
    for (const Axiom& axiom : axioms)
        result.push_back(axiom.equation);
    return result;
}

} // namespace joinery
