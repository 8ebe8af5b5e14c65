#include "run/replay.hpp"

#include "ac/step.hpp"
#include "term/summands.hpp"

#include <algorithm>

namespace joinery {
namespace {

Term& sideOf(Equation& equation, Side side) {
    return side == Side::Left ? equation.lhs : equation.rhs;
}

/// The terms that the step's rewrites start from.
Equation subjectOf(const Run& run, StepId id) {
    const Step& step = run[id];
    if (step.kind == StepKind::Prove)
        return run.body(id);
    if (step.kind != StepKind::Skip)
        return factOf(run, step.premise);
    const Term peak = overlapOf(run, id).peak;
    return {peak, peak};
}

} // namespace

Equation ruleAsUsed(const Run& run, StepId rule, bool reversed) {
    return reversed ? run.body(rule).reversed() : run.body(rule);
}

Overlap overlapOf(const Run& run, StepId id) {
    if (!run.theory().empty())
        return run.overlap(id);
    const Step& step = run[id];
    return overlapAt(ruleAsUsed(run, step.premise, step.reversed), ruleAsUsed(run, step.other, step.otherReversed),
                     step.position)
        .value();
}

std::optional<Term> applyRewrite(const Run& run, TermView term, Rewrite rewrite) {
    const Equation& rule = run.body(rewrite.rule);
    if (const Theory& theory = run.theory(); !theory.empty()) {
        if (rewrite.position >= term.size() || rewrite.reversed || InnerSums(theory, term)[rewrite.position])
            return std::nullopt;
        std::vector<Term> first = acReducts(theory, term, rewrite.position, rule, 1);
        return first.empty() ? std::nullopt : std::optional(std::move(first[0]));
    }
    Matcher matcher;
    if (rewrite.position >= term.size() ||
        !matcher.match(rewrite.reversed ? rule.rhs : rule.lhs, term.at(rewrite.position)))
        return std::nullopt;
    const std::optional<SymbolId> constant = run.leastConstantFor(rewrite.rule);
    const Cell least = Cell::of(constant.value_or(SymbolId()), 1);
    Term contractum;
    appendInstance(contractum.storage(), rewrite.reversed ? rule.lhs : rule.rhs, matcher.bindings(),
                   constant ? TermView(&least) : TermView());
    return replaceAt(term, rewrite.position, contractum);
}

Equation factOf(const Run& run, StepId id) {
    std::vector<StepId> changes;
    for (; !hasBody(run[id].kind) && run[id].kind != StepKind::Deduce && run[id].kind != StepKind::Skip;
         id = run[id].premise)
        changes.push_back(id);
    Equation fact = hasBody(run[id].kind) ? run.body(id) : overlapOf(run, id).pair;
    for (; !changes.empty(); changes.pop_back())
        for (const Rewrite rewrite : run.rewrites(changes.back())) {
            Term& side = sideOf(fact, rewrite.side);
            side = applyRewrite(run, side, rewrite).value();
        }
    return fact;
}

std::vector<Reduction> reductionsOf(const Run& run, StepId id) {
    std::vector<Reduction> result;
    if (run[id].rewriteCount == 0)
        return result;
    Equation subject = subjectOf(run, id);
    for (const Rewrite rewrite : run.rewrites(id)) {
        Term& side = sideOf(subject, rewrite.side);
        result.push_back({rewrite, side, applyRewrite(run, side, rewrite).value()});
        side = result.back().after;
    }
    return result;
}

Term multipliedBy(const Run& run, StepId id, const Equation& premise, TermView word) {
    const Term& whole = run.body(id).lhs;
    const Position left = run[id].position;
    const Term longer = replaceAt(word, word.size() - 1, whole.at(left + premise.lhs.size() - 1));
    return replaceAt(whole, left, longer);
}

bool isOnlyOverlapped(const Run& run, StepId id) {
    const StepId keep = run[id].kind == StepKind::Reopen ? run[id].premise : id;
    if (run[keep].kind != StepKind::Keep)
        return false;
    for (std::size_t at = raw(keep) + 1; at < run.size(); ++at) {
        const Step& step = run[StepId(at)];
        if (step.kind == StepKind::Reopen && step.premise == keep)
            return at > raw(keep) + 1;
        if (step.kind != StepKind::Keep && step.kind != StepKind::Deduce && step.kind != StepKind::Reopen)
            break;
    }
    return false;
}

StepId originOf(const Run& run, StepId id) {
    while (true) {
        const Step& step = run[id];
        const bool isOrigin = makesEquation(step.kind) && !usesUpEquation(step.kind);
        if (isOrigin || step.kind == StepKind::Skip || step.premise == StepId::None)
            return id;
        id = step.premise;
    }
}

std::vector<StepId> fateOf(const Run& run, StepId equation) {
    std::vector<StepId> result;
    while (makesEquation(run[equation].kind)) {
        equation = run.consumer(equation);
        if (equation == StepId::None)
            break;
        result.push_back(equation);
    }
    return result;
}

std::vector<StepId> parentsOf(const Run& run, StepId id) {
    std::vector<StepId> result;
    const auto add = [&](StepId parent) {
        if (parent != StepId::None && std::ranges::find(result, parent) == result.end())
            result.push_back(parent);
    };
    if (run[id].kind != StepKind::Backtrack)
        add(run[id].premise);
    add(run[id].other);
    for (const Rewrite rewrite : run.rewrites(id))
        add(rewrite.rule);
    return result;
}

} // namespace joinery
