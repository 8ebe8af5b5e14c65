#include "cli/trace.hpp"

#include "cli/text.hpp"
#include "run/replay.hpp"
#include "term/print.hpp"

namespace joinery::cli {
namespace {

std::string numberOf(const Run& run, StepId rule) {
    return std::to_string(raw(run[rule].rule));
}

/// Sakai writes 0 for an axiom, and n/m for the overlap of rule n in rule m.
std::string sourceOf(const Run& run, StepId birth) {
    const Step& origin = run[originOf(run, birth)];
    if (origin.kind == StepKind::Deduce)
        return numberOf(run, origin.other) + '/' + numberOf(run, origin.premise);
    if (origin.kind == StepKind::Define)
        return "definition";
    return origin.kind == StepKind::Axiom ? "0" : numberOf(run, origin.premise);
}

std::string traceLine(const Run& run, StepId id, Speller speller) {
    const Step& step = run[id];
    const Signature& signature = run.signature();
    const auto text = [&](const Equation& sides, std::string_view relation = "=") {
        return toText(signature, sides, relation, speller);
    };
    switch (step.kind) {
    case StepKind::Orient:
    case StepKind::Keep:
        return numberOf(run, id) + ": " + text(run.body(id), step.kind == StepKind::Keep ? "=" : "→") + "  ⇐ " +
               sourceOf(run, id);
    case StepKind::Compose:
        return "change " + numberOf(run, id) + ": " + text(run.body(id), "→");
    case StepKind::Collapse:
    case StepKind::Reopen:
        return "delete " + numberOf(run, id);
    case StepKind::Order:
        return "order " + orderingText(signature, run.ordering(id));
    case StepKind::Postpone:
        return "postpone " + text(factOf(run, step.premise));
    case StepKind::Define:
        return "define " + text(run.body(id).reversed());
    case StepKind::Backtrack:
        return "back to before rule " + numberOf(run, step.premise) +
               (step.retreat == Retreat::Failure ? ", which led to failure" : ", which ran away");
    case StepKind::Prove:
        return "proved " + text(run.body(id));
    default:
        return {};
    }
}

} // namespace

std::vector<std::string> traceOf(const Run& run, Speller speller) {
    std::vector<std::string> lines;
    for (const StepId id : run.landmarks())
        lines.push_back(traceLine(run, id, speller));
    return lines;
}

} // namespace joinery::cli
