#include "completion/loop.hpp"

#include "rewrite/ground_join.hpp"

#include <algorithm>

namespace joinery {
namespace {

/// Where one side is the other with its variables renamed, a symbol for it would only inherit the equation.
bool combiningHelps(const Equation& equation) {
    const auto& [lhs, rhs] = equation;
    return newSymbolHelps(equation) ||
           (!lhs.isVariable() && !rhs.isVariable() && !(match(lhs, rhs) && match(rhs, lhs)));
}

/// Few symbols and many variables come first.
std::int64_t nameRank(const Equation& equation) {
    const std::int64_t symbols = symbolCount(equation.lhs) + symbolCount(equation.rhs);
    return 64 * symbols - std::ssize(variablesOf(equation.lhs));
}

} // namespace

/// False if the equation has been deleted.
bool Engine::Loop::simplify(OpenEquation& open) {
    std::vector<Rewrite>* rewrites = trace();
    const bool left = rules_->normalise(open.equation.lhs, Side::Left, rewrites, stop_);
    if (rules_->normalise(open.equation.rhs, Side::Right, rewrites, stop_) || left)
        journal_.simplify(open, rewrites_);
    if (left)
        open.written = open.forced = false;
    if (open.equation.lhs != open.equation.rhs)
        return true;
    journal_.remove(open, Deletion::Trivial);
    return false;
}

void Engine::Loop::requeue(OpenEquation open) {
    if (simplify(open))
        agenda_.push(std::move(open));
}

/// Deletes the equation if two-way rules make it needless.
bool Engine::Loop::isRedundant(const OpenEquation& open) {
    if (!rules_->hasTwoWayRules())
        return false;
    if (const Handle subsumer = rules_->normaliser().subsumer(open.equation); subsumer != Handle::None)
        journal_.remove(open, Deletion::Subsumed, rules_->factOf(ruleOf(subsumer)));
    else if (!isGreater(open.equation.lhs, open.equation.rhs) && !isGreater(open.equation.rhs, open.equation.lhs) &&
             isGroundJoinable(rules_->normaliser(), open.equation, stop_))
        journal_.remove(open, Deletion::GroundJoinable);
    else
        return false;
    return true;
}

void Engine::Loop::addRule(const OpenEquation& open, bool reversed, bool twoWay) {
    LiveRule live{.id = journal_.newRule(), .twoWay = twoWay};
    live.rule = canonical(reversed ? open.equation.reversed() : open.equation);
    live.fact = journal_.add({.kind = twoWay ? StepKind::Keep : StepKind::Orient,
                              .reversed = reversed,
                              .premise = open.fact,
                              .position = twoWay && least_ ? raw(*least_) + 1 : 0,
                              .rule = live.id,
                              .equation = open.id},
                             live.rule);
    install(live);
    interreduce(live.id);
    wakePostponed(live.id);
    watchGoal();
}

void Engine::Loop::install(const LiveRule& live) {
    rules_->add(live);
    unmarked_.emplace(live.rule.lhs.size(), live.id);
}

void Engine::Loop::interreduce(RuleId rule) {
    std::vector<OpenEquation> reopened;
    std::vector<RuleId> composable;
    for (const RuleId other : rules_->candidatesFor(rule)) {
        const RuleIndex::Entry& entry = (*rules_)[other];
        auto hit = rules_->findRedex(rule, entry.rule.lhs, Side::Left, stop_);
        if (!hit)
            hit = rules_->findRedex(rule, entry.rule.rhs, Side::Right, stop_);
        if (hit && (hit->rewrite.side == Side::Left || entry.twoWay))
            reopened.push_back(collapse(other, std::move(*hit)));
        else if (hit)
            composable.push_back(other);
    }
    // Only now is the index free of left sides that contain one another, so that rewriting may go on.
    if (!(*rules_)[rule].twoWay && rules_->findRedex(rule, (*rules_)[rule].rule.rhs, Side::Right, stop_))
        composable.push_back(rule);
    for (const RuleId other : composable)
        compose(other);
    for (OpenEquation& open : reopened)
        requeue(std::move(open));
}

OpenEquation Engine::Loop::collapse(RuleId victim, RuleBase::Hit hit) {
    OpenEquation open{.equation = (*rules_)[victim].rule, .id = journal_.newEquation()};
    open.fact = journal_.add({.kind = StepKind::Collapse,
                              .premise = rules_->factOf(victim),
                              .other = hit.rewrite.rule,
                              .rule = victim,
                              .equation = open.id},
                             std::span(&hit.rewrite, 1));
    unmarked_.erase({open.equation.lhs.size(), victim});
    rules_->remove(victim);
    (hit.rewrite.side == Side::Left ? open.equation.lhs : open.equation.rhs) = std::move(hit.result);
    return open;
}

void Engine::Loop::compose(RuleId rule) {
    Equation body = (*rules_)[rule].rule;
    if (!rules_->normalise(body.rhs, Side::Right, trace(), stop_))
        return;
    const StepId fact =
        journal_.add({.kind = StepKind::Compose, .premise = rules_->factOf(rule), .rule = rule}, body, rewrites_);
    rules_->replaceRightSide(rule, std::move(body.rhs), fact);
}

void Engine::Loop::postpone(OpenEquation open, bool nameable) {
    const Equation numbered = canonical(open.equation);
    const Equation turned = canonical(open.equation.reversed());
    std::vector<std::uint32_t> similar;
    postponedFilter_.find(numbered.lhs.size() > numbered.rhs.size() ? numbered.lhs : numbered.rhs, similar);
    work_ += postponed_.size() / 2 + 10 * similar.size();
    for (const std::uint32_t number : similar) {
        const OpenEquation& known = postponed_.at(number);
        if (known.equation.lhs.size() + known.equation.rhs.size() != numbered.lhs.size() + numbered.rhs.size())
            continue;
        if (const Equation same = canonical(known.equation); same == numbered || same == turned) {
            journal_.remove(open, Deletion::Duplicate, known.fact);
            return;
        }
    }
    journal_.add({.kind = StepKind::Postpone, .premise = open.fact, .equation = open.id});
    const std::uint32_t key = postponedCount_++;
    postponedFilter_.insert(key, open.equation);
    if (nameable && combiningHelps(numbered))
        nameable_.emplace(nameRank(open.equation), key);
    postponed_.emplace(key, std::move(open));
}

void Engine::Loop::wakePostponed(RuleId rule) {
    if (postponed_.empty())
        return;
    for (const std::uint32_t key : rules_->candidatesIn(postponedFilter_, rule)) {
        const auto& [lhs, rhs] = postponed_.at(key).equation;
        if (rules_->findRedex(rule, lhs, Side::Left, stop_) || rules_->findRedex(rule, rhs, Side::Right, stop_))
            requeue(takePostponed(key));
    }
}

OpenEquation Engine::Loop::takePostponed(std::uint32_t key) {
    OpenEquation open = std::move(postponed_.extract(key).mapped());
    postponedFilter_.erase(key);
    nameable_.erase({nameRank(open.equation), key});
    return open;
}

} // namespace joinery
