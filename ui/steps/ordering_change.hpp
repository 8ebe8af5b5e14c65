#pragma once

#include "picture/text.hpp"
#include "run/run.hpp"

namespace joinery::ui {

/// What an `Order` step decided that was open, or otherwise, before it.
struct OrderingChange {
    std::vector<PrecedencePair> pairs; ///< new edges of the Hasse diagram
    std::vector<Text> decisions;       ///< those pairs, then statuses, weights and polynomials
};

constexpr std::size_t mostDecisionsListed = 6;

OrderingChange orderingChange(const Run& run, StepId order);
/// The decisions as a list of bounded length.
Text decisionsText(const OrderingChange& change);

/// "the lexicographic path ordering"
QString orderingPhrase(OrderKind kind, const Theory& theory);

} // namespace joinery::ui
