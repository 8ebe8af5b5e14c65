#pragma once

#include "order/ordering.hpp"

#include <optional>

namespace joinery {

// What the path orderings and the KBO become where the signature has AC symbols.

/// Null if no weights agree with what is given.
OrderingPtr makeAcOrdering(const OrderingSpec& given, const Signature& signature);
/// The spec must have no fault, and for the KBO every weight.
std::unique_ptr<FixedOrdering> makeAcComparator(const OrderingSpec& spec, const Signature& signature);

/// An ordering of the given kind under which every rule decreases, if there is one. Throws `Stopped`, and
/// `LimitReached` if the search grows too long.
std::optional<OrderingSpec> orientModuloAc(const Signature& signature, std::span<const Equation> rules,
                                           const OrderingSpec& given, const std::stop_token& stop);

/// One of the orderings that the spec stands for, as the papers define them: with a total precedence and, for a path
/// ordering, the kind `Rpos`.
OrderingSpec asTotalAcOrdering(OrderingSpec spec, const Signature& signature);

} // namespace joinery
