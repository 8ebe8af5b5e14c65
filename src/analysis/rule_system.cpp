#include "analysis/rule_system.hpp"

#include <algorithm>

namespace joinery {

std::vector<Equation> RuleSystem::equations() const {
    std::vector<Equation> result;
    result.reserve(rules.size());
    for (const SystemRule& rule : rules)
        result.push_back(rule.equation);
    return result;
}

RuleSystem rulesAsWritten(const Problem& problem) {
    RuleSystem system{problem.signature, {}, problem.settings.ordering};
    for (const Axiom& axiom : problem.axioms)
        system.rules.push_back({axiom.equation, axiom.conditions, std::uint32_t(system.rules.size() + 1)});
    return system;
}

RuleSystem rulesAt(const Run& run, std::size_t cursor) {
    RuleSystem system{run.signature(), {}, run.orderingAt(cursor)};
    for (const StepId id : run.stateAt(cursor).rules)
        system.rules.push_back({run.body(id), {}, raw(run[id].rule), run.isTwoWay(id)});
    std::ranges::sort(system.rules, {}, &SystemRule::number);
    return system;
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

bool isExecutable(const SystemRule& rule) {
    const TermView lhs = rule.equation.lhs;
    return isRewriteRule(lhs, rule.equation.rhs) && std::ranges::all_of(rule.conditions, [&](const Equation& sides) {
               return isRewriteRule(lhs, sides.lhs) && isRewriteRule(lhs, sides.rhs);
           });
}

std::optional<Message> findUnusableRule(const RuleSystem& system) {
    for (const SystemRule& rule : system.rules) {
        if (rule.twoWay || isExecutable(rule))
            continue;
        const std::string number = std::to_string(rule.number);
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
