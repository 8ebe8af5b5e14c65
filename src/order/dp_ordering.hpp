#pragma once

// Completion with a termination prover in the place of an ordering. What is decided
// is a set of rules that terminate, and it can take in any rule with which they still do.

#include "order/ordering.hpp"

namespace joinery {

/// It goes on from the given proof, if there is one.
OrderingPtr makeDpOrdering(const OrderingSpec& given, const Signature& signature);

/// The ordering that holds just these rules, if a proof for them is found. Rewriting by the rules of `earlier` must
/// have led to them, or the search may be long.
OrderingPtr dpOrderingOf(const std::vector<Equation>& rules, const OrderingSpec& earlier, const Signature& signature,
                         const std::stop_token& stop);

/// Whether s → t is an instance of one of the proof's rules.
bool isCovered(const TerminationProof& proof, TermView s, TermView t);

/// The proof with other ids for its symbols. None if its rules have a symbol without one.
SharedProof renamed(const TerminationProof& proof, std::span<const std::optional<SymbolId>> ids,
                    std::uint32_t symbolCount);

} // namespace joinery
