#pragma once

#include "check/certificate.hpp"

namespace joinery {

/// Whether one use of the equation from `source` to `target`, at the position, leads from one term to the other.
bool isStep(TermView before, TermView after, Position position, TermView source, TermView target);

/// Whether one side is a variable that the other lacks.
bool makesAllTermsEqual(const Equation& equation);

/// Whether the claim, once proved, settles the goal. An existential goal may be instantiated freely; in any other,
/// distinct variables or Skolem constants may replace its variables.
bool statesGoal(const Equation& claim, const Goal& goal, const Signature& signature);

/// The check behind `certificate::Proved`: every link of every chain, with nothing but matching.
bool isSoundProof(const certificate::Proved& claim, const std::stop_token& stop);

} // namespace joinery
