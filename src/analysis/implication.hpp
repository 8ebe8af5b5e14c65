#pragma once

// Sakai (1984), section 2. A convergent system weakly implies another if it joins all that the other joins. It strongly
// implies the other if, besides, its normal forms are normal for the other too. Both need testing only on the rules.

#include "run/rule_system.hpp"
#include "term/stop.hpp"

#include <variant>

namespace joinery {

/// A rule of the implied system that the implying one does not account for.
struct ImplicationWitness {
    std::uint32_t number = 0;
    Equation rule;
    /// Of the rule's sides, in the implying system. They differ if weak implication fails. Otherwise strong implication
    /// fails because the rule's left side is a normal form there.
    Equation normalForms;
};

struct Implication {
    bool weak = false;
    bool strong = false;
    std::optional<ImplicationWitness> witness; ///< unless both hold
};

struct SystemComparison {
    Signature signature; ///< of the witnesses: the first system's, then the symbols that only the second has
    Implication firstImpliesSecond;
    Implication secondImpliesFirst;
};

struct ComparisonRefusal {
    enum class Kind : std::uint8_t { ArityClash, FirstNotConvergent, SecondNotConvergent };

    Kind kind = Kind::ArityClash;
    Message reason;
};

/// Establishes that both are convergent, and compares them, identifying symbols by name. Throws `Stopped` and
/// `LimitReached`.
std::variant<SystemComparison, ComparisonRefusal> compareSystems(const RuleSystem& first, const RuleSystem& second,
                                                                 const std::stop_token& stop = {});

/// The strongly equivalent system in which no rule rewrites another, or why the system is not known to be convergent.
/// Rules keep their numbers. Throws `Stopped` and `LimitReached`.
std::variant<RuleSystem, Message> irreducibleEquivalent(const RuleSystem& system, const std::stop_token& stop = {});

} // namespace joinery
