#pragma once

#include "run/run.hpp"
#include "run/subsignature.hpp"
#include "term/message.hpp"

namespace joinery {

struct Rule {
    Equation equation;
    std::vector<Equation> conditions; ///< each holds if its sides have the same normal form
    RuleId id = RuleId::None;
    bool twoWay = false;        ///< rewrites either way, but only where it decreases
    StepId fact = StepId::None; ///< the step that made this version, if the rule is a run's

    /// What people call it.
    std::uint32_t number() const { return raw(id); }
    bool operator==(const Rule&) const = default;
};

/// A fixed set of rules: what the checker and the analyses take.
struct RuleSystem {
    Signature signature;
    std::vector<Rule> rules;
    /// Decides where two-way rules apply, and is the first guess for a proof of termination.
    OrderingSpec ordering;

    std::vector<Equation> equations() const;
    bool operator==(const RuleSystem&) const = default;
};

/// Every axiom as a rule from left to right, numbered from 1, with the ordering that the file gives.
RuleSystem rulesAsWritten(const Problem& problem);
/// The same, but the laws of AC are built in where a symbol has both, since as rules they would loop.
RuleSystem rulesToRewriteBy(const Problem& written);

/// Why the axioms as written are not the rules that the file means.
std::optional<Message> findForeignTheory(const Problem& problem);

/// The version of a rule that the step made.
Rule ruleAt(const Run& run, StepId fact);

/// The rules that hold at a cursor, by number, over the run's whole signature.
RuleSystem rulesWithAllSymbolsAt(const Run& run, std::size_t cursor);

/// The new symbols whose definitions are in force at a cursor.
std::vector<SymbolId> definedAt(const Run& run, std::size_t cursor);

/// Whether the constants that stand for the goal's variables belong.
enum class Skolems : std::uint8_t { Without, With };

/// The symbols that hold beside the rules: the problem's, the `defined` ones, and any that a rule has.
Subsignature symbolsInForce(const RuleSystem& system, std::span<const SymbolId> defined, Skolems skolems);
Subsignature signatureAt(const Run& run, std::size_t cursor, Skolems skolems = Skolems::Without);
RuleSystem narrowed(RuleSystem system, const Subsignature& part);

/// The rules that hold at a cursor, by number, over the signature there.
RuleSystem rulesAt(const Run& run, std::size_t cursor, Skolems skolems = Skolems::Without);

/// The system over a signature that has gained symbols. The ordering puts them below all others, in the order of their
/// names, so that two-way rules can rewrite terms that have them.
RuleSystem overSignature(RuleSystem system, const Signature& signature);

/// Whether no variable occurs twice.
bool isLinear(TermView term);

/// Whether the left side is no variable, and binds every variable of the right side and the conditions.
bool isExecutable(const Rule& rule);

/// Whether it is executable, one-way and without conditions.
bool isPlain(const Rule& rule);

/// Why some one-way rule is not executable. Rewriting leaves such rules out, so refuse the system or say so.
std::optional<Message> findUnusableRule(const RuleSystem& system);

} // namespace joinery
