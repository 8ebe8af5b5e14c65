#include "check/termination.hpp"

#include "check/validate.hpp"
#include "dp/compare.hpp"
#include "dp/graph.hpp"

#include <algorithm>

namespace joinery {
namespace {

bool hasRulesOver(const TerminationProof& proof, const Signature& signature) {
    const auto isOwn = [&](const Term& side) {
        return isWellFormed(signature, side.cells()) && std::ranges::all_of(side.cells(), [&](Cell cell) {
                   return cell.isVariable() || raw(cell.symbol()) < proof.symbolCount;
               });
    };
    return proof.symbolCount <= signature.size() && signature.theory().empty() &&
           std::ranges::all_of(proof.rules, isOwn, &Equation::lhs) &&
           std::ranges::all_of(proof.rules, isOwn, &Equation::rhs) && suitDependencyPairs(proof.rules);
}

bool decreasesAsClaimed(const Removal& removal, std::span<const Equation> subjects, const Signature& marked,
                        const std::stop_token& stop) {
    const auto rises = [](const Indexes& some) {
        return !some.empty() && std::ranges::adjacent_find(some, std::greater_equal()) == some.end();
    };
    const auto holds = [&](std::uint32_t index) {
        poll(stop);
        return decreaseOf(removal.order, subjects[index]) >=
               (std::ranges::binary_search(removal.removed, index) ? Decrease::Strict : Decrease::Weak);
    };
    return rises(removal.among) && rises(removal.removed) && removal.among.back() < subjects.size() &&
           std::ranges::includes(removal.among, removal.removed) && isWellDefined(removal.order, marked) &&
           std::ranges::all_of(removal.among, holds);
}

bool removesRulesSoundly(const TerminationProof& proof, const Signature& marked, const std::stop_token& stop) {
    Indexes left = indexesUpTo(proof.rules.size());
    for (const Removal& removal : proof.ruleRemovals) {
        if (removal.among != left || !decreasesAsClaimed(removal, proof.rules, marked, stop) ||
            !isMonotone(removal.order))
            return false;
        left = without(std::move(left), removal.removed);
    }
    return true;
}

} // namespace

/// A minimal endless chain of pairs stays in one component in the end. Where all of that decrease weakly, those that
/// decrease strictly come only finitely often.
bool provesTermination(const TerminationProof& proof, const Signature& signature, const std::stop_token& stop) {
    if (!hasRulesOver(proof, signature))
        return false;
    const Signature marked = markedSignature(signature, proof.symbolCount);
    if (!removesRulesSoundly(proof, marked, stop))
        return false;
    DependencyGraph graph(proof, stop);
    Indexes left = graph.pairsAfter({});
    for (const Removal& removal : proof.pairRemovals) {
        if (!decreasesAsClaimed(removal, graph.pairs(), marked, stop))
            return false;
        for (const Indexes& component : graph.cycles(left))
            if (without(component, removal.removed) != component && !std::ranges::includes(removal.among, component))
                return false;
        for (const std::uint32_t rule : graph.usableRules(removal.among, &removal.order))
            if (poll(stop); decreaseOf(removal.order, proof.rules[rule]) == Decrease::None)
                return false;
        left = without(std::move(left), removal.removed);
    }
    return graph.cycles(left).empty();
}

bool provesRelativeTermination(const TerminationProof& proof, std::size_t count, const Signature& signature,
                               const std::stop_token& stop) {
    return hasRulesOver(proof, signature) &&
           removesRulesSoundly(proof, markedSignature(signature, proof.symbolCount), stop) &&
           std::ranges::all_of(rulesLeft(proof), [&](std::uint32_t rule) { return rule >= count; });
}

} // namespace joinery
