#include "rewrite/spelled_overlap.hpp"

#include "term/substitution.hpp"

#include <algorithm>
#include <set>

namespace joinery {
namespace {

constexpr std::uint32_t largestSpelled = 400;

void substituteIn(std::vector<Equation>& equations, const Substitution& substitution) {
    for (Equation& equation : equations)
        equation = {substitution.apply(equation.lhs), substitution.apply(equation.rhs)};
}

UnificationLine nextLine(UnificationLine line) {
    const Equation first = line.open.front();
    line.open.erase(line.open.begin());
    if (first.lhs == first.rhs) {
        line.rule = UnificationRule::Delete;
    } else if (first.lhs.isVariable()) {
        line.rule = UnificationRule::Eliminate;
        Substitution binding;
        binding.bind(first.lhs.variable(), first.rhs);
        substituteIn(line.solved, binding);
        substituteIn(line.open, binding);
        line.solved.push_back(first);
    } else if (first.rhs.isVariable()) {
        line.rule = UnificationRule::Orient;
        line.open.insert(line.open.begin(), first.reversed());
    } else {
        line.rule = UnificationRule::Decompose;
        const std::vector<TermView> left = first.lhs.arguments().toVector();
        const std::vector<TermView> right = first.rhs.arguments().toVector();
        for (std::size_t at = left.size(); at-- > 0;)
            line.open.insert(line.open.begin(), {Term(left[at]), Term(right[at])});
    }
    return line;
}

/// The variables of both rules, with those that the unifier leaves first, in the order in which the overlap has them.
std::vector<VariableId> survivorsFirst(const Equation& outer, const Equation& inner, std::span<const Equation> unifier,
                                       std::uint32_t count) {
    Substitution substitution;
    for (const Equation& binding : unifier)
        substitution.bind(binding.lhs.variable(), binding.rhs);
    std::vector<VariableId> order =
        variablesOf(substitution.apply(Term::apply({}, std::array{outer.lhs, outer.rhs, inner.rhs})));
    for (std::uint32_t variable = 0; variable < count; ++variable)
        if (std::ranges::count(order, VariableId(variable)) == 0)
            order.push_back(VariableId(variable));
    return order;
}

/// Of two variables with one name, the first keeps it. So the peak has few primes.
Signature withNames(const Signature& signature, std::span<const VariableId> order, std::uint32_t firstInner) {
    Signature named;
    for (const SymbolId symbol : signature.symbols())
        named.add(signature[symbol]);
    std::vector<std::string> names;
    for (const VariableId variable : order)
        names.push_back(
            signature.variableName(VariableId(raw(variable) - (raw(variable) < firstInner ? 0 : firstInner))));
    const std::set<std::string> own(names.begin(), names.end());
    for (std::string& name : names) {
        if (named.findVariable(name))
            while (own.contains(name) || named.findVariable(name) || named.find(name))
                name += "′";
        named.addVariable(name);
    }
    return named;
}

} // namespace

std::optional<SpelledOverlap> spellOverlap(const Signature& signature, const Equation& outer, const Equation& inner,
                                           const Overlap& overlap) {
    if (overlap.peak.size() > largestSpelled || overlap.pair.lhs.size() + overlap.pair.rhs.size() > 4 * largestSpelled)
        return std::nullopt;
    const std::uint32_t firstInner = variableBound(outer);
    std::vector<Equation> rules{outer, {shiftVariables(inner.lhs, firstInner), shiftVariables(inner.rhs, firstInner)}};
    std::vector<UnificationLine> lines{{.open = {{Term(outer.lhs.at(overlap.position)), rules[1].lhs}}}};
    while (!lines.back().open.empty())
        lines.push_back(nextLine(lines.back()));

    const std::uint32_t count = firstInner + variableBound(inner);
    const std::vector<VariableId> order = survivorsFirst(rules[0], rules[1], lines.back().solved, count);
    Substitution renumbering;
    for (std::uint32_t id = 0; id < count; ++id)
        renumbering.bind(order[id], Term::ofVariable(VariableId(id)));
    substituteIn(rules, renumbering);
    for (UnificationLine& line : lines) {
        substituteIn(line.solved, renumbering);
        substituteIn(line.open, renumbering);
    }
    return SpelledOverlap{withNames(signature, order, firstInner), std::move(rules[0]), std::move(rules[1]),
                          std::move(lines)};
}

} // namespace joinery
