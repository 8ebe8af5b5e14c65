#include "check/rewriter.hpp"

#include "ac/flat.hpp"
#include "ac/matcher.hpp"
#include "ac/step.hpp"
#include "order/ground_total.hpp"
#include "term/limit.hpp"
#include "term/summands.hpp"

#include <algorithm>

namespace joinery {
namespace {

/// In nodes of the terms that rewriting makes.
constexpr std::uint64_t mostConditionWork = 100'000'000;
constexpr std::uint32_t mostOpenConditions = 1000;

TermView sourceSide(const Rule& rule, bool reversed) {
    return reversed ? rule.equation.rhs : rule.equation.lhs;
}

TermView targetSide(const Rule& rule, bool reversed) {
    return sourceSide(rule, !reversed);
}

} // namespace

Rewriter::Rewriter(RuleSystem system) : system_(std::move(system)), bySymbol_(system_.signature.size()) {
    if (!theory().empty())
        pool_ = std::make_shared<TermPool>(theory());
    if (std::ranges::any_of(system_.rules, &Rule::twoWay))
        ordering_ = makeFixedOrdering(system_.ordering, system_.signature);
    if (ordering_)
        if (const auto least = leastConstant(system_.ordering, system_.signature))
            least_ = Term::apply(*least);
    for (std::size_t number = 0; number < system_.rules.size(); ++number)
        for (const bool reversed : {false, true}) {
            const Rule& rule = system_.rules[number];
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
        throw LimitReached(Limit::TermSize);
    Term result;
    appendInstance(result.storage(), pattern, bindings, unbound);
    return result;
}

std::vector<Term> Rewriter::reducts(TermView term, RedexSite site, std::size_t limit,
                                    const std::stop_token& stop) const {
    return acReducts(theory(), term, site.position, system_.rules[site.rule].equation, limit, stop);
}

bool Rewriter::matchesModuloAc(TermView pattern, TermView term, const std::stop_token& stop) const {
    constexpr std::size_t mostKeptBytes = 4'000'000;
    if (pattern.size() > term.size())
        return false;
    if (pool_->bytes() > mostKeptBytes)
        pool_->clear();
    pool_->setStop(stop);
    const NodeId general = pool_->add(pattern);
    return AcMatcher(*pool_).matches(general, pool_->add(term), Extent::Extended);
}

std::optional<RedexSite> Rewriter::siteGiving(TermView term, std::size_t rule, TermView result,
                                              const std::stop_token& stop) const {
    constexpr std::size_t mostTried = 500;
    const InnerSums inner(theory(), term);
    for (Position position = 0; position < term.size(); ++position) {
        const std::vector<Term> all =
            inner[position] ? std::vector<Term>() : reducts(term, {position, rule}, mostTried, stop);
        if (const auto found = std::ranges::find(all, result, &Term::view); found != all.end())
            return RedexSite{position, rule, false, std::uint32_t(found - all.begin())};
    }
    return std::nullopt;
}

bool Rewriter::applies(TermView term, RedexSite site, const std::stop_token& stop) {
    const TermView redex = term.at(site.position);
    const Rule& rule = system_.rules[site.rule];
    const TermView source = sourceSide(rule, site.reversed);
    const TermView target = targetSide(rule, site.reversed);
    if (pool_)
        return isPlain(rule) && matchesModuloAc(source, redex, stop) &&
               (site.variant == 0 || reducts(term, site, site.variant + 1, stop).size() > site.variant);
    if (!matcher_.match(source, redex))
        return false;
    if (rule.twoWay)
        return ordering_ && (!least_.empty() || isRewriteRule(source, target)) &&
               ordering_->greater(redex, instance(target, matcher_.bindings()));
    if (!isExecutable(rule))
        return false;
    std::vector<Equation> conditions;
    conditions.reserve(rule.conditions.size());
    for (const auto& [lhs, rhs] : rule.conditions)
        conditions.push_back({instance(lhs, matcher_.bindings()), instance(rhs, matcher_.bindings())});
    return conditions.empty() || holds(std::move(conditions), stop);
}

bool Rewriter::holds(std::vector<Equation> conditions, const std::stop_token& stop) {
    struct Nesting {
        std::uint32_t& depth;
        ~Nesting() { --depth; }
    };
    if (openConditions_ == 0)
        conditionWork_ = 0;
    const Nesting nesting{++openConditions_};
    if (nesting.depth > mostOpenConditions)
        throw LimitReached(Limit::Condition);
    return std::ranges::all_of(conditions, [&](Equation& sides) {
        return normalForm(std::move(sides.lhs), stop) == normalForm(std::move(sides.rhs), stop);
    });
}

std::optional<RedexSite> Rewriter::firstAt(TermView term, Position position, const std::stop_token& stop) {
    poll(stop);
    for (const RedexSite site : candidates(term.at(position)))
        if (applies(term, {position, site.rule, site.reversed}, stop))
            return RedexSite{position, site.rule, site.reversed};
    return std::nullopt;
}

std::vector<RedexSite> Rewriter::redexes(TermView term, const std::stop_token& stop, bool* cutShort) {
    std::vector<RedexSite> result;
    const InnerSums inner(theory(), term);
    for (Position position = 0; position < term.size(); ++position) {
        poll(stop);
        for (RedexSite site : candidates(term.at(position))) {
            site.position = position;
            if (inner[position] || !applies(term, site, stop))
                continue;
            const Equation& rule = system_.rules[site.rule].equation;
            const std::size_t ways =
                pool_ ? acReducts(theory(), term, position, rule, mostVariants, stop, cutShort).size() : 1;
            for (; site.variant < ways; ++site.variant)
                result.push_back(site);
        }
    }
    return result;
}

std::optional<RedexSite> Rewriter::choose(TermView term, RedexStrategy strategy, const std::stop_token& stop) {
    // The first redex in preorder is the leftmost outermost one. Each further one inside it is nearer the innermost.
    std::optional<RedexSite> chosen;
    Position end = term.size();
    const InnerSums inner(theory(), term);
    for (Position position = 0; position < end; ++position)
        if (const auto site = inner[position] ? std::nullopt : firstAt(term, position, stop)) {
            chosen = site;
            end = strategy == RedexStrategy::Outermost ? 0 : position + term.at(position).size();
        }
    return chosen;
}

bool Rewriter::isRedex(TermView term, const std::stop_token& stop) {
    return firstAt(term, 0, stop).has_value();
}

bool Rewriter::isSurelyNormal(TermView term) const {
    const InnerSums inner(theory(), term);
    Matcher matcher;
    for (Position position = 0; position < term.size(); ++position)
        for (const RedexSite site : candidates(term.at(position)))
            if (const TermView source = sourceSide(system_.rules[site.rule], site.reversed);
                pool_ ? !inner[position] && matchesModuloAc(source, term.at(position), {})
                      : matcher.match(source, term.at(position)))
                return false;
    return !matchesEverything_;
}

Term Rewriter::contract(TermView term, RedexSite redex) const {
    if (pool_)
        return std::move(reducts(term, redex, redex.variant + 1, {}).at(redex.variant));
    const Rule& rule = system_.rules[redex.rule];
    Matcher matcher;
    matcher.match(sourceSide(rule, redex.reversed), term.at(redex.position));
    Term result = replaceAt(term, redex.position, instance(targetSide(rule, redex.reversed), matcher.bindings()));
    if (result.size() > largestTerm)
        throw LimitReached(Limit::TermSize);
    return result;
}

std::optional<RedexSite> Rewriter::lastRedex(TermView term, const std::stop_token& stop) {
    const InnerSums inner(theory(), term);
    for (Position position = term.size(); position-- > 0;)
        if (const auto site = inner[position] ? std::nullopt : firstAt(term, position, stop))
            return site;
    return std::nullopt;
}

Term Rewriter::normalForm(Term term, const std::stop_token& stop, std::vector<RedexSite>* trace) {
    constexpr std::uint64_t workOfStep = 50;
    term = flat(theory(), std::move(term));
    InnerSums inner(theory(), term);
    for (Position position = term.size(); position-- > 0;) {
        const std::optional<RedexSite> site = inner[position] ? std::nullopt : firstAt(term, position, stop);
        if (!site)
            continue;
        if (stepsLeft_ == 0)
            throw LimitReached(Limit::Work);
        --stepsLeft_;
        if (openConditions_ > 0 && (conditionWork_ += workOfStep + term.size()) > mostConditionWork)
            throw LimitReached(Limit::Condition);
        if (trace != nullptr)
            trace->push_back(*site);
        term = contract(term, *site);
        // All that comes after the new subterm is still normal, unless sorting has moved it.
        position = pool_ ? term.size() : position + term.at(position).size();
        if (pool_)
            inner = InnerSums(theory(), term);
    }
    return term;
}

} // namespace joinery
