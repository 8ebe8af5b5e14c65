#include "dp/graph.hpp"

#include "dp/compare.hpp"

#include <algorithm>
#include <numeric>
#include <set>

namespace joinery {
namespace {

constexpr std::size_t mostPairs = 5000;

std::vector<Term> sidesOf(std::span<const Equation> rules, const Indexes& some, Term Equation::*side) {
    std::vector<Term> sides;
    for (const std::uint32_t rule : some)
        sides.push_back(rules[rule].*side);
    return sides;
}

Term marked(TermView term, std::uint32_t symbolCount) {
    Term twin(term);
    twin.storage()[0] = Cell::of(SymbolId(raw(term.symbol()) + symbolCount), term.size());
    return twin;
}

} // namespace

bool suitDependencyPairs(std::span<const Equation> rules) {
    return std::ranges::all_of(rules, [](const Equation& rule) {
        return std::max(rule.lhs.size(), rule.rhs.size()) <= largestAnalysedSide && isRewriteRule(rule.lhs, rule.rhs);
    });
}

Indexes indexesUpTo(std::size_t count) {
    Indexes all(count);
    std::iota(all.begin(), all.end(), 0);
    return all;
}

Indexes without(Indexes all, const Indexes& some) {
    std::erase_if(all, [&](std::uint32_t index) { return std::ranges::binary_search(some, index); });
    return all;
}

std::vector<Equation> chosen(std::span<const Equation> all, const Indexes& some) {
    std::vector<Equation> rules;
    for (const std::uint32_t index : some)
        rules.push_back(all[index]);
    return rules;
}

Indexes rulesLeft(const TerminationProof& proof) {
    Indexes left = indexesUpTo(proof.rules.size());
    for (const Removal& removal : proof.ruleRemovals)
        left = without(std::move(left), removal.removed);
    return left;
}

Signature markedSignature(const Signature& signature, std::uint32_t symbolCount) {
    Signature both;
    for (std::uint32_t id = 0; id < symbolCount; ++id)
        both.add(signature[SymbolId(id)]);
    for (const std::string& variable : signature.variables())
        both.addVariable(variable);
    for (std::uint32_t id = 0; id < symbolCount; ++id) {
        Symbol twin = signature[SymbolId(id)];
        twin.name = both.freshName(twin.name + "♯");
        twin.fixity = twin.fixity == Fixity::Infix ? Fixity::Infix : Fixity::Call;
        both.add(std::move(twin));
    }
    return both;
}

Position callIn(TermView rhs, const Equation& pair, std::uint32_t symbolCount) {
    Position at = 0;
    while (rhs.at(at).isVariable() || marked(rhs.at(at), symbolCount) != pair.rhs)
        ++at;
    return at;
}

DependencyGraph::DependencyGraph(const TerminationProof& proof, const std::stop_token& stop)
    : rules_(proof.rules), left_(rulesLeft(proof)), caps_(sidesOf(rules_, left_, &Equation::lhs)) {
    addPairs(proof.symbolCount, stop);
    addArcs(stop);
}

void DependencyGraph::addPairs(std::uint32_t symbolCount, const std::stop_token& stop) {
    std::set<SymbolId> defined;
    for (const std::uint32_t rule : left_)
        defined.insert(rules_[rule].lhs.symbol());
    for (const std::uint32_t rule : left_) {
        poll(stop);
        const auto& [lhs, rhs] = rules_[rule];
        for (Position at = 0; at < rhs.size(); ++at) {
            const TermView call = rhs.at(at);
            if (call.isVariable() || !defined.contains(call.symbol()) || isProperSubterm(call, lhs))
                continue;
            Equation pair{marked(lhs, symbolCount), marked(call, symbolCount)};
            if (std::ranges::find(pairs_, pair) != pairs_.end())
                continue;
            if (pairs_.size() == mostPairs)
                throw LimitReached(Limit::Work);
            pairs_.push_back(std::move(pair));
            origins_.push_back(rule);
        }
    }
}

/// From s → t to u → v, t must be able to reach u forwards, and u to reach t backwards.
void DependencyGraph::addArcs(const std::stop_token& stop) {
    Caps backwards(sidesOf(rules_, left_, &Equation::rhs));
    std::vector<Term> sources;
    sources.reserve(pairs_.size());
    for (const Equation& pair : pairs_)
        sources.push_back(backwards.of(pair.lhs));
    for (const Equation& pair : pairs_) {
        poll(stop);
        const Term reached = caps_.of(pair.rhs);
        Indexes& next = successors_.emplace_back();
        for (std::uint32_t other = 0; other < pairs_.size(); ++other)
            if (pairs_[other].lhs.symbol() == pair.rhs.symbol() && caps_.unifiable(reached, pairs_[other].lhs) &&
                caps_.unifiable(sources[other], pair.rhs))
                next.push_back(other);
    }
}

/// Kosaraju's two passes, without recursion.
std::vector<Indexes> DependencyGraph::components(const Indexes& pairs) const {
    std::vector<bool> open(pairs_.size());
    std::vector<Indexes> predecessors(pairs_.size());
    for (const std::uint32_t pair : pairs) {
        open[pair] = true;
        for (const std::uint32_t next : successors_[pair])
            predecessors[next].push_back(pair);
    }
    const auto finishAllFrom = [](std::uint32_t start, std::span<const Indexes> arcs, std::vector<bool>& unseen,
                                  Indexes& finished) {
        std::vector<std::pair<std::uint32_t, std::size_t>> path{{start, 0}};
        for (unseen[start] = false; !path.empty();) {
            auto& [node, arc] = path.back();
            if (arc == arcs[node].size()) {
                finished.push_back(node);
                path.pop_back();
            } else if (const std::uint32_t next = arcs[node][arc++]; unseen[next]) {
                unseen[next] = false;
                path.emplace_back(next, 0);
            }
        }
    };
    std::vector<bool> unseen = open;
    Indexes order;
    for (auto pair = pairs.rbegin(); pair != pairs.rend(); ++pair)
        if (unseen[*pair])
            finishAllFrom(*pair, successors_, unseen, order);
    std::vector<Indexes> found;
    for (auto pair = order.rbegin(); pair != order.rend(); ++pair)
        if (open[*pair]) {
            finishAllFrom(*pair, predecessors, open, found.emplace_back());
            std::ranges::sort(found.back());
        }
    return found;
}

bool DependencyGraph::hasCycle(const Indexes& component) const {
    return component.size() > 1 || std::ranges::binary_search(successors_[component[0]], component[0]);
}

std::vector<Indexes> DependencyGraph::cycles(const Indexes& pairs) const {
    std::vector<Indexes> found = components(pairs);
    std::erase_if(found, [&](const Indexes& component) { return !hasCycle(component); });
    return found;
}

Indexes DependencyGraph::pairsAfter(std::span<const Removal> removals) const {
    Indexes left = indexesUpTo(pairs_.size());
    for (const Removal& removal : removals)
        left = without(std::move(left), removal.removed);
    return left;
}

Indexes DependencyGraph::rulesAtRoot(TermView term) {
    Indexes rules = caps_.rulesAtRoot(term);
    for (std::uint32_t& rule : rules)
        rule = left_[rule];
    return rules;
}

Indexes DependencyGraph::usableRules(const Indexes& pairs, const ReductionPair* order) {
    if (order != nullptr && order->kind == ReductionPair::Kind::Subterm)
        return {};
    std::set<std::uint32_t> usable;
    std::vector<TermView> pending;
    for (const std::uint32_t pair : pairs)
        pending.push_back(pairs_[pair].rhs);
    while (!pending.empty()) {
        const TermView term = pending.back();
        pending.pop_back();
        if (term.isVariable())
            continue;
        for (const std::uint32_t rule : rulesAtRoot(term))
            if (usable.insert(rule).second)
                pending.push_back(rules_[rule].rhs);
        for (std::uint32_t number = 0; const TermView argument : term.arguments())
            if (order == nullptr || regards(*order, term.symbol(), number++))
                pending.push_back(argument);
    }
    return {usable.begin(), usable.end()};
}

} // namespace joinery
