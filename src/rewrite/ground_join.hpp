#pragma once

// Martin and Nipkow's test (1990). Under an ordering that is total on ground terms, the values of an equation's
// variables are equal or ordered in one of finitely many ways. If the sides join in each case, all ground instances do.

#include "rewrite/normaliser.hpp"

namespace joinery {

/// False means "not shown". The normaliser's ordering must be total on ground terms.
bool isGroundJoinable(Normaliser& normaliser, const Equation& equation, const std::stop_token& stop);

} // namespace joinery
