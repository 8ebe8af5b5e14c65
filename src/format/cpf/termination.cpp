#include "analysis/terminate.hpp"
#include "dp/graph.hpp"
#include "format/cpf/writer.hpp"

#include <algorithm>

namespace joinery::cpf {
namespace {

/// Unfolds the list of steps into the tree of components that CPF wants.
std::string graphProof(const Writer& writer, const TerminationProof& proof, DependencyGraph& graph,
                       const Indexes& pairs, std::span<const Removal> steps) {
    if (pairs.empty())
        return tag("dpProof", tag("pIsEmpty"));
    std::string components;
    for (const Indexes& component : graph.components(pairs)) {
        std::string content = writer.rules("dps", chosen(graph.pairs(), component)) +
                              tag("realScc", graph.hasCycle(component) ? "true" : "false");
        if (graph.hasCycle(component)) {
            const auto step = std::ranges::find_if(
                steps, [&](const Removal& removal) { return without(component, removal.removed) != component; });
            const bool bySubterms = step->order.kind == ReductionPair::Kind::Subterm;
            const Indexes left = without(component, step->removed);
            const Indexes usable = graph.usableRules(component, &step->order);
            content += tag("dpProof",
                           tag(bySubterms ? "subtermProc" : "redPairUrProc",
                               orderingProof(writer, step->order) + writer.rules("dps", chosen(graph.pairs(), left)) +
                                   (bySubterms ? "" : writer.rules("usableRules", chosen(proof.rules, usable))) +
                                   graphProof(writer, proof, graph, left, {std::next(step), steps.end()})));
        }
        components += tag("component", content);
    }
    return tag("dpProof", tag("depGraphProc", components));
}

/// Wraps the proof of what is left in the removals. The rules from `strict` on are only relative.
std::string afterRemovals(const Writer& writer, const TerminationProof& proof, std::size_t strict, const char* element,
                          std::string rest) {
    for (auto step = proof.ruleRemovals.rbegin(); step != proof.ruleRemovals.rend(); ++step) {
        const Indexes left = without(step->among, step->removed);
        const auto relative = std::ranges::lower_bound(left, strict);
        rest =
            tag(element, tag("ruleRemoval", orderingProof(writer, step->order) +
                                                writer.rules("trs", chosen(proof.rules, {left.begin(), relative})) +
                                                (strict < proof.rules.size()
                                                     ? writer.rules("trs", chosen(proof.rules, {relative, left.end()}))
                                                     : "") +
                                                rest));
    }
    return rest;
}

std::string pairProof(const Writer& writer, const TerminationProof& proof) {
    std::string rest = tag("rIsEmpty");
    if (!rulesLeft(proof).empty()) {
        DependencyGraph graph(proof, writer.stop);
        rest = tag("dpTrans", writer.rules("dps", graph.pairs()) + tag("markedSymbols", "true") +
                                  graphProof(writer, proof, graph, graph.pairsAfter({}), proof.pairRemovals));
    }
    return afterRemovals(writer, proof, proof.rules.size(), "trsTerminationProof", tag("trsTerminationProof", rest));
}

} // namespace

std::string terminationProof(const Writer& writer, std::span<const Equation> rules, const OrderingSpec& ordering) {
    if (ordering.kind != OrderKind::Dp && ordering.kind != OrderKind::Wreath)
        return tag("trsTerminationProof", tag("ruleRemoval", orderingProof(writer, ordering) + writer.rules("trs", {}) +
                                                                 tag("trsTerminationProof", tag("rIsEmpty"))));
    if (const SharedProof& proof = ordering.proof;
        proof && proof->symbolCount == writer.signature.size() && std::ranges::equal(proof->rules, rules))
        return pairProof(writer, *proof);
    const Termination other = decideTermination(writer.signature, rules, {}, writer.stop, Patience::Brief);
    poll(writer.stop);
    if (other.ordering() == nullptr)
        throw Inexpressible{
            {JOINERY_PHRASE("Cpf", "CeTA does not know this ordering, and no other proof of termination was found.")}};
    return terminationProof(writer, rules, *other.ordering());
}

std::string relativeTerminationProof(const Writer& writer, const TerminationProof& proof, std::size_t count) {
    return afterRemovals(writer, proof, count, "relativeTerminationProof",
                         tag("relativeTerminationProof", tag("rIsEmpty")));
}

std::string acTerminationProof(const Writer& writer, std::span<const Equation> rules, const OrderingSpec& ordering) {
    if (ordering.kind != OrderKind::Kbo && ordering.kind != OrderKind::Poly)
        throw Inexpressible{{JOINERY_PHRASE("Cpf", "CeTA does not know the AC-RPO. Try the KBO or polynomials.")}};
    return tag("acTerminationProof", tag("acRuleRemoval", orderingProof(writer, ordering) + writer.rules("trs", rules) +
                                                              tag("acTerminationProof", tag("acRIsEmpty"))));
}

} // namespace joinery::cpf
