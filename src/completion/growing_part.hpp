#pragma once

#include "term/term.hpp"

#include <optional>

namespace joinery {

/// What a family among the left sides has once more in each member than in the last, with a variable where it goes on:
/// g(h(x)) for f(g(h(a))), f(g(h(g(h(a))))) and so on. A single symbol comes with the one that follows it, since it has
/// a name already.
std::optional<Term> growingPart(std::span<const Equation> rules);

} // namespace joinery
