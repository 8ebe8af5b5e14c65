#pragma once

#include "picture/picture.hpp"
#include "rewrite/spelled_overlap.hpp"

namespace joinery::ui {

constexpr const char* derivationLink = "fold:unifier";

/// `ε`, or the way down such as `2.1`.
Text positionText(TermView term, Position position);

/// The bindings, each with a variable on its left, one below the other under a heading.
Picture substitutionPicture(const Signature& signature, std::span<const Equation> bindings, const Text& heading,
                            double width);

/// The most general unifier, with the link that unfolds its derivation.
Picture unifierPicture(const SpelledOverlap& overlap, bool unfolded, double width);
Picture derivationPicture(const SpelledOverlap& overlap);

} // namespace joinery::ui
