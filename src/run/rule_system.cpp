#include "run/rule_system.hpp"

#include "run/theory.hpp"
#include "term/print.hpp"

#include <algorithm>

namespace joinery {

std::vector<Equation> RuleSystem::equations() const {
    std::vector<Equation> result;
    result.reserve(rules.size());
    for (const Rule& rule : rules)
        result.push_back(rule.equation);
    return result;
}

RuleSystem rulesAsWritten(const Problem& problem) {
    RuleSystem system{problem.signature, {}, problem.settings.ordering};
    for (const Axiom& axiom : problem.axioms)
        system.rules.push_back({axiomAsUsed(problem.signature.theory(), axiom.equation), axiom.conditions,
                                RuleId(system.rules.size() + 1)});
    return system;
}

RuleSystem rulesToRewriteBy(const Problem& written) {
    Problem problem = written;
    problem.signature = signatureToRewrite(problem);
    RuleSystem system = rulesAsWritten(problem);
    std::erase_if(system.rules, [&](const Rule& rule) { return isLawOf(system.signature.theory(), rule.equation); });
    return system;
}

std::optional<Message> findForeignTheory(const Problem& problem) {
    const auto law = std::ranges::find(problem.axioms, Direction::Modulo, &Axiom::direction);
    if (law == problem.axioms.end())
        return std::nullopt;
    return Message{
        JOINERY_PHRASE(
            "Rewriting",
            "These rules are meant modulo %1. Joinery rewrites only modulo associativity and commutativity together. Completion and proofs take that law as an equation."),
        {toText(problem.signature, law->equation)}};
}

Rule ruleAt(const Run& run, StepId fact) {
    return {run.body(fact), {}, run[fact].rule, run.isTwoWay(fact), fact};
}

RuleSystem rulesWithAllSymbolsAt(const Run& run, std::size_t cursor) {
    RuleSystem system{run.signature(), {}, run.orderingAt(cursor)};
    for (const StepId fact : run.stateAt(cursor).rules)
        system.rules.push_back(ruleAt(run, fact));
    std::ranges::sort(system.rules, {}, &Rule::id);
    return system;
}

Subsignature symbolsInForce(const RuleSystem& system, std::span<const SymbolId> defined, Skolems skolems) {
    std::vector<bool> kept;
    for (const SymbolId id : system.signature.symbols()) {
        const SymbolOrigin origin = system.signature[id].origin;
        kept.push_back(origin == SymbolOrigin::Input || (origin == SymbolOrigin::Skolem && skolems == Skolems::With));
    }
    for (const SymbolId id : defined)
        kept[raw(id)] = true;
    if (std::find(kept.begin(), kept.end(), false) != kept.end())
        for (const Rule& rule : system.rules)
            for (const Term* side : {&rule.equation.lhs, &rule.equation.rhs})
                for (const Cell cell : side->cells())
                    if (!cell.isVariable())
                        kept[raw(cell.symbol())] = true;
    return {system.signature, kept};
}

std::vector<SymbolId> definedAt(const Run& run, std::size_t cursor) {
    std::vector<SymbolId> symbols;
    for (const StepId definition : run.stateAt(cursor).definitions)
        symbols.push_back(run.body(definition).rhs.symbol());
    return symbols;
}

Subsignature signatureAt(const Run& run, std::size_t cursor, Skolems skolems) {
    if (run.signature().size() == run.problem().signature.size())
        return {run.signature(), std::vector<bool>(run.signature().size(), true)};
    return symbolsInForce(rulesWithAllSymbolsAt(run, cursor), definedAt(run, cursor), skolems);
}

RuleSystem narrowed(RuleSystem system, const Subsignature& part) {
    if (part.isWhole())
        return system;
    for (Rule& rule : system.rules)
        rule.equation = {part.narrowed(std::move(rule.equation.lhs)), part.narrowed(std::move(rule.equation.rhs))};
    return {part.signature(), std::move(system.rules), part.narrowed(system.ordering)};
}

RuleSystem rulesAt(const Run& run, std::size_t cursor, Skolems skolems) {
    RuleSystem system = rulesWithAllSymbolsAt(run, cursor);
    if (run.signature().size() == run.problem().signature.size())
        return system;
    const Subsignature part = symbolsInForce(system, definedAt(run, cursor), skolems);
    return narrowed(std::move(system), part);
}

RuleSystem overSignature(RuleSystem system, const Signature& signature) {
    std::vector<SymbolId> descending = signature.symbols();
    const std::uint32_t known = system.signature.size();
    std::ranges::sort(std::span(descending).subspan(known), std::greater(),
                      [&](SymbolId id) { return signature[id].name; });
    OrderingSpec& ordering = system.ordering;
    for (std::size_t at = known; at < descending.size(); ++at) {
        const SymbolId added = descending[at];
        for (std::size_t above = at == known ? 0 : at - 1; above < at; ++above)
            ordering.precedence.push_back({descending[above], added});
        if (ordering.kind == OrderKind::Kbo)
            ordering.weights[added] = ordering.variableWeight;
        if (ordering.kind == OrderKind::Rpos)
            ordering.status[added].multiset = true;
    }
    system.signature = signature;
    return system;
}

bool isLinear(TermView term) {
    return variablesOf(term).size() == term.size() - symbolCount(term);
}

bool isExecutable(const Rule& rule) {
    const TermView lhs = rule.equation.lhs;
    return isRewriteRule(lhs, rule.equation.rhs) && std::ranges::all_of(rule.conditions, [&](const Equation& sides) {
               return isRewriteRule(lhs, sides.lhs) && isRewriteRule(lhs, sides.rhs);
           });
}

bool isPlain(const Rule& rule) {
    return !rule.twoWay && rule.conditions.empty() && isExecutable(rule);
}

std::optional<Message> findUnusableRule(const RuleSystem& system) {
    for (const Rule& rule : system.rules) {
        if (rule.twoWay || isExecutable(rule))
            continue;
        const std::string number = std::to_string(rule.number());
        if (rule.equation.lhs.isVariable())
            return Message{
                JOINERY_PHRASE("Rewriting", "The left side of rule %1 is a variable, so it would rewrite every term."),
                {number}};
        return Message{JOINERY_PHRASE("Rewriting", "Rule %1 has a variable that its left side lacks, so it does not "
                                                   "say what to put in its place."),
                       {number}};
    }
    return std::nullopt;
}

} // namespace joinery
