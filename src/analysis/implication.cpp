#include "analysis/implication.hpp"

#include "ac/flat.hpp"
#include "analysis/confluence.hpp"
#include "analysis/machine.hpp"
#include "check/convergence.hpp"

#include <algorithm>

namespace joinery {
namespace {

Term convergentNormalForm(Machine& machine, TermView term, const std::stop_token& stop) {
    Evaluation evaluation = machine.normalise(term, {}, stop);
    poll(stop);
    if (evaluation.end != Evaluation::End::Normal)
        throw LimitReached(Limit::TermSize);
    return std::move(evaluation.normalForm);
}

/// Adds the system's symbols to the signature, and gives its rules over that; or a symbol on which they disagree.
std::variant<RuleSystem, SymbolId> carryOver(RuleSystem system, Signature& signature) {
    std::vector<SymbolId> ids;
    for (const SymbolId id : system.signature.symbols()) {
        const Symbol& symbol = system.signature[id];
        const auto known = signature.find(symbol.name);
        if (known &&
            (signature[*known].arity != symbol.arity || signature.theory().has(*known) != (symbol.ac != Ac::No)))
            return id;
        ids.push_back(known ? *known : signature.add(symbol));
    }
    for (Rule& rule : system.rules)
        for (Term* side : {&rule.equation.lhs, &rule.equation.rhs})
            for (Cell& cell : side->storage())
                if (!cell.isVariable())
                    cell = Cell::of(ids[raw(cell.symbol())], cell.size);
    for (Rule& rule : system.rules)
        rule.equation = flat(signature.theory(), std::move(rule.equation));
    return RuleSystem{signature, std::move(system.rules), {}};
}

Implication implies(const RuleSystem& implying, const RuleSystem& implied, const std::stop_token& stop) {
    Machine machine(implying);
    Implication result{true, true, {}};
    for (const Rule& rule : implied.rules) {
        const auto& [lhs, rhs] = rule.equation;
        const Equation forms{convergentNormalForm(machine, lhs, stop), convergentNormalForm(machine, rhs, stop)};
        const ImplicationWitness witness{rule.number(), rule.equation, forms};
        if (forms.lhs != forms.rhs)
            return {false, false, witness};
        if (result.strong && forms.lhs == lhs)
            result = {true, false, witness};
    }
    return result;
}

} // namespace

std::variant<SystemComparison, ComparisonRefusal> compareSystems(const RuleSystem& first, const RuleSystem& second,
                                                                 const std::stop_token& stop) {
    using Kind = ComparisonRefusal::Kind;
    Signature signature = first.signature;
    const auto carried = carryOver(second, signature);
    if (const auto* clash = std::get_if<SymbolId>(&carried)) {
        const Symbol& symbol = second.signature[*clash];
        const std::uint32_t firstArity = signature[signature.find(symbol.name).value()].arity;
        if (firstArity == symbol.arity)
            return ComparisonRefusal{
                Kind::ArityClash,
                {JOINERY_PHRASE("Implication",
                                "The symbol %1 is associative and commutative in only one of the systems."),
                 {symbol.name}}};
        return ComparisonRefusal{
            Kind::ArityClash,
            {JOINERY_PHRASE("Implication", "The symbol %1 has arity %2 in the first system and %3 in the second."),
             {symbol.name, std::to_string(firstArity), std::to_string(symbol.arity)}}};
    }
    if (auto doubt = doubtConvergence(first, stop))
        return ComparisonRefusal{Kind::FirstNotConvergent, std::move(*doubt)};
    if (auto doubt = doubtConvergence(second, stop))
        return ComparisonRefusal{Kind::SecondNotConvergent, std::move(*doubt)};
    const auto& other = std::get<RuleSystem>(carried);
    if (signature.theory() != first.signature.theory() ||
        signature.theory().symbols().size() != second.signature.theory().symbols().size()) {
        const auto isShared = [&](SymbolId id) {
            return first.signature.find(signature[id].name) && second.signature.find(signature[id].name);
        };
        return ComparisonRefusal{
            Kind::ArityClash,
            {JOINERY_PHRASE("Implication", "The symbol %1 is associative and commutative in only one of the systems."),
             {signature[*std::ranges::find_if_not(signature.theory().symbols(), isShared)].name}}};
    }
    return SystemComparison{signature, implies(first, other, stop), implies(other, first, stop)};
}

std::variant<RuleSystem, Message> irreducibleEquivalent(const RuleSystem& system, const std::stop_token& stop) {
    if (auto doubt = doubtConvergence(system, stop))
        return std::move(*doubt);
    Machine machine(system);
    const std::vector<bool> displaced = displacedRules(system, stop);
    RuleSystem result{system.signature, {}, system.ordering};
    for (std::size_t at = 0; const Rule& rule : system.rules)
        if (!displaced[at++])
            result.rules.push_back(
                {{rule.equation.lhs, convergentNormalForm(machine, rule.equation.rhs, stop)}, {}, rule.id});
    return result;
}

} // namespace joinery
