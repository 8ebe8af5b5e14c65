#include "run/theory.hpp"

#include "ac/flat.hpp"
#include "ac/laws.hpp"

#include <algorithm>
#include <set>

namespace joinery {

namespace {

std::vector<SymbolId> recognisedIn(const Problem& problem, bool keepOrientation) {
    std::vector<Equation> laws;
    for (const Axiom& axiom : problem.axioms) {
        if (!axiom.conditions.empty())
            return {};
        if (!isForced(axiom, keepOrientation) && (commutes(axiom.equation) || associates(axiom.equation)))
            laws.push_back(axiom.equation);
    }
    return symbolsWithBothLaws(laws);
}

Signature withRecognised(const Problem& problem, bool keepOrientation) {
    Signature signature = problem.signature;
    for (const SymbolId symbol : recognisedIn(problem, keepOrientation))
        if (signature[symbol].ac == Ac::No)
            signature.setAc(symbol, Ac::Recognised);
    return signature;
}

} // namespace

std::vector<SymbolId> symbolsWithBothLaws(std::span<const Equation> equations) {
    std::set<SymbolId> commutative;
    std::set<SymbolId> associative;
    for (const Equation& equation : equations) {
        if (const auto symbol = commutes(equation))
            commutative.insert(*symbol);
        if (const auto symbol = associates(equation))
            associative.insert(*symbol);
    }
    std::vector<SymbolId> both;
    std::ranges::set_intersection(commutative, associative, std::back_inserter(both));
    return both;
}

Signature signatureToComplete(const Problem& problem, const Settings& settings) {
    if (settings.plainLaws || settings.unorientable == Unorientable::Ordered)
        return withTheory(problem.signature, {});
    return withRecognised(problem, settings.keepOrientation);
}

Signature withTheory(Signature signature, const Theory& theory) {
    for (const Theory had = signature.theory(); const SymbolId symbol : had.symbols())
        if (!theory.has(symbol))
            signature.setAc(symbol, Ac::No);
    for (const SymbolId symbol : theory.symbols())
        if (signature[symbol].ac == Ac::No)
            signature.setAc(symbol, Ac::Recognised);
    return signature;
}

std::vector<Axiom> axiomsUnder(const Problem& problem, const Theory& builtIn) {
    std::vector<Axiom> axioms = problem.axioms;
    for (const SymbolId symbol : problem.signature.theory().symbols())
        if (!builtIn.has(symbol))
            axioms.insert(axioms.end(), {{commutativity(symbol)}, {associativity(symbol)}});
    return axioms;
}

Equation axiomAsUsed(const Theory& theory, const Equation& axiom) {
    Equation flattened = flat(theory, axiom);
    if (flattened.lhs == flattened.rhs)
        return axiom;
    return flattened;
}

Signature signatureToRewrite(const Problem& problem) {
    return problem.settings.plainLaws ? problem.signature : withRecognised(problem, problem.settings.keepOrientation);
}

bool isLawOf(const Theory& theory, const Equation& equation) {
    const std::optional<SymbolId> symbol = commutes(equation) ? commutes(equation) : associates(equation);
    return symbol && theory.has(*symbol);
}

std::optional<SymbolId> onlyCommutative(const Problem& problem) {
    for (const Axiom& axiom : problem.axioms) {
        const std::optional<SymbolId> symbol = commutes(axiom.equation);
        const auto isPartner = [&](const Axiom& other) {
            return associates(other.equation) == symbol && other.direction != Direction::Fixed;
        };
        if (symbol && problem.signature[*symbol].ac == Ac::No && std::ranges::none_of(problem.axioms, isPartner))
            return symbol;
    }
    return std::nullopt;
}

} // namespace joinery
