#include "debugger/run_comparison.hpp"
#include "ac/flat.hpp"

#include <algorithm>

namespace joinery::ui {
namespace {

/// The same for equations that differ only in their variables' names and their symbols' ids.
std::string keyOf(const Run& run, StepId id) {
    const Equation equation = canonical(run.theory(), run.body(id));
    std::string key = run.isTwoWay(id) ? "=" : ">";
    for (const Term* side : {&equation.lhs, &equation.rhs})
        for (const Cell& cell : side->cells()) {
            key += cell.isVariable() ? "v" + std::to_string(raw(cell.variable()))
                                     : std::to_string(cell.size) + ":" + run.signature()[cell.symbol()].name;
            key += '\0';
        }
    return key;
}

bool sameStep(const Run& first, const Run& second, StepId id) {
    const auto essence = [id](const Run& run) {
        const Step& step = run[id];
        return std::tuple(step.kind, step.reversed, step.otherReversed, step.premise, step.other, step.position);
    };
    if (essence(first) != essence(second))
        return false;
    if (first[id].kind == StepKind::Order)
        return first.ordering(id) == second.ordering(id);
    return !hasBody(first[id].kind) || keyOf(first, id) == keyOf(second, id);
}

} // namespace

RunComparison compareRuns(const Run& first, std::size_t firstSteps, const Run& second, std::size_t secondSteps,
                          const std::stop_token& stop) {
    RunComparison comparison;
    while (comparison.shared < std::min(firstSteps, secondSteps) &&
           sameStep(first, second, StepId(comparison.shared))) {
        poll(stop);
        ++comparison.shared;
    }
    const State firstEnd = first.stateAt(firstSteps);
    std::map<std::string, StepId> unmatched;
    for (const StepId rule : firstEnd.rules)
        unmatched.emplace(keyOf(first, rule), rule);
    std::map<StepId, StepId> twins;
    std::vector<std::array<StepId, 2>>& rows = comparison.rules;
    for (const StepId rule : second.stateAt(secondSteps).rules) {
        poll(stop);
        if (auto match = unmatched.extract(keyOf(second, rule)))
            twins.emplace(match.mapped(), rule);
        else
            rows.push_back({StepId::None, rule});
    }
    for (std::size_t row = 0; const StepId rule : firstEnd.rules) {
        if (twins.contains(rule))
            continue;
        if (row == rows.size())
            rows.push_back({StepId::None, StepId::None});
        rows[row++][0] = rule;
    }
    for (const StepId rule : firstEnd.rules)
        if (twins.contains(rule))
            rows.push_back({rule, twins.at(rule)});
    comparison.common = twins.size();
    return comparison;
}

} // namespace joinery::ui
