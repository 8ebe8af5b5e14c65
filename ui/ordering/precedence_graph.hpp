#pragma once

#include "picture/graph.hpp"
#include "run/run.hpp"

namespace joinery::ui {

/// The Hasse diagram of the ordering in force at the cursor, greatest on top. Given and inferred edges look different,
/// and an inferred one names the rule that needed it. Any thread may call it; `graphPicture` draws it.
Graph precedenceGraph(const Run& run, std::size_t cursor);

/// The `Order` step since which the pair has held without a break, as seen from the cursor; or none.
StepId originOf(const Run& run, std::size_t cursor, PrecedencePair pair);

/// A node for each symbol, with its weight, status or polynomial, and no edges. Nodes are indexed by symbol.
Graph symbolGraph(const Signature& signature, const OrderingSpec& ordering);
/// Drops the nodes that have no edge, if there are too many nodes to read.
void thinOut(Graph& graph);

constexpr Pen givenPen{Ink::Text, 2};
constexpr Pen inferredPen{Ink::Link, 1.4, Dash::Dashed};
constexpr Pen freshPen{Ink::New, 2.4, Dash::Dashed};

} // namespace joinery::ui
