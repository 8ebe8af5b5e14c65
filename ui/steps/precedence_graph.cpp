#include "steps/precedence_graph.hpp"

#include "run/rule_system.hpp"
#include "steps/ordering_text.hpp"
#include "steps/proof_story.hpp"
#include "steps/valley.hpp"

#include <array>
#include <ranges>

namespace joinery::ui {
namespace {

constexpr std::size_t mostLooseNodes = 60;
constexpr std::size_t mostLabelledEdges = 24;

/// For each pair, the step since which it has held.
std::vector<StepId> originsOf(const Run& run, std::size_t cursor, std::span<const PrecedencePair> pairs) {
    std::vector<StepId> origins(pairs.size(), StepId::None);
    std::vector<bool> broken(pairs.size());
    const std::vector<PrecedencePair>* later = nullptr;
    Precedence precedence;
    for (const StepId id : run.landmarks() | std::views::reverse) {
        if (run[id].kind != StepKind::Order || !run.inForce(id, cursor))
            continue;
        if (later == nullptr || *later != run.ordering(id).precedence)
            precedence = precedenceOf(run.signature(), run.ordering(id));
        later = &run.ordering(id).precedence;
        for (std::size_t at = 0; at < pairs.size(); ++at) {
            broken[at] = broken[at] || !precedence.has(pairs[at]);
            origins[at] = broken[at] ? origins[at] : id;
        }
        if (std::ranges::count(broken, false) == 0)
            break;
    }
    return origins;
}

Text captionOf(const Graph& graph, const OrderingSpec& ordering) {
    if (ordering.kind == OrderKind::Poly)
        return fill(OrderingText::tr("Polynomials over the integers from %1 up"), {QString::number(ordering.minimum)})
            .inked(Ink::Muted);
    std::vector<Text> parts;
    if (graph.edges.empty())
        parts.push_back(Text(OrderingText::tr("No pair is ordered yet")).inked(Ink::Muted));
    if (std::ranges::count(graph.edges, givenPen, &GraphEdge::pen) > 0)
        parts.push_back(legendEntry(givenPen, OrderingText::tr("given")));
    if (std::ranges::any_of(graph.edges, [](const GraphEdge& edge) { return edge.pen != givenPen; }))
        parts.push_back(legendEntry(inferredPen, OrderingText::tr("inferred")));
    if (ordering.kind == OrderKind::Kbo && !ordering.weights.empty())
        parts.push_back(Text(OrderingText::tr("subscripts: weights")).inked(Ink::Muted));
    if (ordering.kind == OrderKind::Wreath && !ordering.levels.empty())
        parts.push_back(Text(OrderingText::tr("subscripts and tints: levels")).inked(Ink::Muted));
    return joined(parts, Text("  ·  ").inked(Ink::Muted));
}

/// The letters of one level share a tint, and the levels next to it have others.
void tintLevels(Graph& graph, const OrderingSpec& ordering) {
    constexpr std::array inks{Ink::Outer, Ink::Inner, Ink::New};
    std::set<std::int64_t> levels;
    for (const auto& [symbol, level] : ordering.levels)
        levels.insert(level);
    for (const auto& [symbol, level] : ordering.levels)
        if (ordering.kind == OrderKind::Wreath && raw(symbol) < graph.nodes.size())
            graph.nodes[raw(symbol)].fill = {
                inks[std::size_t(std::distance(levels.begin(), levels.find(level))) % inks.size()]};
}

void dropLooseNodes(Graph& graph) {
    if (graph.nodes.size() <= mostLooseNodes)
        return;
    std::map<std::size_t, std::size_t> kept;
    for (const GraphEdge& edge : graph.edges)
        kept.insert({{edge.from, 0}, {edge.to, 0}});
    for (std::size_t node = 0; graph.edges.empty() && node < mostLooseNodes; ++node)
        kept[node] = 0;
    std::vector<GraphNode> nodes;
    for (auto& [before, after] : kept) {
        after = nodes.size();
        nodes.push_back(std::move(graph.nodes[before]));
    }
    for (GraphEdge& edge : graph.edges) {
        edge.from = kept[edge.from];
        edge.to = kept[edge.to];
    }
    if (const std::size_t hidden = graph.nodes.size() - nodes.size(); hidden > 0)
        graph.caption += Text("  ·  " + OrderingText::tr("Symbols not shown: %1").arg(hidden)).inked(Ink::Muted);
    graph.nodes = std::move(nodes);
}

/// Nodes without edges would stand in one long row, which shrinks the picture. Unseen edges fold it.
void stackLooseNodes(Graph& graph) {
    std::vector<bool> linked(graph.nodes.size());
    for (const GraphEdge& edge : graph.edges)
        linked[edge.from] = linked[edge.to] = true;
    std::vector<std::size_t> loose;
    for (std::size_t node = 0; node < linked.size() && !graph.leftToRight; ++node)
        if (!linked[node])
            loose.push_back(node);
    std::size_t columns = graph.edges.empty() ? 5 : 3;
    while (columns * columns < loose.size())
        ++columns;
    for (std::size_t at = columns; at < loose.size(); ++at)
        graph.edges.push_back({.from = loose[at - columns], .to = loose[at], .pen = noPen});
}

} // namespace

Graph precedenceGraph(const Run& run, std::size_t cursor) {
    if (const OrderingSpec& ordering = run.orderingAt(cursor); ordering.kind == OrderKind::Dp)
        return ordering.proof ? ProofStory(run.signature(), ordering.proof)
                                    .overview(isRecent(run, run.stateAt(cursor).ordering, cursor))
                              : Graph();
    const Subsignature symbols = signatureAt(run, cursor);
    const OrderingSpec ordering = symbols.narrowed(run.orderingAt(cursor));
    Graph graph = hasseGraph(symbols.signature(), ordering, symbols.narrowed(run.settings().ordering));
    // Links and steps name symbols as the whole run does.
    const Signature& signature = run.signature();
    for (std::uint32_t node = 0; node < graph.nodes.size(); ++node)
        graph.nodes[node].link = makeLink("symbol", raw(symbols.widened(SymbolId(node))));
    std::vector<PrecedencePair> pairs;
    for (const GraphEdge& edge : graph.edges)
        pairs.push_back({symbols.widened(SymbolId(edge.from)), symbols.widened(SymbolId(edge.to))});
    const std::vector<StepId> origins = originsOf(run, cursor, pairs);
    for (std::size_t at = 0; at < pairs.size(); ++at) {
        GraphEdge& edge = graph.edges[at];
        const Text pair = pairText(signature, pairs[at]);
        edge.link = edgeLink(pairs[at]);
        if (edge.pen == givenPen) {
            edge.tooltip = fill(OrderingText::tr("%1 was given."), {pair});
        } else if (origins[at] == StepId::None || run[origins[at]].rule == RuleId::None) {
            edge.tooltip = fill(OrderingText::tr("%1 was inferred when the ordering was set."), {pair});
        } else {
            const Text rule = numberText(raw(run[origins[at]].rule));
            edge.pen = isRecent(run, origins[at], cursor) ? freshPen : inferredPen;
            edge.tooltip = fill(OrderingText::tr("%1 was needed by rule %2. Click to see why."), {pair, rule});
            if (pairs.size() <= mostLabelledEdges)
                edge.label = fill(OrderingText::tr("rule %1"), {rule}).inked(edge.pen.ink);
        }
        // Where edges share an arrow, only the nodes can tell them apart.
        Text& told = graph.nodes[edge.to].tooltip;
        if (const bool named = origins[at] != StepId::None && run[origins[at]].rule != RuleId::None;
            told.spans().size() < 60)
            told += Text(told.empty() ? "" : "\n") + pair +
                    (named && edge.pen != givenPen ? Text("   ") + ruleCaption(numberText(raw(run[origins[at]].rule)))
                                                   : Text());
    }
    graph.caption = captionOf(graph, ordering);
    makeLegible(graph);
    return graph;
}

StepId originOf(const Run& run, std::size_t cursor, PrecedencePair pair) {
    return originsOf(run, cursor, {&pair, 1})[0];
}

bool isRecent(const Run& run, StepId order, std::size_t cursor) {
    return order != StepId::None && run[order].premise != StepId::None && cursor <= std::size_t(raw(order)) + 2;
}

Text symbolLabel(const Signature& signature, const OrderingSpec& ordering, SymbolId symbol) {
    if (ordering.kind == OrderKind::Poly && ordering.interpretation.contains(symbol))
        return polynomialDefinition(signature, symbol, ordering.interpretation.at(symbol));
    QStringList note;
    if (ordering.kind == OrderKind::Kbo && ordering.weights.contains(symbol))
        note << QString::number(ordering.weights.at(symbol));
    if (ordering.kind == OrderKind::Wreath && ordering.levels.contains(symbol))
        note << QString::number(ordering.levels.at(symbol));
    if (ordering.kind == OrderKind::Rpos && ordering.status.contains(symbol)) {
        note << (ordering.status.at(symbol).multiset ? "mul" : "lex");
        for (const std::uint32_t argument : ordering.status.at(symbol).permutation)
            note << QString::number(argument + 1);
    }
    const Text name = symbolText(signature, symbol);
    return note.isEmpty() ? name : name + Text(" " + note.join(u' '), {.script = Script::Sub, .ink = Ink::Inner});
}

Graph hasseGraph(const Signature& signature, const OrderingSpec& ordering, const OrderingSpec& given,
                 std::span<const PrecedencePair> fresh) {
    const bool isPolynomial = ordering.kind == OrderKind::Poly;
    // Nodes without edges share a rank, so this sets the polynomials one below the other.
    Graph graph{.leftToRight = isPolynomial};
    for (const SymbolId symbol : signature.symbols())
        graph.nodes.push_back({.label = symbolLabel(signature, ordering, symbol),
                               .link = makeLink("symbol", raw(symbol)),
                               .pen = {isPolynomial ? Ink::Line : Ink::Text, 1.1},
                               .round = !isPolynomial});
    if (isPolynomial)
        return graph;
    tintLevels(graph, ordering);
    const Precedence fixed = precedenceOf(signature, given);
    for (const PrecedencePair edge : precedenceOf(signature, ordering).edges()) {
        const Pen inferred = std::ranges::count(fresh, edge) > 0 ? freshPen : inferredPen;
        graph.edges.push_back(edgeOf(edge, fixed.has(edge) ? givenPen : inferred));
    }
    return graph;
}

GraphEdge edgeOf(PrecedencePair pair, Pen pen) {
    return {.from = raw(pair.above), .to = raw(pair.below), .pen = pen};
}

void makeLegible(Graph& graph) {
    dropLooseNodes(graph);
    graph.isOrder = true;
    stackLooseNodes(graph);
}

Text legendEntry(Pen pen, const QString& meaning) {
    const QString line = pen.dash == Dash::Solid ? "——" : pen.dash == Dash::Dashed ? "-\u00A0-\u00A0-" : "····";
    return Text(line).bold().inked(pen.ink) + Text("\u00A0" + meaning).inked(Ink::Muted);
}

std::optional<SymbolId> linkedSymbol(const QString& link) {
    const auto number = linkNumber(link, "symbol");
    return number ? std::optional(SymbolId(*number)) : std::nullopt;
}

QString edgeLink(PrecedencePair pair) {
    return makeLink("edge", std::uint64_t(raw(pair.above)) << 32U | raw(pair.below));
}

std::optional<PrecedencePair> linkedEdge(const QString& link) {
    const auto number = linkNumber(link, "edge");
    return number ? std::optional(PrecedencePair{SymbolId(*number >> 32U), SymbolId(*number & ~0U)}) : std::nullopt;
}

} // namespace joinery::ui
