#include "run/problem.hpp"

#include "term/substitution.hpp"

namespace joinery {

std::vector<Equation> Problem::equations() const {
    std::vector<Equation> result;
    result.reserve(axioms.size());
    for (const Axiom& axiom : axioms)
        result.push_back(axiom.equation);
    return result;
}

Equation skolemised(const Equation& goal, const Signature& signature) {
    std::vector<SymbolId> unused = signature.symbols();
    std::erase_if(unused, [&](SymbolId id) { return signature[id].origin != SymbolOrigin::Skolem; });
    auto next = unused.begin();
    Substitution constants;
    for (const Term* side : {&goal.lhs, &goal.rhs})
        for (const VariableId variable : variablesOf(*side))
            if (!constants[variable] && next != unused.end())
                constants.bind(variable, Term::apply(*next++));
    return {constants.apply(goal.lhs), constants.apply(goal.rhs)};
}

} // namespace joinery
