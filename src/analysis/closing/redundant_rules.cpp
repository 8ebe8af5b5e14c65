#include "analysis/closing/redundant_rules.hpp"

#include "analysis/closing/joining.hpp"
#include "check/joins.hpp"
#include "rewrite/all_overlaps.hpp"

#include <algorithm>
#include <numeric>

namespace joinery {
namespace {

/// CeTA finds an added rule again by a blind search, so its way must be short.
constexpr Reducts::Limits shortWays{4, 150};
constexpr std::size_t mostAdded = 40;
constexpr std::size_t mostRulesChanged = 60;
constexpr std::size_t mostRulesDroppedInTurn = 12;

bool hasVariant(std::span<const Equation> rules, const Equation& rule) {
    return std::ranges::count(rules, canonical(rule), [](const Equation& one) { return canonical(one); }) > 0;
}

class Variants {
public:
    Variants(const RuleSystem& system, const std::stop_token& stop,
             const std::function<bool(const certificate::Closed&)>& visit)
        : own_(system.equations()), plain_{system}, stop_(stop), visit_(visit) {
        for (const Equation& rule : own_)
            if (std::ranges::count(plain_.rules, rule) == 0)
                plain_.rules.push_back(rule);
    }

    void run() {
        if (offer(plain_) || own_.size() > mostRulesChanged)
            return;
        const std::vector<certificate::Closed> wider{plain_,
                                                     with(furtherSteps(1)),
                                                     with(joiningWays()),
                                                     with(reversals()),
                                                     with(furtherSteps(shortWays.steps)),
                                                     with(waysBetweenSides())};
        for (const certificate::Closed& claim : wider)
            if (offer(claim) || offer(thinned(claim, 0, false)) || offer(thinned(claim, 0, true)))
                return;
        for (const certificate::Closed& claim : wider)
            for (std::size_t first = 0; first < std::min(claim.rules.size(), mostRulesDroppedInTurn); ++first)
                if (offer(dropping(claim, claim.rules[first]).value_or(plain_)) || offer(thinned(claim, first, false)))
                    return;
    }

private:
    bool offer(const certificate::Closed& claim) {
        if (std::ranges::count(seen_, claim.rules) > 0)
            return false;
        seen_.push_back(claim.rules);
        return visit_(claim);
    }

    static Join shortCut(const Reducts& reducts, std::size_t number) {
        return {{reducts[0], reducts[number]}, reducts.wayTo(number)};
    }

    /// l → r′ where l → r and r goes on to r′: in one step, or else to a normal form.
    std::vector<Join> furtherSteps(std::size_t steps) const {
        std::vector<Join> found;
        for (std::size_t rule = 0; rule < own_.size(); ++rule) {
            const Reducts reducts(own_, own_[rule].rhs, {steps, shortWays.terms}, stop_);
            for (std::size_t number = 1; number < reducts.size(); ++number)
                if (steps == 1 || stepsFrom(own_, reducts[number]).empty()) {
                    Join& join = found.emplace_back(shortCut(reducts, number));
                    join.left.insert(join.left.begin(), {rule, 0, own_[rule].rhs});
                    join.top.lhs = own_[rule].lhs;
                }
        }
        return found;
    }

    /// From each side of a critical pair to where they meet.
    std::vector<Join> joiningWays() const {
        std::vector<Join> found;
        forEachOverlap({}, own_, stop_, [&](std::size_t, std::size_t, const Overlap& overlap) {
            if (const std::optional<Join> join = Joining(own_, overlap.pair, shortWays, stop_).shortest()) {
                const Term meeting = endsOf(*join).lhs;
                for (const auto& [side, way] :
                     {std::pair(&join->top.lhs, &join->left), std::pair(&join->top.rhs, &join->right)})
                    if (way->size() > 1)
                        found.push_back({{*side, meeting}, *way});
            }
            return found.size() < mostAdded;
        });
        return found;
    }

    /// From the inner side of a critical pair to the outer, which closes the pair in one step.
    std::vector<Join> waysBetweenSides() const {
        std::vector<Join> found;
        forEachOverlap({}, own_, stop_, [&](std::size_t, std::size_t, const Overlap& overlap) {
            const Reducts reducts(own_, overlap.pair.rhs, shortWays, stop_);
            if (const std::optional<std::size_t> other = reducts.find(overlap.pair.lhs);
                other && reducts.stepsTo(*other) > 1)
                found.push_back(shortCut(reducts, *other));
            return found.size() < mostAdded;
        });
        return found;
    }

    std::vector<Join> reversals() const {
        std::vector<Join> found;
        for (const Equation& rule : own_) {
            const Reducts reducts(own_, rule.rhs, {shortWays.steps + 1, 4 * shortWays.terms}, stop_);
            if (const std::optional<std::size_t> back = reducts.find(rule.lhs))
                found.push_back(shortCut(reducts, *back));
        }
        return found;
    }

    certificate::Closed with(std::vector<Join> more) const {
        certificate::Closed claim = plain_;
        for (Join& join : more)
            if (const auto& [lhs, rhs] = join.top; claim.added.size() < mostAdded && lhs != rhs &&
                                                   isRewriteRule(lhs, rhs) && !hasVariant(claim.rules, join.top)) {
                claim.rules.push_back(join.top);
                claim.added.push_back(std::move(join));
            }
        return claim;
    }

    /// None unless the other rules join the sides of every rule of the system that is then missing.
    std::optional<certificate::Closed> dropping(certificate::Closed claim, const Equation& rule) const {
        std::erase(claim.rules, rule);
        std::erase_if(claim.added, [&](const Join& join) { return join.top == rule; });
        claim.dropped.clear();
        for (const Equation& own : plain_.rules) {
            if (std::ranges::count(claim.rules, own) > 0)
                continue;
            std::optional<Join> join =
                Joining(claim.rules, own, {shortWays.steps + 2, shortWays.terms}, stop_).shortest();
            if (!join)
                return std::nullopt;
            claim.dropped.push_back(std::move(*join));
        }
        return claim;
    }

    /// Drops what it can of the system's own rules, going round from the `first`; those that repeat a variable on the
    /// left go first.
    certificate::Closed thinned(certificate::Closed claim, std::size_t first, bool backwards) const {
        std::vector<Equation> order = plain_.rules;
        std::ranges::rotate(order, order.begin() + std::ptrdiff_t(std::min(first, order.size())));
        if (backwards)
            std::ranges::reverse(order);
        std::ranges::stable_partition(order, [](const Equation& rule) { return !isLinear(rule.lhs); });
        for (const Equation& rule : order)
            if (std::optional<certificate::Closed> fewer = dropping(claim, rule))
                claim = std::move(*fewer);
        return claim;
    }

    std::vector<Equation> own_;
    certificate::Closed plain_;
    const std::stop_token& stop_;
    const std::function<bool(const certificate::Closed&)>& visit_;
    std::vector<std::vector<Equation>> seen_;
};

} // namespace

void forEachVariant(const RuleSystem& system, const std::stop_token& stop,
                    const std::function<bool(const certificate::Closed&)>& visit) {
    Variants(system, stop, visit).run();
}

} // namespace joinery
