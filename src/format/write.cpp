#include "format/write.hpp"

#include "format/readers.hpp"

#include <algorithm>

namespace joinery {

void syntax::forEachTerm(const Problem& problem, const std::function<void(const Term&)>& visit) {
    const auto visitSides = [&](const Equation& equation) {
        visit(equation.lhs);
        visit(equation.rhs);
    };
    for (const Axiom& axiom : problem.axioms) {
        visitSides(axiom.equation);
        std::ranges::for_each(axiom.conditions, visitSides);
    }
    if (problem.goal)
        visitSides(problem.goal->equation);
}

std::vector<bool> syntax::usedSymbols(const Problem& problem, bool withGoal) {
    std::vector<bool> used(problem.signature.size());
    forEachTerm(problem, [&](const Term& term) {
        if (withGoal || !problem.goal || (&term != &problem.goal->equation.lhs && &term != &problem.goal->equation.rhs))
            for (const Cell cell : term.cells())
                if (!cell.isVariable())
                    used[raw(cell.symbol())] = true;
    });
    return used;
}

Signature syntax::respelled(const Problem& problem, std::string (*symbolName)(std::string_view),
                            std::string (*variableName)(std::string_view)) {
    const Signature& old = problem.signature;
    Signature result;
    for (const SymbolId id : old.symbols())
        result.add({symbolName(old[id].name), old[id].arity});
    auto variables = std::uint32_t(old.variables().size());
    forEachTerm(problem, [&](TermView term) { variables = std::max(variables, variableBound(term)); });
    for (std::uint32_t id = 0; id < variables; ++id) {
        const std::string stem = old.variableName(VariableId(id));
        std::string name = variableName(stem);
        for (std::uint32_t suffix = id; result.find(name) || result.findVariable(name); ++suffix)
            name = variableName(stem + '_' + std::to_string(suffix));
        result.addVariable(name);
    }
    return result;
}

std::variant<Writing, Message> writeProblem(const Problem& problem, Format format) {
    std::vector<Message> losses;
    if (format != Format::Trs && format != Format::Tptp &&
        std::ranges::count(problem.axioms, Direction::Modulo, &Axiom::direction) > 0)
        losses.push_back(
            {JOINERY_PHRASE("Write", "The laws that the rules are meant modulo are written among the rules.")});
    if (format == Format::Eqs)
        return Writing{writeEqs(problem), std::move(losses)};
    if (format == Format::Xml)
        return Message{JOINERY_PHRASE("Write", "Joinery reads XML but does not write it. ARI has taken its place.")};
    if (format > Format::Xml)
        return Message{JOINERY_PHRASE("Write", "Joinery reads this format but does not write it.")};
    const bool tptp = format == Format::Tptp;
    if (tptp && std::ranges::any_of(problem.axioms, [](const Axiom& axiom) { return !axiom.conditions.empty(); }))
        return Message{JOINERY_PHRASE("Write", "Conditional rules cannot be written as unit equations of TPTP.")};

    Writing writing{(tptp                    ? syntax::writeTptp
                     : format == Format::Trs ? syntax::writeTrs
                                             : syntax::writeAri)(problem),
                    std::move(losses)};
    if (problem.goal && !tptp)
        writing.losses.push_back({JOINERY_PHRASE("Write", "This format has no goals, so the goal is left out.")});
    for (std::size_t at = 0; at < problem.axioms.size() && !tptp; ++at)
        if (const Axiom& axiom = problem.axioms[at];
            axiom.equation.lhs.isVariable() ||
            (axiom.conditions.empty() && !isRewriteRule(axiom.equation.lhs, axiom.equation.rhs))) {
            writing.losses.push_back(
                {JOINERY_PHRASE(
                     "Write",
                     "Rule %1 is ill-formed in this format, and other tools may refuse it: its left side is a variable, or lacks a variable of its right side."),
                 {std::to_string(at + 1)}});
            break;
        }
    if (!problem.signature.hasEmptyWord())
        writing.losses.push_back(
            {JOINERY_PHRASE("Write", "This format cannot say that a semigroup has no empty word.")});
    if (problem.settings != Settings())
        writing.losses.push_back(
            {JOINERY_PHRASE("Write", "This format has no orderings or options, so those are left out.")});
    if (std::ranges::count(problem.axioms, Direction::Fixed, &Axiom::direction) > 0)
        writing.losses.push_back(
            {JOINERY_PHRASE("Write", "This format cannot say that completion must keep a rule's direction.")});
    return writing;
}

} // namespace joinery
