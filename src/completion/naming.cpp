#include "completion/naming.hpp"

#include "completion/growing_part.hpp"
#include "term/word.hpp"

#include <algorithm>
#include <random>
#include <set>

namespace joinery {
namespace {

constexpr std::size_t mostWorthNaming = 8;
constexpr std::size_t mostRulesCounted = 200;
constexpr std::size_t longestNamed = 3;
constexpr std::uint32_t mostArgumentsOfName = 4;

/// Symbols from the outside in, each with the number of the argument that it is of the one before.
using Nesting = std::vector<std::pair<SymbolId, std::uint32_t>>;

void collectNestings(TermView node, std::uint32_t place, const Signature& signature, Nesting nesting,
                     std::multiset<Nesting>& found) {
    if (node.isVariable() || raw(node.symbol()) >= signature.size())
        return;
    nesting.emplace_back(node.symbol(), place);
    if (nesting.size() > 1)
        found.insert(nesting);
    for (std::uint32_t number = 0; const TermView argument : node.arguments())
        if (nesting.size() < longestNamed)
            collectNestings(argument, number++, signature, nesting, found);
}

Term termOf(const Nesting& nesting, const Signature& signature) {
    Term inner;
    std::uint32_t variables = 0;
    for (std::size_t at = nesting.size(); at-- > 0;) {
        std::vector<Term> arguments;
        for (std::uint32_t number = 0; number < signature[nesting[at].first].arity; ++number)
            arguments.push_back(
                !inner.empty() && number == nesting[at + 1].second ? inner : Term::ofVariable(VariableId(variables++)));
        inner = Term::apply(nesting[at].first, arguments);
    }
    return asName(inner);
}

std::optional<Term> inverseOf(const Signature& signature, const Term& word) {
    Term inverse = Term::ofVariable(VariableId(0));
    for (const Cell cell : word.cells().first(word.size() - 1)) {
        const auto letter = signature.inverses().find(cell.symbol());
        if (letter == signature.inverses().end())
            return std::nullopt;
        inverse = Term::apply(letter->second, std::vector{inverse});
    }
    return inverse;
}

} // namespace

std::vector<Term> termsWorthNaming(const Problem& problem, std::span<const Equation> rules) {
    std::map<Nesting, std::size_t> counts;
    rules = rules.first(std::min(rules.size(), mostRulesCounted));
    for (const Equation& rule : rules) {
        std::multiset<Nesting> found;
        for (Position at = 0; at < rule.lhs.size(); ++at)
            collectNestings(rule.lhs.at(at), 0, problem.signature, {}, found);
        for (auto it = found.begin(); it != found.end(); it = found.upper_bound(*it)) {
            // A name for a power of one symbol leaves a power of the name, so that counts less.
            const bool isPower =
                std::ranges::count(*it, it->front().first, &Nesting::value_type::first) == std::ssize(*it);
            counts[*it] += isPower ? 1 : 2 * found.count(*it);
        }
    }
    std::vector<std::pair<Nesting, std::size_t>> ranked(counts.begin(), counts.end());
    std::ranges::stable_sort(
        ranked, {}, [](const auto& entry) { return -std::int64_t(entry.second * (entry.first.size() == 2 ? 3 : 2)); });
    std::vector<Term> worth;
    const auto isOwn = [&](Cell cell) { return cell.isVariable() || raw(cell.symbol()) < problem.signature.size(); };
    const auto add = [&](Term term) {
        if (worth.size() < mostWorthNaming && variableBound(term) <= mostArgumentsOfName &&
            std::ranges::all_of(term.cells(), isOwn) && std::ranges::find(worth, term) == worth.end())
            worth.push_back(std::move(term));
    };
    if (std::optional<Term> part = growingPart(rules))
        add(std::move(*part));
    for (const auto& [nesting, count] : ranked)
        add(termOf(nesting, problem.signature));
    return worth;
}

std::vector<Term> choiceOfNames(const Signature& signature, std::span<const Term> worth, std::uint32_t number) {
    if (worth.empty())
        return {};
    std::vector<Term> names;
    const auto add = [&](const Term& name) {
        if (std::ranges::find(names, name) == names.end())
            names.push_back(name);
    };
    std::mt19937 random(number);
    const bool single = number < worth.size();
    for (std::size_t count = single || random() % 2 == 0 ? 1 : 2 + random() % 2; count > 0; --count) {
        const std::size_t among = 1 + random() % worth.size();
        const Term& name = worth[single ? number : random() % among];
        add(name);
        // In a group, a generator comes with its inverse.
        if (const std::optional<Term> inverse = signature.showsWords() ? inverseOf(signature, name) : std::nullopt)
            add(*inverse);
    }
    return names;
}

bool isPresentation(const Problem& problem) {
    const Signature& signature = problem.signature;
    return signature.size() > 0 &&
           std::ranges::all_of(signature.symbols(), [&](SymbolId id) { return signature[id].arity == 1; }) &&
           std::ranges::all_of(problem.axioms, isBetweenWords, &Axiom::equation);
}

} // namespace joinery
