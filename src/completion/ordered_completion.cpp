#include "completion/ordered_completion.hpp"

#include "order/ground_total.hpp"

namespace joinery {

Goal OrderedCompletion::groundGoal(Goal goal) {
    if (!isOn() || goal.existential)
        return goal;
    Signature& signature = context_.signature;
    const Equation open = skolemised(goal.equation, signature);
    for (const VariableId variable : variablesOf(open)) {
        const Symbol constant{.name = signature.freshName(signature.variableName(variable) + "₀"),
                              .origin = SymbolOrigin::Skolem};
        context_.journal.addSymbol(constant);
        signature.add(constant);
    }
    return {skolemised(goal.equation, signature)};
}

OrderingSpec OrderedCompletion::fixOrdering(const OrderingSpec& decided, bool inferred, const Guide& guide) {
    const Run& origin = context_.origin;
    const Signature& signature = context_.signature;
    const OrderingSpec& given = context_.settings.ordering;
    OrderingSpec total = origin.orderingAt(origin.size());
    const bool unchanged = origin.size() > 0 && total.precedence == decided.precedence;
    if (!unchanged || total.kind != decided.kind || !isGroundTotal(total, signature) || !given.weights.empty())
        total = guide.totalised(decided, inferred ? decided : given);
    ordering_ = {makeFixedOrdering(total, signature), leastConstant(total, signature)};
    return total;
}

bool OrderedCompletion::canAdopt(const Rule& rule) const {
    return isOn() && context_.origin.leastConstantFor(rule.fact) == ordering_.least && !rule.equation.lhs.isVariable();
}

bool OrderedCompletion::removeIfSubsumed(const OpenEquation& open) {
    const StepId subsumer = context_.rules->subsumer(open.equation);
    if (subsumer != StepId::None)
        context_.journal.remove(open, Deletion::Subsumed, subsumer);
    return subsumer != StepId::None;
}

bool OrderedCompletion::removeIfGroundJoinable(const OpenEquation& open) {
    const bool joinable = context_.rules->isGroundJoinable(open.equation, context_.stop);
    if (joinable)
        context_.journal.remove(open, Deletion::GroundJoinable);
    return joinable;
}

} // namespace joinery
