#pragma once

// What the printer and the reader of terms must agree on.

#include "term/signature.hpp"

namespace joinery {

/// Whether the name is in a list that has a space before and after each of its names.
bool isAmong(std::string_view name, std::string_view names);

/// How tightly an operator binds, from loosest to tightest.
enum class Binding : std::uint8_t { Implication, Or, And, Comparison, List, Sum, Product, Prefix, Power, Postfix };

/// An operator that is not one of the usual ones binds like a product.
Binding infixBinding(std::string_view name);

constexpr bool groupsToTheRight(Binding binding) {
    return binding == Binding::Implication || binding == Binding::List || binding == Binding::Power;
}

/// The fixity of a symbol that nobody has declared: `+` is infix, `-` is prefix, `f` is called.
Fixity usualFixity(std::string_view name, std::uint32_t arity);

/// Whether a symbol with so many arguments can be written that way.
constexpr bool suits(Fixity fixity, std::uint32_t arity) {
    return fixity == Fixity::Call || arity == (fixity == Fixity::Infix ? 2 : 1);
}

/// Ends the name of a letter's inverse, and is the postfix operator for an inverse.
constexpr std::string_view inverseMark = "⁻¹";
/// A name has one arity, so this is the name of the minus in `-x` where `x - y` stands beside it.
constexpr std::string_view unaryMinus = "-_";
/// The name of the symbol in `[x, y]`.
constexpr std::string_view squareBrackets = "[,]";

} // namespace joinery
