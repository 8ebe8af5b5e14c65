#pragma once

#include "run/settings.hpp"
#include "term/signature.hpp"
#include "term/term.hpp"

namespace joinery {

enum class Direction : std::uint8_t {
    Free,     ///< `s = t`
    Imported, ///< a rule of a rule format, which completion reads as an equation unless told to keep it
    Fixed,    ///< `l -> r` in a problem file
    Modulo, ///< an equation of a theory other than AC that the rules are meant modulo; completion reads it as any other
};

struct Axiom {
    Equation equation;
    Direction direction = Direction::Free;
    std::vector<Equation> conditions; ///< `l -> r if s = t`

    bool operator==(const Axiom&) const = default;
};

/// Whether completion must keep the axiom's direction.
constexpr bool isForced(const Axiom& axiom, bool keepOrientation) {
    return axiom.direction == Direction::Fixed || (axiom.direction == Direction::Imported && keepOrientation);
}

struct Goal {
    Equation equation;
    bool existential = false; ///< some instance is to hold, as in a negated TPTP clause; otherwise all are

    bool operator==(const Goal&) const = default;
};

struct Problem {
    Signature signature;
    std::vector<Axiom> axioms;
    std::optional<Goal> goal;
    Settings settings; ///< what the file asks for

    /// The axioms as written, without their conditions.
    std::vector<Equation> equations() const;
    bool operator==(const Problem&) const = default;
};

/// Makes the signature show words, and know which letters the axioms make inverses.
void showAsWords(Problem& problem);

/// The goal with its variables, in order of appearance, replaced by the signature's Skolem constants while those last.
Equation skolemised(const Equation& goal, const Signature& signature);

} // namespace joinery
