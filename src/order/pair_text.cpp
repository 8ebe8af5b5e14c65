#include "order/pair_text.hpp"

#include "order/poly_text.hpp"
#include "order/polynomial.hpp"
#include "term/print.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace joinery {
namespace {

using Kind = ReductionPair::Kind;
using Entries = std::vector<std::int64_t>;

std::string matrixText(const Entries& entries, std::size_t rows) {
    std::string text = "(";
    for (std::size_t at = 0, columns = entries.size() / rows; at < entries.size(); ++at)
        text += (at == 0 ? "" : at % columns == 0 ? "; " : " ") + std::to_string(entries[at]);
    return text + ")";
}

std::string affineText(const std::vector<std::pair<std::string, Entries>>& factors, const Entries& constant) {
    if (constant.size() == 1) {
        std::vector<WrittenMonomial> monomials{{std::to_string(constant[0]), {}}};
        for (const auto& [name, factor] : factors)
            monomials.push_back({std::to_string(factor[0]), {name}});
        return sumText(std::move(monomials));
    }
    std::vector<std::string> parts;
    for (const auto& [name, factor] : factors)
        if (std::ranges::max(factor) > 0)
            parts.push_back(matrixText(factor, constant.size()) + name);
    if (parts.empty() || std::ranges::max(constant) > 0)
        parts.push_back(matrixText(constant, constant.size()));
    return fmt::format("{}", fmt::join(parts, " + "));
}

std::string maximumText(const std::vector<std::string>& pieces) {
    return pieces.size() == 1 ? pieces[0] : fmt::format("max({})", fmt::join(pieces, ", "));
}

/// Leaves out the pieces that another covers.
std::string valueText(const ReductionPair& order, const Signature& marked, TermView term, Bound bound) {
    const std::vector<Piece> pieces = valueOf(order, term, bound);
    std::vector<std::string> texts;
    for (const Piece& piece : pieces) {
        const auto covers = [&](const Piece& other) {
            return decreaseOf(other, piece) != Decrease::None &&
                   (&other < &piece || decreaseOf(piece, other) == Decrease::None);
        };
        std::vector<std::pair<std::string, Entries>> factors;
        for (const auto& [variable, factor] : piece.factors)
            factors.emplace_back(marked.variableName(variable), factor);
        if (std::ranges::none_of(pieces, covers))
            texts.push_back(affineText(factors, piece.constant));
    }
    return maximumText(texts);
}

std::string filteredText(const ReductionPair& order, const Signature& marked, TermView term) {
    if (term.isVariable())
        return marked.variableName(term.variable());
    const SymbolMeaning& meaning = order.symbols.at(term.symbol());
    std::vector<std::string> arguments;
    for (const std::uint32_t argument : meaning.kept)
        arguments.push_back(filteredText(order, marked, term.argument(argument)));
    if (meaning.collapses)
        return arguments[0];
    const std::string& name = marked[term.symbol()].name;
    return arguments.empty() ? name : fmt::format("{}({})", name, fmt::join(arguments, ", "));
}

} // namespace

Message methodOf(const ReductionPair& order) {
    const auto anySymbol = [&](auto has) {
        return std::ranges::any_of(order.symbols, [&](const auto& entry) { return has(entry.second); });
    };
    switch (order.kind) {
    case Kind::Subterm:
        return {JOINERY_PHRASE("Termination", "The subterm criterion")};
    case Kind::Path:
        return {anySymbol([](const SymbolMeaning& meaning) { return meaning.multiset; })
                    ? JOINERY_PHRASE("Termination", "An argument filter with the RPO")
                    : JOINERY_PHRASE("Termination", "An argument filter with the LPO")};
    case Kind::WeightedPath:
        return {JOINERY_PHRASE("Termination", "The weighted path order")};
    case Kind::Interpretation:
        break;
    }
    if (order.dimension > 1)
        return {JOINERY_PHRASE("Termination", "Matrices of dimension %1"), {std::to_string(order.dimension)}};
    if (anySymbol([](const SymbolMeaning& meaning) { return meaning.pieces.size() > 1; }))
        return {JOINERY_PHRASE("Termination", "Polynomials with max")};
    return {anySymbol([](const SymbolMeaning& meaning) { return meaning.pieces[0].constant[0] < 0; })
                ? JOINERY_PHRASE("Termination", "Polynomials with negative constants")
                : JOINERY_PHRASE("Termination", "Linear polynomials")};
}

