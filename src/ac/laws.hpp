#pragma once

#include "term/term.hpp"

#include <optional>

namespace joinery {

/// f(x, y) = f(y, x)
Equation commutativity(SymbolId symbol);
/// f(f(x, y), z) = f(x, f(y, z))
Equation associativity(SymbolId symbol);

/// The symbol whose law the equation is, either way round and under any names of variables.
std::optional<SymbolId> commutes(const Equation& equation);
std::optional<SymbolId> associates(const Equation& equation);

} // namespace joinery
