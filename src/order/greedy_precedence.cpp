#include "order/greedy_precedence.hpp"

#include "order/path_compare.hpp"
#include "order/path_space.hpp"

#include <algorithm>
#include <set>
#include <utility>

namespace joinery {
namespace {

/// As `PathFormula::minimised`, but an edge can matter only to the rules that have its greater symbol.
OrderingSpec withoutNeedlessPairs(OrderingSpec spec, const Signature& signature, std::span<const Equation> rules,
                                  const OrderingSpec& given, const std::stop_token& stop) {
    std::vector<std::vector<const Equation*>> rulesWith(signature.size());
    for (const Equation& rule : rules)
        for (const Cell cell : rule.lhs.cells())
            if (!cell.isVariable())
                if (auto& list = rulesWith[raw(cell.symbol())]; list.empty() || list.back() != &rule)
                    list.push_back(&rule);
    const PathSpace space(spec.kind, signature);
    const std::vector<ArgumentStatus> statuses = space.statusesOf(space.decisionsOf(spec));
    const Precedence kept = Precedence::of(signature.size(), given.precedence).value();
    Precedence precedence = Precedence::of(signature.size(), spec.precedence).value();
    std::set<PrecedencePair> needed;
    for (bool dropped = true; std::exchange(dropped, false);)
        for (const PrecedencePair edge : precedence.edges()) {
            if (poll(stop); kept.has(edge) || needed.contains(edge))
                continue;
            Precedence fewer = precedence;
            fewer.removeEdge(edge);
            const PathComparator ordering(std::move(fewer), statuses);
            if (std::ranges::all_of(rulesWith[raw(edge.above)],
                                    [&](const Equation* rule) { return ordering.greater(rule->lhs, rule->rhs); })) {
                precedence = ordering.precedence();
                dropped = true;
            } else {
                needed.insert(edge);
            }
        }
    spec.precedence = precedence.edges();
    return spec;
}

} // namespace

std::optional<OrderingSpec> greedyPrecedence(const Signature& signature, std::span<const Equation> rules,
                                             const OrderingSpec& given, const std::stop_token& stop) {
    OrderingPtr ordering = makeOrdering(given, signature);
    for (const auto& [lhs, rhs] : rules) {
        if (poll(stop); ordering->greater(lhs, rhs))
            continue;
        const std::vector<OrderingPtr> extensions = ordering->extensions(lhs, rhs, 1, stop);
        if (extensions.empty())
            return std::nullopt;
        ordering = extensions[0];
    }
    return withoutNeedlessPairs(ordering->spec(), signature, rules, given, stop);
}

} // namespace joinery
