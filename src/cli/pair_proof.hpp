#pragma once

#include "cli/json.hpp"
#include "dp/proof.hpp"

namespace joinery::cli {

/// The pairs, each step with its reason, and the cycles that are left. The rules have the numbers of `numbered`, or
/// count from 1.
void printPairProof(const Signature& signature, const TerminationProof& proof, std::span<const Rule> numbered = {});

/// The same as fields of an object.
void writePairProof(Json& json, const Signature& signature, const TerminationProof& proof);

} // namespace joinery::cli
