#include "cli/pair_proof.hpp"

#include "cli/text.hpp"
#include "dp/graph.hpp"
#include "order/pair_text.hpp"
#include "term/print.hpp"

#include <algorithm>
#include <array>
#include <iostream>

namespace joinery::cli {
namespace {

// In the order of `ReductionPair::Kind`.
constexpr std::array methodWords{"subterm", "interpretation", "path", "weighted-path"};

Indexes fromOne(Indexes indexes) {
    for (std::uint32_t& index : indexes)
        ++index;
    return indexes;
}

std::string pairNames(const Indexes& pairs) {
    std::vector<std::string> names;
    for (const std::uint32_t pair : pairs)
        names.push_back("P" + std::to_string(pair + 1));
    return joined(names);
}

void writeRemoval(Json& json, const Signature& marked, const Removal& removal) {
    const ReductionPair& order = removal.order;
    json.field("among", fromOne(removal.among));
    json.field("removed", fromOne(removal.removed));
    json.field("method", methodWords[raw(order.kind)]);
    json.object("symbols", [&] {
        for (const auto& entry : order.symbols)
            json.object(marked[entry.first].name, [&] {
                const SymbolMeaning& meaning = entry.second;
                if (meaning.collapses)
                    return json.field("argument", meaning.kept[0] + 1);
                if (order.hasValues())
                    json.objects("max", meaning.pieces, [&](const Affine& piece) {
                        json.field("constant", piece.constant);
                        json.field("factors", piece.factors);
                    });
                if (!order.hasPaths())
                    return;
                json.field("arguments", fromOne(meaning.kept));
                json.field("multiset", meaning.multiset);
                json.field("rank", meaning.rank);
            });
    });
}

std::string nameAmong(std::span<const Rule> numbered, const Signature& signature, const Equation& rule) {
    const auto found = std::ranges::find(numbered, rule, &Rule::equation);
    return "rule " + (found != numbered.end() ? std::to_string(found->number()) : toText(signature, rule, "→"));
}

void printOrder(const Signature& marked, const std::string& heading, const ReductionPair& order) {
    std::cout << heading << ": " << methodOf(order).english() << '\n';
    for (const std::string& line : definitionOf(order, marked))
        std::cout << "    " << line << '\n';
}

void printComparison(const Signature& marked, const std::string& name, const Removal& removal, const Equation& rule,
                     bool goes) {
    std::cout << "  " << name << ": " << comparisonText(removal.order, marked, rule) << (goes ? "   removed\n" : "\n");
}

} // namespace

void printRuleRemovals(const Signature& signature, const TerminationProof& proof, std::span<const Rule> numbered) {
    for (const Removal& removal : proof.ruleRemovals) {
        printOrder(signature, "Rule removal", removal.order);
        for (const std::uint32_t rule : removal.among)
            printComparison(signature, nameAmong(numbered, signature, proof.rules[rule]), removal, proof.rules[rule],
                            std::ranges::count(removal.removed, rule) > 0);
        std::cout << '\n';
    }
}

void printTerminationProof(const RuleSystem& system, const OrderingSpec& ordering) {
    if (ordering.proof)
        printPairProof(system.signature, *ordering.proof, system.rules);
    else
        printOrdering(system.signature, ordering);
}

void printPairProof(const Signature& signature, const TerminationProof& proof, std::span<const Rule> numbered) {
    const Signature marked = markedSignature(signature, proof.symbolCount);
    printRuleRemovals(signature, proof, numbered);
    if (rulesLeft(proof).empty())
        return;
    DependencyGraph graph(proof, {});
    std::cout << (graph.pairs().empty() ? "There are no dependency pairs.\n" : "Dependency pairs:\n");
    for (std::uint32_t pair = 0; pair < graph.pairs().size(); ++pair)
        std::cout << "  " << pairNames({pair}) << ": " << toText(marked, graph.pairs()[pair], "→")
                  << (graph.successors(pair).empty() ? "" : "   then " + pairNames(graph.successors(pair))) << '\n';
    std::cout << '\n';
    for (const Removal& removal : proof.pairRemovals) {
        printOrder(marked, "Component " + pairNames(removal.among), removal.order);
        for (const std::uint32_t pair : removal.among)
            printComparison(marked, pairNames({pair}), removal, graph.pairs()[pair],
                            std::ranges::count(removal.removed, pair) > 0);
        for (const std::uint32_t rule : graph.usableRules(removal.among, &removal.order))
            printComparison(marked, "usable " + nameAmong(numbered, signature, proof.rules[rule]), removal,
                            proof.rules[rule], false);
        std::cout << '\n';
    }
    for (const Indexes& cycle : graph.cyclesAfter(proof.pairRemovals))
        std::cout << "Left: the component " << pairNames(cycle) << "\n\n";
}

void writePairProof(Json& json, const Signature& signature, const TerminationProof& proof) {
    const Signature marked = markedSignature(signature, proof.symbolCount);
    DependencyGraph graph(proof, {});
    json.over(marked, Json::SkolemsAs::Constants, [&] {
        json.field("rules", proof.rules);
        json.objects("rule_removals", proof.ruleRemovals,
                     [&](const Removal& removal) { writeRemoval(json, marked, removal); });
        json.objects("pairs", graph.pairsAfter({}), [&](std::uint32_t pair) {
            json.sides(graph.pairs()[pair]);
            json.field("next", fromOne(graph.successors(pair)));
        });
        json.objects("pair_removals", proof.pairRemovals, [&](const Removal& removal) {
            writeRemoval(json, marked, removal);
            json.field("usable", fromOne(graph.usableRules(removal.among, &removal.order)));
        });
    });
    std::vector<Indexes> cycles = graph.cyclesAfter(proof.pairRemovals);
    std::ranges::transform(cycles, cycles.begin(), fromOne);
    if (!cycles.empty())
        json.field("cycles", cycles);
}

} // namespace joinery::cli
