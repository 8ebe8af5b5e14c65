#pragma once

#include "cli/json.hpp"
#include "dp/proof.hpp"

namespace joinery::cli {

// A rule of the proof that is among `numbered` goes by its number.

void printRuleRemovals(const Signature& signature, const TerminationProof& proof, std::span<const Rule> numbered);
/// Those, the pairs, each step with its reason, and the cycles that are left.
void printPairProof(const Signature& signature, const TerminationProof& proof, std::span<const Rule> numbered);
/// The ordering, or its proof if it has one.
void printTerminationProof(const RuleSystem& system, const OrderingSpec& ordering);

/// The proof as fields of an object.
void writePairProof(Json& json, const Signature& signature, const TerminationProof& proof);

} // namespace joinery::cli
