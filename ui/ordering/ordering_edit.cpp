#include "ordering/ordering_edit.hpp"

#include "analysis/termination.hpp"
#include "completion/resume.hpp"
#include "order/kbo_system.hpp"
#include "steps/precedence_graph.hpp"

namespace joinery::ui {
namespace {

/// In the order in which an engine takes them over.
std::vector<StepId> directedRules(const Run& run, std::size_t cursor) {
    std::vector<StepId> rules = run.stateAt(cursor).rules;
    std::erase_if(rules, [&](StepId rule) { return run.isTwoWay(rule); });
    std::ranges::stable_sort(rules, {}, [&](StepId rule) { return run.body(rule).lhs.size(); });
    return rules;
}

std::vector<StepId> rulesBrokenBy(const OrderingSpec& spec, const Run& run, std::size_t cursor,
                                  const std::stop_token& stop) {
    std::vector<StepId> rules = directedRules(run, cursor);
    if (const auto ordering = makeFixedOrdering(spec, run.signature()))
        std::erase_if(rules, [&](StepId rule) {
            poll(stop);
            return ordering->greater(run.body(rule).lhs, run.body(rule).rhs);
        });
    std::ranges::sort(rules, {}, [&](StepId rule) { return run[rule].rule; });
    return rules;
}

} // namespace

OrderingSpec withPair(OrderingSpec given, const Signature& signature, PrecedencePair pair) {
    Precedence precedence(signature.size());
    precedence.add(pair);
    for (const PrecedencePair old : given.precedence)
        precedence.add(old);
    given.precedence = precedence.edges();
    return given;
}

OrderingEdit editByGiving(const Run& run, std::size_t cursor, OrderingSpec given, const std::stop_token& stop) {
    Settings settings = run.settings();
    settings.ordering = given;
    OrderingEdit edit{std::move(given), findFault(effective(settings).ordering, run.signature())};
    if (edit.fault)
        return edit;
    std::vector<Equation> rules;
    for (const StepId rule : directedRules(run, cursor))
        rules.push_back(run.body(rule));
    Run branch = run.prefix(cursor);
    branch.setSettings(settings);
    edit.ordering = resumeOrdering(branch, run.signature(), rules, stop)->spec();
    edit.broken = rulesBrokenBy(edit.ordering, run, cursor, stop);
    // Taking the rules one by one can miss a precedence that keeps them all.
    if (!edit.broken.empty() && (edit.ordering.kind == OrderKind::Lpo || edit.ordering.kind == OrderKind::Rpo)) {
        const Termination found = orient(run.signature(), rules, effective(settings).ordering, stop, Diagnosis::None);
        if (const OrderingSpec* ordering = found.ordering())
            return {std::move(edit.given), {}, *ordering};
    }
    return edit;
}

OrderingEdit editByRemoving(const Run& run, std::size_t cursor, PrecedencePair edge, const std::stop_token& stop) {
    OrderingEdit edit{run.settings().ordering, {}, run.orderingAt(cursor)};
    for (OrderingSpec* spec : {&edit.given, &edit.ordering}) {
        spec->precedence = precedenceOf(run.signature(), *spec).edges();
        std::erase(spec->precedence, edge);
    }
    edit.ordering.precedence.insert(edit.ordering.precedence.end(), edit.given.precedence.begin(),
                                    edit.given.precedence.end());
    if (edit.ordering.kind != OrderKind::Kbo) {
        edit.broken = rulesBrokenBy(edit.ordering, run, cursor, stop);
        return edit;
    }
    // The KBO's pairs follow from its inequalities. If the edge comes back, the rule that forces it is to blame.
    edit = editByGiving(run, cursor, std::move(edit.given), stop);
    if (edit.fault || !precedenceOf(run.signature(), edit.ordering).has(edge))
        return edit;
    KboSystem system(edit.given, run.signature());
    system.settle(stop);
    if (system.precedence().has(edge))
        edit.fault = {JOINERY_PHRASE("OrderingText", "The unary symbol %1 weighs 0, so it must be the greatest."),
                      {run.signature()[edge.above].name}};
    for (const StepId rule : directedRules(run, cursor)) {
        system.add(std::make_shared<const KboDemand>(run.body(rule).lhs, run.body(rule).rhs, 0));
        if (system.settle(stop) || system.precedence().has(edge)) {
            edit.broken = {rule};
            break;
        }
    }
    return edit;
}

} // namespace joinery::ui
