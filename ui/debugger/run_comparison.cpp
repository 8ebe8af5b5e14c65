#include "debugger/run_comparison.hpp"

#include <algorithm>

namespace joinery::ui {
namespace {

/// The same for equations that differ only in their variables' names and their symbols' ids.
std::string keyOf(const Run& run, StepId id) {
    const Equation equation = canonical(run.body(id));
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
    std::map<std::string, std::size_t> rows;
    for (const StepId rule : first.stateAt(firstSteps).rules) {
        rows.emplace(keyOf(first, rule), comparison.rules.size());
        comparison.rules.push_back({rule, StepId::None});
    }
    for (const StepId rule : second.stateAt(secondSteps).rules) {
        poll(stop);
        if (auto row = rows.extract(keyOf(second, rule))) {
            comparison.rules[row.mapped()][1] = rule;
            ++comparison.common;
        } else {
            comparison.rules.push_back({StepId::None, rule});
        }
    }
    std::ranges::stable_partition(comparison.rules,
                                  [](const auto& row) { return std::ranges::count(row, StepId::None) > 0; });
    return comparison;
}

} // namespace joinery::ui
