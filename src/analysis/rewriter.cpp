#include "analysis/rewriter.hpp"

#include "rewrite/ground_join.hpp"
#include "term/substitution.hpp"
#include "term/unifier.hpp"

#include <algorithm>

namespace joinery {
namespace {

constexpr EvaluationLimits conditionLimits{.steps = 1'000'000, .size = 1'000'000};

TermView sourceSide(const SystemRule& rule, bool reversed) {
    return reversed ? rule.equation.rhs : rule.equation.lhs;
}

TermView targetSide(const SystemRule& rule, bool reversed) {
    return sourceSide(rule, !reversed);
}

} // namespace

Rewriter::Rewriter(RuleSystem system)
    : system_(std::move(system)), machine_(system_), bySymbol_(system_.signature.size()) {
    if (std::ranges::any_of(system_.rules, &SystemRule::twoWay))
        ordering_ = makeFixedOrdering(system_.ordering, system_.signature);
    if (ordering_ && isGroundTotal(system_.ordering, system_.signature))
        if (const auto least = leastConstant(*ordering_, system_.signature))
            least_ = Term::apply(*least);
    for (std::size_t number = 0; number < system_.rules.size(); ++number)
        for (const bool reversed : {false, true}) {
            const SystemRule& rule = system_.rules[number];
            if (reversed && !rule.twoWay)
                continue;
            if (const TermView side = sourceSide(rule, reversed); side.isVariable())
                matchesEverything_ = true;
            else
                bySymbol_[raw(side.symbol())].push_back({0, number, reversed});
        }
}

std::span<const RedexSite> Rewriter::candidates(TermView term) const {
    if (term.isVariable() || raw(term.symbol()) >= bySymbol_.size())
        return {};
    return bySymbol_[raw(term.symbol())];
}

Term Rewriter::instance(TermView pattern, std::span<const TermView> bindings) const {
    const TermView unbound = least_.empty() ? TermView() : least_.view();
    std::uint64_t size = 0;
    for (const Cell cell : pattern.cells()) {
        const bool bound =
            cell.isVariable() && raw(cell.variable()) < bindings.size() && bindings[raw(cell.variable())];
        size += bound ? bindings[raw(cell.variable())].size() : 1;
    }
    if (size > largestTerm)
        throw TermTooLarge();
    Term result;
    appendInstance(result.storage(), pattern, bindings, unbound);
    return result;
}

bool Rewriter::applies(TermView redex, RedexSite site, const std::stop_token& stop) {
    const SystemRule& rule = system_.rules[site.rule];
    const TermView source = sourceSide(rule, site.reversed);
    const TermView target = targetSide(rule, site.reversed);
    if (!matcher_.match(source, redex))
        return false;
    if (rule.twoWay)
        return ordering_ && (!least_.empty() || isRewriteRule(source, target)) &&
               ordering_->greater(redex, instance(target, matcher_.bindings()));
    const auto evaluate = [&](TermView side) {
        Evaluation evaluation = machine_.normalise(instance(side, matcher_.bindings()), conditionLimits, stop);
        poll(stop);
        return std::move(evaluation.normalForm);
    };
    return isExecutable(rule) && std::ranges::all_of(rule.conditions, [&](const Equation& condition) {
               const Term left = evaluate(condition.lhs);
               return !left.empty() && left == evaluate(condition.rhs);
           });
}

std::optional<RedexSite> Rewriter::firstAt(TermView term, Position position, const std::stop_token& stop) {
    poll(stop);
    for (const RedexSite site : candidates(term.at(position)))
        if (applies(term.at(position), site, stop))
            return RedexSite{position, site.rule, site.reversed};
    return std::nullopt;
}

std::vector<RedexSite> Rewriter::redexes(TermView term, const std::stop_token& stop) {
    std::vector<RedexSite> result;
    for (Position position = 0; position < term.size(); ++position) {
        poll(stop);
        for (const RedexSite site : candidates(term.at(position)))
            if (applies(term.at(position), site, stop))
                result.push_back({position, site.rule, site.reversed});
    }
    return result;
}

std::optional<RedexSite> Rewriter::choose(TermView term, RedexStrategy strategy, const std::stop_token& stop) {
    // The first redex in preorder is the leftmost outermost one. Each further one inside it is nearer the innermost.
    std::optional<RedexSite> chosen;
    Position end = term.size();
    for (Position position = 0; position < end; ++position)
        if (const auto site = firstAt(term, position, stop)) {
            chosen = site;
            end = strategy == RedexStrategy::Outermost ? 0 : position + term.at(position).size();
        }
    return chosen;
}

bool Rewriter::isRedex(TermView term, const std::stop_token& stop) {
    return firstAt(term, 0, stop).has_value();
}

bool Rewriter::isSurelyNormal(TermView term) const {
    Matcher matcher;
    for (Position position = 0; position < term.size(); ++position)
        for (const RedexSite site : candidates(term.at(position)))
            if (matcher.match(sourceSide(system_.rules[site.rule], site.reversed), term.at(position)))
                return false;
    return !matchesEverything_;
}

Term Rewriter::contract(TermView term, RedexSite redex) const {
    const SystemRule& rule = system_.rules[redex.rule];
    Matcher matcher;
    matcher.match(sourceSide(rule, redex.reversed), term.at(redex.position));
    Term result = replaceAt(term, redex.position, instance(targetSide(rule, redex.reversed), matcher.bindings()));
    if (result.size() > largestTerm)
        throw TermTooLarge();
    return result;
}

Evaluation Rewriter::normalise(TermView term, const EvaluationLimits& limits, const std::stop_token& stop) {
    Evaluation result = machine_.normalise(term, limits, stop);
    try {
        while (ordering_ && result.end == Evaluation::End::Normal) {
            const auto redex = choose(result.normalForm, RedexStrategy::Innermost, stop);
            if (!redex)
                break;
            if (result.steps == limits.steps)
                return {Evaluation::End::StepLimit, {}, result.steps};
            const std::uint64_t steps = result.steps + 1;
            result = machine_.normalise(contract(result.normalForm, *redex), {limits.steps - steps, limits.size}, stop);
            result.steps += steps;
        }
    } catch (const Stopped&) {
        return {Evaluation::End::Stopped, {}, result.steps};
    } catch (const TermTooLarge&) {
        return {Evaluation::End::SizeLimit, {}, result.steps};
    }
    return result;
}

} // namespace joinery
