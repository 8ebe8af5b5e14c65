#pragma once

// Ground terms are built from the symbols of the signature. Where all of those are unary, the ground terms are the
// words, each ending in the first variable.

#include "check/certificate.hpp"

namespace joinery {

/// What ground terms are made of.
struct GroundAlphabet {
    struct Letter {
        Cell cell; ///< a symbol, or the variable that ends a word
        std::uint32_t arity = 0;
    };

    explicit GroundAlphabet(const Signature& signature);

    std::vector<Letter> letters;
};

/// A side that repeats a variable, or has a condition to meet, rewrites only some of the terms of its shape. Avoiding
/// every shape gives too few normal forms, and avoiding only the certain ones gives too many.
struct RedexShapes {
    /// The system must outlive this.
    explicit RedexShapes(const RuleSystem& system);

    std::vector<TermView> certain;
    std::vector<TermView> possible;
};

/// Whether normal forms stand for elements. They do not if a two-way rule needs a least constant and the ground terms
/// are words, or if a rule has a Skolem constant, which is no element.
bool canBeCounted(const RuleSystem& system);

/// The check behind `certificate::Counted`.
bool isRightCount(const certificate::Counted& claim, const std::stop_token& stop);

} // namespace joinery
