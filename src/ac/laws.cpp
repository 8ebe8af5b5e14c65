#include "ac/laws.hpp"

#include <array>

namespace joinery {

namespace {

Term sumOfTwo(SymbolId symbol, Term left, Term right) {
    return Term::apply(symbol, std::array{std::move(left), std::move(right)});
}

Term nthVariable(std::uint32_t number) {
    return Term::ofVariable(VariableId(number));
}

std::optional<SymbolId> subjectOfLaw(const Equation& equation, Equation (*law)(SymbolId), std::uint32_t size) {
    if (equation.lhs.size() != size || equation.rhs.size() != size)
        return std::nullopt;
    const Equation wanted = law(equation.lhs.symbol());
    if (canonical(equation) != wanted && canonical(equation.reversed()) != wanted)
        return std::nullopt;
    return equation.lhs.symbol();
}

} // namespace

Equation commutativity(SymbolId symbol) {
    return {sumOfTwo(symbol, nthVariable(0), nthVariable(1)), sumOfTwo(symbol, nthVariable(1), nthVariable(0))};
}

Equation associativity(SymbolId symbol) {
    return {sumOfTwo(symbol, sumOfTwo(symbol, nthVariable(0), nthVariable(1)), nthVariable(2)),
            sumOfTwo(symbol, nthVariable(0), sumOfTwo(symbol, nthVariable(1), nthVariable(2)))};
}

std::optional<SymbolId> commutes(const Equation& equation) {
    return subjectOfLaw(equation, commutativity, 3);
}

std::optional<SymbolId> associates(const Equation& equation) {
    return subjectOfLaw(equation, associativity, 5);
}

} // namespace joinery
