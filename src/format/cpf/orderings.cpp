#include "format/cpf/writer.hpp"
#include "order/ac_ordering.hpp"
#include "order/precedence.hpp"

#include <algorithm>

namespace joinery::cpf {
namespace {

std::string constraintProof(const std::string& order) {
    return tag("orderingConstraintProof", tag("redPair", order));
}

std::string positionsOf(std::span<const std::uint32_t> arguments) {
    std::string all;
    for (const std::uint32_t argument : arguments)
        all += tag("position", argument + 1);
    return all;
}

std::string filterEntry(const Writer& writer, SymbolId symbol, std::span<const std::uint32_t> kept, bool collapses) {
    return tag("argumentFilterEntry", writer.declared(symbol) + (collapses ? tag("collapsing", kept[0] + 1)
                                                                           : tag("nonCollapsing", positionsOf(kept))));
}

std::string statusEntry(const Writer& writer, SymbolId symbol, std::int64_t rank, bool multiset) {
    return tag("statusPrecedenceEntry",
               writer.declared(symbol) + tag("precedence", rank) + tag(multiset ? "mul" : "lex"));
}

std::string polynomial(std::string_view kind, const std::string& content) {
    return tag("polynomial", tag(kind, content));
}

std::string integer(std::int64_t number) {
    return polynomial("coefficient", tag("integer", number));
}

std::string interpretation(const std::string& type, const std::string& entries) {
    return tag("interpretation", tag("type", type) + entries);
}

std::string polynomialType(int degree) {
    return tag("polynomial", tag("domain", tag("naturals")) + tag("degree", degree));
}

/// CeTA's polynomials range over all natural numbers, so each variable is raised by the minimum, and the value lowered.
std::string shiftedPolynomials(const Writer& writer, const OrderingSpec& ordering) {
    std::string entries;
    for (const auto& [symbol, monomials] : ordering.interpretation) {
        std::string sum = integer(-ordering.minimum);
        for (const auto& [coefficient, exponents] : monomials) {
            std::string product = integer(coefficient);
            for (std::uint32_t argument = 0; argument < exponents.size(); ++argument)
                for (std::uint32_t power = 0; power < exponents[argument]; ++power)
                    product += polynomial("sum", polynomial("variable", std::to_string(argument + 1)) +
                                                     integer(ordering.minimum));
            sum += polynomial("product", product);
        }
        entries += tag("interpret", writer.declared(symbol) + polynomial("sum", sum));
    }
    return interpretation(polynomialType(2), entries);
}

/// Distinct numbers that agree with the precedence.
std::vector<std::int64_t> ranksOf(const Signature& signature, const OrderingSpec& ordering) {
    const Precedence precedence = precedenceOf(signature, ordering);
    std::vector<std::pair<std::size_t, SymbolId>> rising;
    for (const SymbolId symbol : signature.symbols())
        rising.emplace_back(precedence.below(symbol).size(), symbol);
    std::ranges::sort(rising);
    std::vector<std::int64_t> ranks(rising.size());
    for (std::size_t rank = 0; rank < rising.size(); ++rank)
        ranks[raw(rising[rank].second)] = std::int64_t(rank);
    return ranks;
}

/// A matrix is written column by column, and a vector as one column.
std::string matrixCoefficient(std::span<const std::int32_t> entries, std::size_t dimension) {
    if (dimension == 1)
        return integer(entries[0]);
    std::string vectors;
    const std::size_t columns = entries.size() / dimension;
    for (std::size_t column = 0; column < columns; ++column) {
        std::string cells;
        for (std::size_t row = 0; row < dimension; ++row)
            cells += tag("coefficient", tag("integer", entries[row * columns + column]));
        vectors += tag("vector", cells);
    }
    return polynomial("coefficient", columns == 1 ? vectors : tag("matrix", vectors));
}

std::string linearForm(const Affine& piece) {
    const std::size_t dimension = piece.constant.size();
    std::string sum = matrixCoefficient(piece.constant, dimension);
    for (std::size_t first = 0, number = 1; first < piece.factors.size(); first += dimension * dimension)
        sum += polynomial("product",
                          matrixCoefficient(std::span(piece.factors).subspan(first, dimension * dimension), dimension) +
                              polynomial("variable", std::to_string(number++)));
    return polynomial("sum", sum);
}

std::string maximumOf(std::span<const Affine> pieces) {
    std::string all;
    for (const Affine& piece : pieces) {
        std::string sum = tag("constant", piece.constant[0]);
        for (std::size_t argument = 0; argument < piece.factors.size(); ++argument)
            for (std::int32_t times = 0; times < piece.factors[argument]; ++times)
                sum += tag("variable", std::int64_t(argument) + 1);
        all += tag("sum", sum);
    }
    return pieces.size() == 1 ? all : tag("max", all);
}

std::string valuesOf(const Writer& writer, const ReductionPair& order) {
    const bool hasMaxima =
        std::ranges::any_of(order.symbols, [](const auto& entry) { return entry.second.pieces.size() > 1; });
    std::string entries;
    for (const auto& [symbol, meaning] : order.symbols)
        if (!meaning.collapses)
            entries += tag("interpret", writer.declared(symbol) +
                                            (hasMaxima ? maximumOf(meaning.pieces) : linearForm(meaning.pieces[0])));
    if (hasMaxima)
        return tag("maxPoly", entries);
    return interpretation(order.dimension == 1 ? polynomialType(1)
                                               : tag("matrixInterpretation", tag("domain", tag("naturals")) +
                                                                                 tag("dimension", order.dimension) +
                                                                                 tag("strictDimension", 1)),
                          entries);
}

} // namespace

std::string orderingProof(const Writer& writer, const OrderingSpec& given) {
    if (given.kind == OrderKind::Poly)
        return constraintProof(shiftedPolynomials(writer, given));
    const Signature& signature = writer.signature;
    const bool moduloAc = !signature.theory().empty();
    const OrderingSpec ordering = moduloAc ? asTotalAcOrdering(given, signature) : given;
    const std::vector<std::int64_t> ranks = ranksOf(signature, ordering);
    std::string entries;
    std::string filter;
    for (const SymbolId symbol : signature.symbols()) {
        if (ordering.kind == OrderKind::Kbo) {
            entries += tag("precedenceWeightEntry", writer.declared(symbol) + tag("precedence", ranks[raw(symbol)]) +
                                                        tag("weight", ordering.weights.at(symbol)) +
                                                        (signature.theory().has(symbol) ? tag("isAC", "true") : ""));
            continue;
        }
        const auto own = ordering.kind == OrderKind::Rpos ? ordering.status.find(symbol) : ordering.status.end();
        const ArgumentStatus status =
            own != ordering.status.end() ? own->second : ArgumentStatus{ordering.kind == OrderKind::Rpo};
        entries += statusEntry(writer, symbol, ranks[raw(symbol)], status.multiset);
        if (!status.multiset && !std::ranges::is_sorted(status.permutation))
            filter += filterEntry(writer, symbol, status.permutation, false);
    }
    if (ordering.kind == OrderKind::Kbo)
        return constraintProof(tag(moduloAc ? "ACKBO" : "knuthBendixOrder",
                                   tag("w0", ordering.variableWeight) + tag("precedenceWeight", entries)));
    return constraintProof(
        tag("pathOrder", tag("statusPrecedence", entries) + (filter.empty() ? "" : tag("argumentFilter", filter))));
}

std::string orderingProof(const Writer& writer, const ReductionPair& order) {
    using Kind = ReductionPair::Kind;
    if (order.kind == Kind::Interpretation)
        return constraintProof(valuesOf(writer, order));
    std::string entries;
    std::string filter;
    for (const auto& [symbol, meaning] : order.symbols) {
        if (meaning.collapses || order.kind == Kind::Path)
            filter += filterEntry(writer, symbol, meaning.kept, meaning.collapses);
        if (meaning.collapses)
            continue;
        entries += order.kind == Kind::Path
                       ? statusEntry(writer, symbol, meaning.rank, meaning.multiset)
                       : tag("precedenceStatusEntry", writer.declared(symbol) + tag("precedence", meaning.rank) +
                                                          tag("status", positionsOf(meaning.kept)));
    }
    if (order.kind == Kind::Subterm)
        return tag("argumentFilter", filter);
    if (order.kind == Kind::Path)
        return constraintProof(tag("pathOrder", tag("statusPrecedence", entries) + tag("argumentFilter", filter)));
    const std::string weighted = tag("weightedPathOrder", tag("precedenceStatus", entries) + valuesOf(writer, order));
    return constraintProof(filter.empty() ? weighted
                                          : tag("filteredRedPair", tag("argumentFilter", filter) + weighted));
}

} // namespace joinery::cpf
