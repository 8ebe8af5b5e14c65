#pragma once

// What the searches for loops do to a derivation.

#include "check/certificate.hpp"

namespace joinery {

constexpr std::size_t largestLoopTerm = 80;

const Term& lastOf(const Derivation& derivation);
Derivation instanceOf(const Derivation& derivation, const Substitution& substitution);
/// Numbers the variables in order of appearance, and returns how many there are.
std::uint32_t renumberVariables(Derivation& derivation);

// The new step is one only in the instance under which the rule's side is the subterm at that position.
Derivation withLastStep(Derivation derivation, std::size_t rule, Position position, const Equation& sides);
Derivation withFirstStep(Derivation derivation, std::size_t rule, Position position, const Equation& sides);

/// None also if the instance would be far too large.
std::optional<Substitution> smallUnifier(TermView s, TermView t);

} // namespace joinery
