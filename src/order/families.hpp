#pragma once

// What `makeOrdering` chooses among.

#include "order/ordering.hpp"

namespace joinery {

constexpr bool isPathOrdering(OrderKind kind) {
    return kind == OrderKind::Lpo || kind == OrderKind::Rpo || kind == OrderKind::Rpos;
}

OrderingPtr makePathOrdering(const OrderingSpec& given, const Signature& signature);
/// Null if no weights agree with what is given.
OrderingPtr makeKnuthBendixOrdering(const OrderingSpec& given, const Signature& signature);
/// The KBO in which everything weighs 1, with at least these pairs.
OrderingSpec kboBySize(const Signature& signature, std::vector<PrecedencePair> precedence = {});
OrderingPtr makePolynomialOrdering(const OrderingSpec& given, const Signature& signature);

} // namespace joinery
