#include "steps/step_row.hpp"

#include "ac/flat.hpp"
#include "run/replay.hpp"
#include "run/theory.hpp"
#include "steps/ordering_change.hpp"
#include "steps/sentence.hpp"

#include <QCoreApplication>

namespace joinery::ui {
namespace {

struct RowWords {
    Q_DECLARE_TR_FUNCTIONS(StepRow)
};

bool isQuickToRebuild(const Run& run, StepId id) {
    constexpr std::size_t mostWork = 8000;
    const auto sizeOf = [&](StepId fact) { return run.body(fact).lhs.size() + run.body(fact).rhs.size(); };
    std::size_t work = 0;
    for (; !hasBody(run[id].kind) && run[id].premise != StepId::None && work < mostWork; id = run[id].premise)
        work += 1 + 4 * run[id].rewriteCount +
                (run[id].other != StepId::None && hasBody(run[run[id].other].kind) ? sizeOf(run[id].other) : 0);
    return work + (hasBody(run[id].kind) ? sizeOf(id) : 0) < mostWork;
}

} // namespace

Text choiceText(const Run& run, StepId order, int limit) {
    const Equation fact = factOf(run, run[order].premise);
    const Text rule =
        ruleText(run.signature(), canonical(run.theory(), run[order].reversed ? fact.reversed() : fact), limit);
    const OrderingChange change = orderingChange(run, order);
    return change.decisions.empty() ? rule : fill(RowWords::tr("%1, with %2"), {rule, decisionsText(change)});
}

Text stepRow(const Run& run, StepId id, bool folded, int characters) {
    constexpr std::uint32_t mostSymbols = 200;
    const Step& step = run[id];
    const Signature& signature = run.signature();
    if (!isQuickToRebuild(run, id) || signature.size() > mostSymbols)
        return stepLabel(run, id);
    const auto row = [](const Text& word, const Text& terms) { return word.inked(Ink::Muted) + Text("  ") + terms; };
    const auto sides = [&](StepId fact, const char* relation) {
        return equationText(signature, factOf(run, fact), relation, characters);
    };
    const auto parents = [&] {
        return ruleNumber(run[step.premise].rule) + Text("·") + ruleNumber(run[step.other].rule);
    };
    const auto peak = [&] { return termText(signature, overlapOf(run, id).peak, {}, characters); };
    switch (step.kind) {
    case StepKind::Axiom:
        return row(RowWords::tr("Axiom"), sides(id, "="));
    case StepKind::Deduce:
        return folded ? row(fill(RowWords::tr("%1 joins"), {parents()}), peak())
                      : row(fill(RowWords::tr("%1 gives"), {parents()}), sides(id, "="));
    case StepKind::Skip:
        return row(fill(RowWords::tr("%1 skipped"), {parents()}), peak());
    case StepKind::Simplify:
        return folded ? row(RowWords::tr("Joins"), sides(step.premise, "="))
                      : row(RowWords::tr("Simplified"), sides(id, "="));
    case StepKind::Delete:
        if (!run.theory().empty() && isLawOf(run.theory(), factOf(run, step.premise)))
            return row(RowWords::tr("Built in"), sides(step.premise, "="));
        if (step.deletion == Deletion::Trivial)
            return row(RowWords::tr("Joined in"), termText(signature, factOf(run, step.premise).lhs, {}, characters));
        return row(RowWords::tr("Covered"), sides(step.premise, "="));
    case StepKind::Orient:
    case StepKind::Keep:
        return row(fill(RowWords::tr("Rule %1"), {ruleNumber(step.rule)}),
                   sides(id, step.kind == StepKind::Keep ? "↔" : "→"));
    case StepKind::Compose:
        return row(fill(RowWords::tr("%1 becomes"), {ruleNumber(step.rule)}), sides(id, "→"));
    case StepKind::Collapse:
        return row(fill(RowWords::tr("%1 deletes %2"), {ruleNumber(run[step.other].rule), ruleNumber(step.rule)}),
                   sides(step.premise, "→").struck());
    case StepKind::Balance:
        return row(RowWords::tr("Balanced"), sides(id, "="));
    case StepKind::Postpone:
        return row(RowWords::tr("Set aside"), sides(step.premise, "="));
    case StepKind::Order:
        if (const Text decisions = decisionsText(orderingChange(run, id)); !decisions.empty())
            return row(RowWords::tr("Ordering"), decisions);
        return stepLabel(run, id);
    default:
        return stepLabel(run, id);
    }
}

} // namespace joinery::ui
