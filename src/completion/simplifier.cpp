#include "completion/simplifier.hpp"

namespace joinery {

bool Simplifier::simplify(OpenEquation& open) {
    RuleBase& rules = *context_.rules;
    std::vector<Rewrite>* rewrites = context_.tracing(rewrites_);
    const bool left = rules.normalise(open.equation.lhs, Side::Left, rewrites, context_.stop);
    if (rules.normalise(open.equation.rhs, Side::Right, rewrites, context_.stop) || left)
        context_.journal.simplify(open, rewrites_);
    if (left)
        open.written = open.forced = false;
    if (!rules.hasEqualSides(open.equation))
        return true;
    context_.journal.remove(open, Deletion::Trivial);
    return false;
}

void Simplifier::requeue(OpenEquation open) {
    if (simplify(open))
        context_.agenda.push(std::move(open));
}

void Simplifier::install(const Rule& rule) {
    context_.rules->add(rule);
    pairs_.add(rule);
}

void Simplifier::add(const Rule& rule) {
    install(rule);
    interreduce(rule.id);
    for (const Postponed::Key key : postponed_.candidatesFor(rule.id))
        if (findRedex(rule.id, postponed_[key].equation))
            requeue(postponed_.take(key));
}

void Simplifier::adopt(const Rule& rule) {
    rewrites_.clear();
    if (Term lhs = rule.equation.lhs; context_.rules->normalise(lhs, Side::Left, &rewrites_, context_.stop)) {
        OpenEquation open = context_.journal.collapse(rule, rewrites_[0]);
        open.equation.lhs = std::move(lhs);
        if (rewrites_.size() > 1)
            context_.journal.simplify(open, std::span(rewrites_).subspan(1));
        return requeue(std::move(open));
    }
    add(rule);
    if (!rule.twoWay)
        compose(rule.id);
}

std::optional<RuleBase::Hit> Simplifier::findRedex(RuleId rule, const Equation& equation) {
    std::optional<RuleBase::Hit> hit = context_.rules->findRedex(rule, equation.lhs, Side::Left, context_.stop);
    return hit ? std::move(hit) : context_.rules->findRedex(rule, equation.rhs, Side::Right, context_.stop);
}

void Simplifier::interreduce(RuleId rule) {
    RuleBase& rules = *context_.rules;
    std::vector<OpenEquation> reopened;
    std::vector<RuleId> composable;
    for (const RuleId other : rules.candidatesFor(rule)) {
        std::optional<RuleBase::Hit> hit = findRedex(rule, rules.sidesOf(other));
        if (hit && (hit->rewrite.side == Side::Left || rules.isTwoWay(other)))
            reopened.push_back(collapse(other, std::move(*hit)));
        else if (hit)
            composable.push_back(other);
    }
    // Only now is the index free of left sides that contain one another, so that rewriting may go on.
    if (!rules.isTwoWay(rule) && rules.findRedex(rule, rules.sidesOf(rule).rhs, Side::Right, context_.stop))
        composable.push_back(rule);
    for (const RuleId other : composable)
        compose(other);
    for (OpenEquation& open : reopened)
        requeue(std::move(open));
}

OpenEquation Simplifier::collapse(RuleId victim, RuleBase::Hit hit) {
    Rule rule = (*context_.rules)[victim];
    pairs_.remove(rule);
    context_.rules->remove(victim);
    OpenEquation open = context_.journal.collapse(std::move(rule), hit.rewrite);
    (hit.rewrite.side == Side::Left ? open.equation.lhs : open.equation.rhs) = std::move(hit.result);
    return open;
}

void Simplifier::compose(RuleId id) {
    Rule rule = (*context_.rules)[id];
    if (!context_.rules->normalise(rule.equation.rhs, Side::Right, context_.tracing(rewrites_), context_.stop))
        return;
    context_.journal.compose(rule, rewrites_);
    context_.rules->replace(rule);
}

} // namespace joinery
