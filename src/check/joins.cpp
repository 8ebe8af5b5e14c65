#include "check/joins.hpp"

#include "check/convergence.hpp"
#include "check/proofs.hpp"
#include "check/termination.hpp"
#include "dp/graph.hpp"
#include "rewrite/all_overlaps.hpp"

#include <algorithm>

namespace joinery {
namespace {

using Links = std::span<const Derivation::Link>;

class StrideCheck {
public:
    StrideCheck(std::span<const Equation> rules, Join::Stride stride, const std::stop_token& stop)
        : rules_(rules), stride_(stride), stop_(stop) {}

    bool leads(TermView s, TermView t) {
        poll(stop_);
        const std::pair key(s.data(), t.data());
        const auto known = known_.find(key);
        if (known != known_.end())
            return known->second;
        const bool found = s == t || belowRoot(s, t) || atRoot(s, t);
        known_.emplace(key, found);
        return found;
    }

private:
    bool belowRoot(TermView s, TermView t) {
        return !s.isVariable() && s.data()->head == t.data()->head &&
               std::ranges::equal(s.arguments().toVector(), t.arguments().toVector(),
                                  [&](TermView one, TermView other) { return leads(one, other); });
    }

    bool atRoot(TermView s, TermView t) {
        Matcher before;
        Matcher after;
        const auto isCarriedOver = [&](VariableId variable) {
            const TermView from = before.bindings()[raw(variable)];
            const TermView to = after.bindings()[raw(variable)];
            return stride_ == Join::Stride::Multiple ? leads(from, to) : from == to;
        };
        return std::ranges::any_of(rules_, [&](const Equation& rule) {
            return before.match(rule.lhs, s) && after.match(rule.rhs, t) &&
                   std::ranges::all_of(variablesOf(rule.rhs), isCarriedOver);
        });
    }

