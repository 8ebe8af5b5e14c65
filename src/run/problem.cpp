#include "run/problem.hpp"

#include "term/substitution.hpp"

#include <set>

namespace joinery {

std::vector<Equation> Problem::equations() const {
    std::vector<Equation> result;
    result.reserve(axioms.size());
    for (const Axiom& axiom : axioms)
        result.push_back(axiom.equation);
    return result;
}

void showAsWords(Problem& problem) {
    std::set<std::pair<SymbolId, SymbolId>> cancelling;
    std::map<SymbolId, SymbolId> inverses;
    for (const Axiom& axiom : problem.axioms) {
        const auto& [lhs, rhs] = axiom.equation;
        const Term& pair = lhs.isVariable() ? rhs : lhs;
        const Term& empty = lhs.isVariable() ? lhs : rhs;
        if (!empty.isVariable() || pair.size() != 3 || pair.at(1).size() != 2 || pair.at(2) != empty.view() ||
            !axiom.conditions.empty())
            continue;
        const SymbolId first = pair.symbol();
        const SymbolId second = pair.at(1).symbol();
        cancelling.emplace(first, second);
        if (cancelling.contains({second, first})) {
            inverses.emplace(first, second);
            inverses.emplace(second, first);
        }
    }
    problem.signature.setShowsWords(true);
    problem.signature.setInverses(std::move(inverses));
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
