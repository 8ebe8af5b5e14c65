#pragma once

#include "picture/picture.hpp"
#include "rewrite/spelled_overlap.hpp"

namespace joinery::ui {

constexpr const char* derivationLink = "fold:unifier";

/// `ε`, or the way down such as `2.1`.
Text positionText(const Theory& theory, TermView term, Position position);

/// The bindings, each with a variable on its left, one below the other under a heading.
Picture substitutionPicture(const Signature& signature, std::span<const Equation> bindings, const Text& heading,
                            double width);

Picture unifierPicture(const SpelledOverlap& overlap, double width);
/// The link that unfolds the derivation.
Picture derivationHandle(bool unfolded);
Picture derivationPicture(const SpelledOverlap& overlap);

} // namespace joinery::ui