std::string meaningText(const ReductionPair& order, const Signature& marked, SymbolId symbol) {
    const std::uint32_t arity = marked[symbol].arity;
    const std::size_t entries = std::size_t(order.dimension) * order.dimension;
    std::vector<std::string> names;
    while (names.size() < arity)
        names.push_back(argumentName(std::uint32_t(names.size()), arity));
    std::vector<std::string> pieces;
    for (const Affine& piece : order.symbols.at(symbol).pieces) {
        std::vector<std::pair<std::string, Entries>> factors;
        for (std::size_t argument = 0; argument < arity; ++argument) {
            const auto factor = std::span(piece.factors).subspan(argument * entries, entries);
            factors.emplace_back(names[argument], Entries(factor.begin(), factor.end()));
        }
        pieces.push_back(affineText(factors, {piece.constant.begin(), piece.constant.end()}));
        if (piece.constant[0] < 0)
            pieces.emplace_back("0");
    }
    if (pieces.empty())
        return {};
    return fmt::format("[{}]{} = {}", marked[symbol].name,
                       arity == 0 ? "" : fmt::format("({})", fmt::join(names, ", ")), maximumText(pieces));
}

std::string filterText(const ReductionPair& order, const Signature& marked, SymbolId symbol) {
    const SymbolMeaning& meaning = order.symbols.at(symbol);
    Indexes numbers = meaning.kept;
    const bool asTheyAre = numbers.size() == marked[symbol].arity && std::ranges::is_sorted(numbers) &&
                           !meaning.collapses && (!meaning.multiset || numbers.size() < 2);
    if (order.kind == Kind::Interpretation || asTheyAre)
        return {};
    for (std::uint32_t& number : numbers)
        ++number;
    const std::string list = fmt::format("{}", fmt::join(numbers, ", "));
    return "π(" + marked[symbol].name + ") = " +
           (meaning.collapses  ? list
            : meaning.multiset ? "{" + list + "}"
                               : "[" + list + "]");
}

std::string rankingText(const ReductionPair& order, const Signature& marked) {
    std::map<std::uint32_t, std::string, std::greater<>> ranks;
    for (const auto& [symbol, meaning] : order.symbols)
        if (order.hasPaths() && !meaning.collapses) {
            std::string& equals = ranks[meaning.rank];
            equals += (equals.empty() ? "" : " ~ ") + marked[symbol].name;
        }
    std::string text;
    for (const auto& [rank, equals] : ranks)
        text += (text.empty() ? "" : " > ") + equals;
    return text;
}

std::vector<std::string> definitionOf(const ReductionPair& order, const Signature& marked) {
    std::vector<std::string> lines;
    for (const auto text : {meaningText, filterText})
        for (const auto& [symbol, meaning] : order.symbols)
            lines.push_back(text(order, marked, symbol));
    lines.push_back(rankingText(order, marked));
    std::erase(lines, "");
    return lines;
}

std::string comparisonText(const ReductionPair& order, const Signature& marked, const Equation& rule) {
    const bool strict = decreaseOf(order, rule) == Decrease::Strict;
    if (order.kind == Kind::Subterm) {
        const auto projected = [&](TermView side) {
            return toText(marked, side.argument(order.symbols.at(side.symbol()).kept[0]));
        };
        return projected(rule.lhs) + (strict ? " ▷ " : " = ") + projected(rule.rhs);
    }
    const std::string relation = strict ? " > " : " ≥ ";
    const std::string left = order.hasValues() ? valueText(order, marked, rule.lhs, Bound::Lower) : "";
    const std::string right = order.hasValues() ? valueText(order, marked, rule.rhs, Bound::Upper) : "";
    ReductionPair values = order;
    values.kind = Kind::Interpretation;
    if (!order.hasPaths() || (order.hasValues() && decreaseOf(values, rule) == Decrease::Strict))
        return left + relation + right;
    return (order.hasValues() ? left + " ≥ " + right + ";  " : "") + filteredText(order, marked, rule.lhs) + relation +
           filteredText(order, marked, rule.rhs);
}

} // namespace joinery
