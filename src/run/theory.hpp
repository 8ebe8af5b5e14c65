#pragma once

#include "run/problem.hpp"

namespace joinery {

// Which symbols a run treats as associative and commutative. They are built in from its first step to its last.

/// The symbols whose two laws are among the equations.
std::vector<SymbolId> symbolsWithBothLaws(std::span<const Equation> equations);

/// The problem's signature as a run under these settings has it: with the declared AC symbols and those that it
/// recognises. Ordered completion builds in none.
Signature signatureToComplete(const Problem& problem, const Settings& settings);
/// The signature with just these symbols built in. Those that it does not declare count as recognised.
Signature withTheory(Signature signature, const Theory& theory);

/// The problem's axioms, and then the laws of each declared symbol that is not built in.
std::vector<Axiom> axiomsUnder(const Problem& problem, const Theory& builtIn);
/// Flat, unless the theory alone makes the sides equal: such a law is worth seeing only as it was written.
Equation axiomAsUsed(const Theory& theory, const Equation& axiom);

/// The signature for rewriting by the axioms as they stand: with the declared AC symbols and those that have both laws.
Signature signatureToRewrite(const Problem& problem);

/// Whether it is a law that the theory has built in.
bool isLawOf(const Theory& theory, const Equation& equation);

/// A symbol that is commutative but has no equation of associativity. No ordering can orient its law.
std::optional<SymbolId> onlyCommutative(const Problem& problem);

} // namespace joinery
