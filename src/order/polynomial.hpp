#pragma once

// Polynomial interpretations (Arkoudas 1994). Each symbol is a strictly monotone polynomial over the integers from
// `minimum` up. With each variable x read as minimum + x, s > t if the difference of their polynomials has no negative
// coefficient and a positive constant.

#include "order/ordering.hpp"

namespace joinery {

/// Why the polynomial cannot interpret the symbol.
std::optional<Message> findFault(const Symbol& symbol, std::span<const Monomial> polynomial, std::int64_t minimum);

/// The sum of the arguments and 1, for every symbol that the spec leaves out.
OrderingSpec withPlainPolynomials(OrderingSpec spec, const Signature& signature);

/// The spec must interpret every symbol of the terms. Throws `LimitReached` if their polynomials explode.
bool decreases(const OrderingSpec& spec, TermView s, TermView t);
/// The same, but false if they explode.
bool surelyDecreases(const OrderingSpec& spec, TermView s, TermView t);

/// A comparison of two terms, written out.
struct PolynomialComparison {
    bool holds = false;
    std::string left;
    std::string right;
    std::string difference;
    std::string shifted; ///< the difference, with each variable x read as minimum + x
};

/// Throws as `decreases` does.
PolynomialComparison comparePolynomials(const OrderingSpec& spec, const Signature& signature, TermView s, TermView t);

/// The name of an argument in an interpretation: x, y, z, or x1, x2, … if there are more than three.
std::string argumentName(std::uint32_t argument, std::uint32_t arity);
/// Such as `2xy + x² + 1`.
std::string textbookForm(std::span<const Monomial> polynomial, std::uint32_t arity);

/// Asks Z3 for small coefficients for the symbols that are not given: in linear polynomials, then with products, then
/// with squares. For each, `effort` bounds the size of the circuit times its dead ends. Finding none proves nothing.
std::optional<OrderingSpec> searchInterpretation(const Signature& signature, std::span<const Equation> rules,
                                                 const OrderingSpec& given, unsigned effort,
                                                 const std::stop_token& stop);

} // namespace joinery
