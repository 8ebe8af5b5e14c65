#pragma once

#include "order/precedence.hpp"
#include "picture/graph.hpp"
#include "run/run.hpp"

namespace joinery::ui {

constexpr Pen givenPen{Ink::Text, 2};
constexpr Pen inferredPen{Ink::Link, 1.4, Dash::Dashed};
constexpr Pen freshPen{Ink::New, 2.4, Dash::Dashed};

/// The Hasse diagram of the ordering in force at the cursor, greatest on top. Given and inferred edges look different,
/// and an inferred one names the rule that needed it. Any thread may call it; `graphPicture` draws it.
Graph precedenceGraph(const Run& run, std::size_t cursor);

/// The `Order` step since which the pair has held without a break, as seen from the cursor; or none.
StepId originOf(const Run& run, std::size_t cursor, PrecedencePair pair);
/// Whether the `Order` step is the last before the cursor, or the last but the birth of its rule.
bool isRecent(const Run& run, StepId order, std::size_t cursor);

/// The symbol with its weight, status or polynomial.
Text symbolLabel(const Signature& signature, const OrderingSpec& ordering, SymbolId symbol);
/// A node for each symbol, indexed by symbol, and the edges of the Hasse diagram: given, inferred, or among `fresh`.
Graph hasseGraph(const Signature& signature, const OrderingSpec& ordering, const OrderingSpec& given,
                 std::span<const PrecedencePair> fresh = {});
GraphEdge edgeOf(PrecedencePair pair, Pen pen);
/// Sets the nodes that have no edge in rows, or drops them if there are too many nodes to read. It comes last.
void makeLegible(Graph& graph);
/// A sample of the pen's line, and what it means.
Text legendEntry(Pen pen, const QString& meaning);

std::optional<SymbolId> linkedSymbol(const QString& link);
QString edgeLink(PrecedencePair pair);
std::optional<PrecedencePair> linkedEdge(const QString& link);

} // namespace joinery::ui
