#include "session/fact_selection.hpp"

#include "session/runs.hpp"

#include <algorithm>

namespace joinery::ui {

FactSelection::FactSelection(const Runs& runs) : runs_(runs) {
    connect(&runs, &Runs::aboutToSwitch, this, [this] { rule_ = RuleId::None; });
    connect(&runs, &Runs::runReplaced, this, [this] {
        equation_ = StepId::None;
        if (raw(rule_) > runs_.run().ruleCount())
            rule_ = RuleId::None;
    });
    // Any earlier, and views would look for the selection among the ids of the old run.
    connect(&runs, &Runs::replacementAnnounced, this, &FactSelection::changed);
}

StepId FactSelection::fact() const {
    const State& state = runs_.state();
    if (rule_ == RuleId::None)
        return std::ranges::binary_search(state.equations, equation_) ? equation_ : StepId::None;
    const auto found = std::ranges::find(state.rules, rule_, [&](StepId fact) { return runs_.run()[fact].rule; });
    return found == state.rules.end() ? StepId::None : *found;
}

void FactSelection::selectRule(RuleId rule) {
    if (raw(rule) > runs_.run().ruleCount() || (rule == rule_ && equation_ == StepId::None))
        return;
    rule_ = rule;
    equation_ = StepId::None;
    emit changed();
}

void FactSelection::selectEquation(StepId fact) {
    if (fact == equation_ && rule_ == RuleId::None)
        return;
    rule_ = RuleId::None;
    equation_ = fact;
    emit changed();
}

} // namespace joinery::ui
