#pragma once

#include "run/run.hpp"
#include "term/message.hpp"

namespace joinery {

struct SystemRule {
    Equation equation;
    std::vector<Equation> conditions; ///< each holds if its sides have the same normal form
    std::uint32_t number = 0;         ///< what people call it
    bool twoWay = false;              ///< rewrites either way, but only where it decreases

    bool operator==(const SystemRule&) const = default;
};

/// A fixed set of rules: what the analyses take.
struct RuleSystem {
    Signature signature;
    std::vector<SystemRule> rules;
    /// Decides where two-way rules apply, and is the first guess for a proof of termination.
    OrderingSpec ordering;

    std::vector<Equation> equations() const;
    bool operator==(const RuleSystem&) const = default;
};

/// Every axiom as a rule from left to right, numbered from 1, with the ordering that the file gives.
RuleSystem rulesAsWritten(const Problem& problem);

/// The rules that hold at a cursor, by number.
RuleSystem rulesAt(const Run& run, std::size_t cursor);

/// The system over a signature that has gained symbols. The ordering puts them below all others, in the order of their
/// names, so that two-way rules can rewrite terms that have them.
RuleSystem overSignature(RuleSystem system, const Signature& signature);

/// Whether no variable occurs twice.
bool isLinear(TermView term);

/// Whether the left side is no variable, and binds every variable of the right side and the conditions.
bool isExecutable(const SystemRule& rule);

/// Why some one-way rule is not executable. Rewriting leaves such rules out, so refuse the system or say so.
std::optional<Message> findUnusableRule(const RuleSystem& system);

} // namespace joinery
