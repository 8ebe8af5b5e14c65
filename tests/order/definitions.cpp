#include "order/definitions.hpp"

#include "support/terms.hpp"

#include <algorithm>
#include <numeric>

namespace joinery::test {
namespace {

struct Definition {
    const OrderingSpec& spec;
    Precedence precedence;

    bool isMultiset(SymbolId symbol) const {
        return spec.kind == OrderKind::Rpo || (spec.status.contains(symbol) && spec.status.at(symbol).multiset);
    }

    std::vector<TermView> inOrder(TermView term) const {
        std::vector<TermView> arguments = term.arguments().toVector();
        if (spec.status.contains(term.symbol()) && !isMultiset(term.symbol()))
            for (std::size_t at = 0; at < arguments.size(); ++at)
                arguments[at] = term.argument(spec.status.at(term.symbol()).permutation[at]);
        return arguments;
    }

    std::vector<TermView> minus(TermView s, TermView t) const {
        std::vector<TermView> rest = inOrder(s);
        for (const TermView other : t.arguments())
            if (const auto twin = std::ranges::find_if(rest, [&](TermView one) { return same(one, other); });
                twin != rest.end())
                rest.erase(twin);
        return rest;
    }

    bool same(TermView s, TermView t) const {
        if (s.isVariable() || t.isVariable() || s.symbol() != t.symbol())
            return s == t;
        if (isMultiset(s.symbol()))
            return minus(s, t).empty();
        return std::ranges::equal(inOrder(s), inOrder(t), [&](TermView a, TermView b) { return same(a, b); });
    }

    bool path(TermView s, TermView t) const {
        if (s.isVariable())
            return false;
        const std::vector<TermView> lefts = inOrder(s);
        if (std::ranges::any_of(lefts, [&](TermView left) { return same(left, t) || path(left, t); }))
            return true;
        if (t.isVariable() || same(s, t))
            return false;
        const std::vector<TermView> rights = inOrder(t);
        const auto aboveAll = [&] {
            return std::ranges::all_of(rights, [&](TermView right) { return path(s, right); });
        };
        if (s.symbol() != t.symbol())
            return precedence.greater(s.symbol(), t.symbol()) && aboveAll();
        if (isMultiset(s.symbol()))
            return std::ranges::all_of(minus(t, s), [&](TermView right) {
                return std::ranges::any_of(minus(s, t), [&](TermView left) { return path(left, right); });
            });
        const auto [left, right] =
            std::ranges::mismatch(lefts, rights, [&](TermView a, TermView b) { return same(a, b); });
        return path(*left, *right) && aboveAll();
    }

    std::int64_t weight(TermView term) const {
        std::int64_t sum = 0;
        for (const Cell cell : term.cells())
            sum += cell.isVariable() ? spec.variableWeight : spec.weights.at(cell.symbol());
        return sum;
    }

    bool knuthBendix(TermView s, TermView t) const {
        const auto isDuplicated = [&](Cell cell) {
            return cell.isVariable() && std::ranges::count(t.cells(), cell) > std::ranges::count(s.cells(), cell);
        };
        if (s == t || s.isVariable() || std::ranges::any_of(t.cells(), isDuplicated))
            return false;
        if (weight(s) != weight(t) || t.isVariable())
            return weight(s) >= weight(t);
        if (s.symbol() != t.symbol())
            return precedence.greater(s.symbol(), t.symbol());
        std::uint32_t first = 0;
        while (s.argument(first) == t.argument(first))
            ++first;
        return knuthBendix(s.argument(first), t.argument(first));
    }
};

std::vector<Monomial> randomPolynomial(std::mt19937& random, std::uint32_t arity) {
    const auto upTo = [&](unsigned most) { return std::int64_t(random() % (most + 1)); };
    std::vector<Monomial> polynomial{{upTo(2) + (arity == 0 ? 1 : 0), std::vector<std::uint32_t>(arity)}};
    for (std::uint32_t argument = 0; argument < arity; ++argument)
        polynomial.emplace_back(Monomial{1 + upTo(1), std::vector<std::uint32_t>(arity)}).exponents[argument] = 1;
    if (arity > 1 && upTo(3) == 0)
        polynomial.push_back({1, std::vector<std::uint32_t>(arity, 1)});
    return polynomial;
}

} // namespace

bool greaterByDefinition(const OrderingSpec& spec, const Signature& signature, TermView s, TermView t) {
    const Definition definition{spec, Precedence::of(signature.size(), spec.precedence).value_or(Precedence())};
    return spec.kind == OrderKind::Kbo ? definition.knuthBendix(s, t) : definition.path(s, t);
}

OrderingSpec randomOrdering(std::mt19937& random, OrderKind kind, const Signature& signature) {
    OrderingSpec spec{.kind = kind};
    std::vector<SymbolId> falling = signature.symbols();
    std::ranges::shuffle(falling, random);
    const bool weightless = kind == OrderKind::Kbo && signature[falling[0]].arity == 1;
    for (std::size_t at = 0; at < falling.size(); ++at) {
        const SymbolId symbol = falling[at];
        const std::uint32_t arity = signature[symbol].arity;
        for (std::size_t above = 0; above < at && kind != OrderKind::Poly; ++above)
            if (random() % 3 != 0 || (weightless && above == 0))
                spec.precedence.push_back({falling[above], symbol});
        if (kind == OrderKind::Kbo)
            spec.weights[symbol] = weightless && at == 0 ? 0 : std::int64_t(random() % 3) + (arity < 2 ? 1 : 0);
        if (kind == OrderKind::Poly)
            spec.interpretation[symbol] = randomPolynomial(random, arity);
        if (kind == OrderKind::Rpos && arity > 1) {
            ArgumentStatus& status = spec.status[symbol];
            status.multiset = random() % 3 == 0;
            status.permutation.resize(status.multiset ? 0 : arity);
            std::iota(status.permutation.begin(), status.permutation.end(), 0U);
            std::ranges::shuffle(status.permutation, random);
        }
    }
    return spec;
}

std::vector<Precedence> allPrecedences(const Signature& signature) {
    std::vector<Precedence> all{Precedence(signature.size())};
    for (std::size_t at = 0; at < all.size(); ++at)
        for (const SymbolId above : signature.symbols())
            for (const SymbolId below : signature.symbols())
                if (Precedence larger = all[at]; larger.add({above, below}) && std::ranges::count(all, larger) == 0)
                    all.push_back(larger);
    return all;
}

std::vector<Equation> randomRules(std::mt19937& random, const Signature& signature, std::size_t count) {
    std::vector<Equation> rules;
    while (rules.size() < count) {
        Equation rule{randomTerm(random, signature, 3, 2),
                      randomTerm(random, signature, 2 + unsigned(random() % 2), 2)};
        if (isRewriteRule(rule.lhs, rule.rhs) && rule.lhs.size() > 1 && rule.rhs.size() > 1)
            rules.push_back(std::move(rule));
    }
    return rules;
}

Signature tinySignature() {
    Signature signature;
    for (const auto& [name, arity] : {std::pair{"f", 2U}, {"g", 2U}, {"h", 1U}, {"a", 0U}})
        signature.add({name, arity});
    return signature;
}

} // namespace joinery::test
