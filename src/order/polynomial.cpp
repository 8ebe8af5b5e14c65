#include "order/polynomial.hpp"

#include "order/poly_text.hpp"
#include "order/poly_value.hpp"

#include <array>
#include <gmpxx.h>

namespace joinery {
namespace {

constexpr std::size_t effortForOneTerm = 2'000'000;
constexpr std::size_t mostLimbs = 4096;

struct Integers {
    using Number = mpz_class;

    static Number of(std::int64_t value) { return {value}; }
    static Number sum(const Number& a, const Number& b) { return a + b; }
    static Number product(const Number& a, const Number& b) {
        if (mpz_size(a.get_mpz_t()) + mpz_size(b.get_mpz_t()) > mostLimbs)
            throw LimitReached(Limit::Work);
        return a * b;
    }
};

using IntegerPolynomial = PolynomialEvaluator<Integers>::Polynomial;

IntegerPolynomial polynomialOf(const OrderingSpec& spec, TermView term, std::int64_t offset) {
    Integers ring;
    return PolynomialEvaluator(ring, offset, effortForOneTerm).valueOf(term, [&](SymbolId symbol) {
        return std::span(spec.interpretation.at(symbol));
    });
}

IntegerPolynomial differenceOf(const OrderingSpec& spec, TermView s, TermView t, std::int64_t offset) {
    IntegerPolynomial difference = polynomialOf(spec, s, offset);
    for (const auto& [powers, coefficient] : polynomialOf(spec, t, offset))
        difference[powers] -= coefficient;
    return difference;
}

std::string textOf(const IntegerPolynomial& polynomial, const Signature& signature) {
    std::vector<WrittenMonomial> written;
    for (const auto& [powers, coefficient] : polynomial) {
        WrittenMonomial& monomial = written.emplace_back(WrittenMonomial{coefficient.get_str()});
        for (const VariableId variable : powers)
            monomial.factors.push_back(signature.variableName(variable));
    }
    return sumText(std::move(written));
}

/// Ben Cherifa and Lescanne (1987).
bool isAssociativeAndCommutative(std::span<const Monomial> polynomial) {
    std::array<mpz_class, 4> coefficients; // of 1, y, x and xy
    for (const auto& [coefficient, exponents] : polynomial) {
        if (std::ranges::max(exponents) <= 1)
            coefficients[2 * exponents[0] + exponents[1]] += coefficient;
        else if (coefficient != 0)
            return false;
    }
    const auto& [c, b, alsoB, a] = coefficients;
    return b == alsoB && a * c + b == b * b;
}

/// With no negative coefficient, a monomial grows with an argument that it has, unless another factor can be 0.
bool growsWith(const Monomial& monomial, std::uint32_t argument, std::int64_t minimum) {
    const auto factors = std::ranges::count_if(monomial.exponents, [](std::uint32_t power) { return power > 0; });
    return monomial.coefficient > 0 && monomial.exponents[argument] > 0 && (minimum > 0 || factors == 1);
}

} // namespace

std::optional<Message> findFault(const Symbol& symbol, std::span<const Monomial> polynomial, std::int64_t minimum) {
    constexpr std::uint32_t highestPower = 64;
    const auto some = [&](auto test) { return std::ranges::any_of(polynomial, test); };
    if (some([&](const Monomial& monomial) { return monomial.exponents.size() != symbol.arity; }))
        return Message{JOINERY_PHRASE("Ordering", "The polynomial of %1 has the wrong number of arguments."),
                       {symbol.name}};
    if (some([](const Monomial& monomial) { return monomial.coefficient < 0; }))
        return Message{JOINERY_PHRASE("Ordering", "The polynomial of %1 has a negative coefficient."), {symbol.name}};
    if (symbol.arity > 0 &&
        some([](const Monomial& monomial) { return std::ranges::max(monomial.exponents) > highestPower; }))
        return Message{JOINERY_PHRASE("Ordering", "The polynomial of %1 has an exponent above %2."),
                       {symbol.name, std::to_string(highestPower)}};
    for (std::uint32_t argument = 0; argument < symbol.arity; ++argument)
        if (!some([&](const Monomial& monomial) { return growsWith(monomial, argument, minimum); }))
            return Message{
                JOINERY_PHRASE("Ordering", "The polynomial of %1 does not always grow with its argument %2."),
                {symbol.name, argumentName(argument, symbol.arity)}};
    if (symbol.ac != Ac::No && !isAssociativeAndCommutative(polynomial))
        return Message{
            JOINERY_PHRASE(
                "Ordering",
                "%1 is associative and commutative, so its polynomial must be too: axy + b(x + y) + c, with ac + b = b²."),
            {symbol.name}};
    // A polynomial that grows with an argument is at least that argument, so only a constant can be too small.
    mpz_class constant = 0;
    for (const Monomial& monomial : polynomial)
        constant += monomial.coefficient;
    if (symbol.arity == 0 && constant < minimum)
        return Message{JOINERY_PHRASE("Ordering", "The value of %1 is less than the least value, %2."),
                       {symbol.name, std::to_string(minimum)}};
    return std::nullopt;
}

OrderingSpec withPlainPolynomials(OrderingSpec spec, const Signature& signature) {
    spec = {.kind = OrderKind::Poly, .interpretation = std::move(spec.interpretation), .minimum = spec.minimum};
    for (const SymbolId symbol : signature.symbols()) {
        if (spec.interpretation.contains(symbol))
            continue;
        const std::uint32_t arity = signature[symbol].arity;
        std::vector<Monomial> polynomial(arity + 1, {1, std::vector<std::uint32_t>(arity)});
        for (std::uint32_t argument = 0; argument < arity; ++argument)
            polynomial[argument].exponents[argument] = 1;
        if (arity == 0)
            polynomial[0].coefficient = std::max<std::int64_t>(spec.minimum, 1);
        spec.interpretation.emplace(symbol, std::move(polynomial));
    }
    return spec;
}

bool decreases(const OrderingSpec& spec, TermView s, TermView t) {
    IntegerPolynomial difference = differenceOf(spec, s, t, spec.minimum);
    return difference[{}] > 0 && std::ranges::all_of(difference, [](const auto& entry) { return entry.second >= 0; });
}

bool surelyDecreases(const OrderingSpec& spec, TermView s, TermView t) {
    try {
        return decreases(spec, s, t);
    } catch (const LimitReached&) {
        return false;
    }
}

PolynomialComparison comparePolynomials(const OrderingSpec& spec, const Signature& signature, TermView s, TermView t) {
    return {.holds = decreases(spec, s, t),
            .left = textOf(polynomialOf(spec, s, 0), signature),
            .right = textOf(polynomialOf(spec, t, 0), signature),
            .difference = textOf(differenceOf(spec, s, t, 0), signature),
            .shifted = textOf(differenceOf(spec, s, t, spec.minimum), signature)};
}

} // namespace joinery
