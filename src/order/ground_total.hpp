#pragma once

#include "order/spec.hpp"
#include "term/signature.hpp"

namespace joinery {

/// Whether the ordering is a kind that is total on ground terms, with a total precedence.
bool isGroundTotal(const OrderingSpec& spec, const Signature& signature);

/// The least ground term, if the ordering is total on those. Where a two-way rule rewrites, it stands in for the
/// variables that only the new side has.
std::optional<SymbolId> leastConstant(const OrderingSpec& spec, const Signature& signature);

} // namespace joinery
