#include "completion/growing_part.hpp"

#include "run/settings.hpp"

#include <algorithm>

namespace joinery {
namespace {

constexpr std::uint32_t largestGrowth = 16;
constexpr std::size_t fewestRepeats = 3;

/// All variables count as one.
bool isSameLetter(Cell one, Cell other) {
    return one.head == other.head || (one.isVariable() && other.isVariable());
}

/// The symbol over the variables from `first` on.
Term headOf(TermView term, std::uint32_t first) {
    std::vector<Term> arguments;
    for (std::size_t count = term.arguments().toVector().size(); count > 0; --count)
        arguments.push_back(Term::ofVariable(VariableId(first++)));
    return Term::apply(term.symbol(), arguments);
}

/// The context that the larger term has around the subterm of the smaller at which they first differ.
std::optional<Term> insertion(TermView smaller, TermView larger) {
    const auto at =
        Position(std::ranges::mismatch(smaller.cells(), larger.cells(), isSameLetter).in1 - smaller.cells().begin());
    if (at == smaller.size() || larger.at(at).size() + smaller.size() != smaller.at(at).size() + larger.size())
        return std::nullopt;
    const TermView grown = larger.at(at);
    const TermView kept = smaller.at(at);
    for (Position hole = 1; hole + kept.size() <= grown.size(); ++hole)
        if (std::ranges::equal(grown.at(hole).cells(), kept.cells(), isSameLetter)) {
            const std::uint32_t unused = variableBound(grown);
            const bool isSingle = symbolCount(grown) == symbolCount(kept) + 1 && !kept.isVariable();
            return asName(
                replaceAt(grown, hole, isSingle ? headOf(kept, unused) : Term::ofVariable(VariableId(unused))));
        }
    return std::nullopt;
}

} // namespace

std::optional<Term> growingPart(std::span<const Equation> rules) {
    std::vector<std::pair<Term, std::size_t>> counts;
    for (const Equation& elder : rules)
        for (const Equation& rule : rules) {
            if (rule.lhs.size() <= elder.lhs.size() || rule.lhs.size() > elder.lhs.size() + largestGrowth)
                continue;
            std::optional<Term> part = insertion(elder.lhs, rule.lhs);
            if (!part || symbolCount(*part) < 2)
                continue;
            if (const auto known = std::ranges::find(counts, *part, &std::pair<Term, std::size_t>::first);
                known != counts.end())
                ++known->second;
            else
                counts.emplace_back(std::move(*part), 1);
        }
    const auto best = std::ranges::max_element(
        counts, {}, [](const auto& entry) { return std::pair(entry.second, -std::int64_t(entry.first.size())); });
    return best != counts.end() && best->second >= fewestRepeats ? std::optional(best->first) : std::nullopt;
}

} // namespace joinery
