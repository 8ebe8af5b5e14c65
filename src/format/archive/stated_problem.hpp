#pragma once

// A saved branch has its problem twice: as terms, which the checker sees, and as text, which people see.

#include "run/problem.hpp"

namespace joinery::syntax {

/// How much of a problem a text states.
enum class Stated : std::uint8_t { Less, Axioms, AxiomsAndGoal };

Stated whatIsStated(const std::string& text, const Problem& problem);

/// For a text of version 1 that states too little: whether that is plausibly because Joinery now reads it differently.
bool wasReadDifferently(const std::string& text, const Problem& problem);

/// A text that states the problem, and keeps the old one as a comment.
std::string restated(const std::string& text, const Problem& problem);

} // namespace joinery::syntax
