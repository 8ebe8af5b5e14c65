#include "dp/small_numbers.hpp"

#include "dp/compare.hpp"
#include "dp/graph.hpp"

#include <algorithm>
#include <utility>

namespace joinery {
namespace {

constexpr std::size_t mostRulesToReadThrough = 25;

void lowerNumbers(Removal& removal, std::span<const Equation> subjects, std::vector<Equation> compared, bool monotone,
                  const std::stop_token& stop) {
    for (const std::uint32_t index : removal.among)
        compared.push_back(subjects[index]);
    if (removal.order.kind != ReductionPair::Kind::Interpretation || compared.size() > mostRulesToReadThrough)
        return;
    ReductionPair order = removal.order;
    const auto holds = [&] {
        poll(stop);
        return (!monotone || isMonotone(order)) &&
               std::ranges::all_of(
                   removal.removed,
                   [&](std::uint32_t index) { return decreaseOf(order, subjects[index]) == Decrease::Strict; }) &&
               std::ranges::none_of(compared,
                                    [&](const Equation& rule) { return decreaseOf(order, rule) == Decrease::None; });
    };
    std::vector<std::int32_t*> numbers;
    for (auto& [symbol, meaning] : order.symbols)
        for (Affine& piece : meaning.pieces)
            for (std::vector<std::int32_t>* some : {&piece.factors, &piece.constant})
                for (std::int32_t& number : *some)
                    numbers.push_back(&number);
    for (bool changed = true; std::exchange(changed, false);)
        for (std::int32_t* number : numbers) {
            const std::int32_t was = *number;
            for (*number = 0; *number != was && !holds();)
                *number += was > 0 ? 1 : -1;
            changed = changed || *number != was;
        }
    for (auto& [symbol, meaning] : order.symbols)
        dropCoveredPieces(meaning.pieces);
    removal.order = std::move(order);
}

} // namespace

void simplifyNumbers(TerminationProof& proof, const std::stop_token& stop) {
    for (Removal& removal : proof.ruleRemovals)
        lowerNumbers(removal, proof.rules, {}, true, stop);
    DependencyGraph graph(proof, stop);
    for (Removal& removal : proof.pairRemovals) {
        lowerNumbers(removal, graph.pairs(), chosen(proof.rules, graph.usableRules(removal.among, &removal.order)),
                     false, stop);
        // With fewer arguments regarded, fewer rules may be usable.
        std::vector<Equation> compared = chosen(proof.rules, graph.usableRules(removal.among, &removal.order));
        std::ranges::move(chosen(graph.pairs(), removal.among), std::back_inserter(compared));
        removal.order = restrictedTo(std::move(removal.order), compared);
    }
}

} // namespace joinery