    std::span<const Equation> rules_;
    Join::Stride stride_;
    const std::stop_token& stop_;
    std::map<std::pair<const Cell*, const Cell*>, bool> known_;
};

bool meets(std::span<const Equation> rules, const Join& join) {
    const Equation ends = endsOf(join);
    return join.stride == Join::Stride::Steps && followsRules(rules, join) && ends.lhs == ends.rhs;
}

/// After a step labelled `own`: smaller labels, then perhaps the `other` one, then labels below either.
bool isDecreasing(std::span<const std::uint32_t> labels, Links links, std::uint32_t own, std::uint32_t other) {
    auto link = std::ranges::find_if(links, [&](const Derivation::Link& one) { return labels[one.rule] >= own; });
    if (link != links.end() && labels[link->rule] == other)
        ++link;
    return std::all_of(link, links.end(),
                       [&](const Derivation::Link& one) { return labels[one.rule] < std::max(own, other); });
}

bool keepsConfluence(const certificate::Closed& claim) {
    const std::vector<Equation> own = claim.system.equations();
    const auto isAccountedFor = [](const Equation& rule, std::span<const Equation> among, std::span<const Join> joins) {
        return std::ranges::count(among, rule) > 0 || std::ranges::count(joins, rule, &Join::top) > 0;
    };
    return std::ranges::all_of(claim.added, [&](const Join& join) { return join.right.empty() && meets(own, join); }) &&
           std::ranges::all_of(claim.dropped, [&](const Join& join) { return meets(claim.rules, join); }) &&
           std::ranges::all_of(claim.rules,
                               [&](const Equation& rule) { return isAccountedFor(rule, own, claim.added); }) &&
           std::ranges::all_of(own,
                               [&](const Equation& rule) { return isAccountedFor(rule, claim.rules, claim.dropped); });
}

bool meetsPremises(const certificate::Closed& claim, const std::stop_token& stop) {
    const Signature& signature = claim.system.signature;
    if (claim.theorem == Closure::Terminating) {
        RuleSystem changed{signature, {}, claim.termination};
        for (const Equation& rule : claim.rules)
            changed.rules.push_back({rule});
        return orientingOrdering(changed, stop) != nullptr;
    }
    if (!std::ranges::all_of(claim.rules, [](const Equation& rule) { return isLinear(rule.lhs); }))
        return false;
    std::vector<Equation> sorted = claim.rules;
    const std::size_t copying = copyingFirst(sorted);
    if (claim.theorem != Closure::Labelling)
        return claim.theorem != Closure::Strong || copying == 0;
    const SharedProof& proof = claim.termination.proof;
    return claim.labels.size() == claim.rules.size() &&
           (copying == 0 ||
            (proof && proof->rules == sorted && provesRelativeTermination(*proof, copying, signature, stop)));
}

bool closes(const certificate::Closed& claim, std::size_t outer, std::size_t inner, const Overlap& overlap,
            std::span<const Join> joins, const std::stop_token& stop) {
    if (joins.size() != (claim.theorem == Closure::Strong ? 2 : 1) ||
        std::ranges::count(joins, overlap.pair, &Join::top) != std::ssize(joins))
        return false;
    const Join& join = joins[0];
    switch (claim.theorem) {
    case Closure::Parallel:
    case Closure::Development:
        return join.stride == (claim.theorem == Closure::Parallel ? Join::Stride::Parallel : Join::Stride::Multiple) &&
               join.right.empty() && (overlap.position == 0 || join.left.empty()) && followsRules(claim.rules, join) &&
               isStride(claim.rules, join.stride, join.top.rhs, endsOf(join).lhs, stop);
    case Closure::Strong:
        return meets(claim.rules, join) && meets(claim.rules, joins[1]) && join.right.size() <= 1 &&
               joins[1].left.size() <= 1;
    case Closure::Labelling:
        return meets(claim.rules, join) &&
               isDecreasing(claim.labels, join.left, claim.labels[outer], claim.labels[inner]) &&
               isDecreasing(claim.labels, join.right, claim.labels[inner], claim.labels[outer]);
    case Closure::Terminating:
        return meets(claim.rules, join);
    }
    return false;
}

} // namespace

Equation endsOf(const Join& join) {
    return {join.left.empty() ? join.top.lhs : join.left.back().result,
            join.right.empty() ? join.top.rhs : join.right.back().result};
}

bool isSequence(std::span<const Equation> rules, TermView start, Links links) {
    for (const auto& [rule, position, result] : links) {
        if (rule >= rules.size() || !isStep(start, result, position, rules[rule].lhs, rules[rule].rhs))
            return false;
        start = result;
    }
    return true;
}

bool followsRules(std::span<const Equation> rules, const Join& join) {
    return isSequence(rules, join.top.lhs, join.left) && isSequence(rules, join.top.rhs, join.right);
}

bool isStride(std::span<const Equation> rules, Join::Stride stride, TermView s, TermView t,
              const std::stop_token& stop) {
    return s.size() <= largestAnalysedSide && StrideCheck(rules, stride, stop).leads(s, t);
}

std::size_t copyingFirst(std::vector<Equation>& rules) {
    const auto others = std::ranges::stable_partition(rules, [](const Equation& rule) { return !isLinear(rule.rhs); });
    return rules.size() - others.size();
}

bool isClosed(const certificate::Closed& claim, const std::stop_token& stop) {
    const auto isRule = [](const Equation& rule) { return isRewriteRule(rule.lhs, rule.rhs); };
    if (!claim.system.signature.theory().empty() || !std::ranges::all_of(claim.system.rules, isPlain) ||
        !std::ranges::all_of(claim.rules, isRule) || !keepsConfluence(claim) || !meetsPremises(claim, stop))
        return false;
    std::size_t number = 0;
    return forEachOverlap({}, claim.rules, stop,
                          [&](std::size_t outer, std::size_t inner, const Overlap& overlap) {
                              return number < claim.joins.size() &&
                                     closes(claim, outer, inner, overlap, claim.joins[number++], stop);
                          }) &&
           number == claim.joins.size();
}

} // namespace joinery
