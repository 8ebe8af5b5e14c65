#pragma once

#include "order/ordering.hpp"

namespace joinery {

/// A minimal precedence for a path ordering, found one rule at a time and with no going back. That takes linear time,
/// and is enough for most large systems. Finding none proves nothing. `given` has no fault.
std::optional<OrderingSpec> greedyPrecedence(const Signature& signature, std::span<const Equation> rules,
                                             const OrderingSpec& given, const std::stop_token& stop);

} // namespace joinery
