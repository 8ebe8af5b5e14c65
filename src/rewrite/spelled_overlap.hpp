#pragma once

#include "rewrite/overlap.hpp"
#include "term/signature.hpp"

namespace joinery {

/// The rules of Martelli and Montanari that a successful unification needs.
enum class UnificationRule : std::uint8_t { Start, Decompose, Delete, Orient, Eliminate };

struct UnificationLine {
    UnificationRule rule = UnificationRule::Start; ///< that led here
    std::vector<Equation> solved;                  ///< each has a variable on its left
    std::vector<Equation> open;
};

/// An overlap as a textbook writes it. All its terms are over one set of variables, in which those of the peak and the
/// pair keep their ids. So the terms that the pair rewrites to can be printed with this signature too.
struct SpelledOverlap {
    Signature signature; ///< a variable has the name that its rule gives it, with a prime if both rules have that name
    Equation outer;
    Equation inner;
    std::vector<UnificationLine> derivation; ///< its last line has the most general unifier, and nothing open
};

/// None if the terms are too large to be worth writing out.
std::optional<SpelledOverlap> spellOverlap(const Signature& signature, const Equation& outer, const Equation& inner,
                                           const Overlap& overlap);

} // namespace joinery
