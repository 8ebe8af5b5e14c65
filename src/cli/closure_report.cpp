#include "cli/closure_report.hpp"

#include "analysis/confluence.hpp"
#include "check/joins.hpp"
#include "check/separation.hpp"
#include "cli/pair_proof.hpp"
#include "cli/text.hpp"

#include <array>
#include <iostream>

namespace joinery::cli {
namespace {

// In the order of `Closure`, of `Separated::Ground` and of `Join::Stride`.
constexpr std::array closureWords{"parallel-closed", "strongly-closed", "development-closed", "decreasing-diagrams",
                                  "newman"};
constexpr std::array groundWords{"caps", "finite-reducts", "ordered-model"};
constexpr std::array strideWords{"steps", "parallel step", "multistep"};

std::string wayText(const RuleSystem& system, const Term& start, std::span<const Derivation::Link> links) {
    std::string text = shown(system.signature, start);
    for (const Derivation::Link& link : links)
        text += " →[" + std::to_string(system.rules[link.rule].number()) + "] " + shown(system.signature, link.result);
    return text;
}

void printJoin(const RuleSystem& system, const Join& join) {
    std::cout << "    " << wayText(system, join.top.lhs, join.left) << "\n    "
              << wayText(system, join.top.rhs, join.right);
    if (join.stride != Join::Stride::Steps && join.top.rhs != endsOf(join).lhs)
        std::cout << " →[" << strideWords[raw(join.stride)] << "] " << shown(system.signature, endsOf(join).lhs);
    std::cout << '\n';
}

void writeJoin(Json& json, const RuleSystem& system, const Join& join) {
    json.sides(join.top);
    for (const auto& [name, links] : {std::pair("left", &join.left), std::pair("right", &join.right)})
        json.objects(name, *links, [&](const Derivation::Link& link) {
            json.field("by", system.rules[link.rule].number());
            json.field("term", link.result);
        });
}

} // namespace

void printClosure(const certificate::Closed& claim) {
    const RuleSystem changed = changedSystem(claim);
    const Signature& signature = changed.signature;
    for (const Join& join : claim.added)
        std::cout << "Added: " << wayText(claim.system, join.top.lhs, join.left) << '\n';
    for (const Join& join : claim.dropped) {
        std::cout << "Dropped: " << shown(signature, join.top, "→") << ", whose sides join by the others:\n";
        printJoin(changed, join);
    }
    if (!claim.added.empty() || !claim.dropped.empty()) {
        std::cout << "\nThe rules are confluent if these are:\n";
        printRules(signature, changed.rules);
    }
    std::vector<std::string> labels;
    for (std::size_t rule = 0; rule < claim.labels.size(); ++rule)
        labels.push_back("rule " + std::to_string(changed.rules[rule].number()) + " ↦ " +
                         std::to_string(claim.labels[rule]));
    if (!labels.empty())
        std::cout << "Labels: " << joined(labels) << "\n\n";
    for (std::size_t number = 0; const CheckedPair& pair : closedPairs(claim)) {
        const std::vector<Join>& joins = claim.joins[number++];
        if (pair.overlap.pair.lhs == pair.overlap.pair.rhs)
            continue;
        std::cout << "Rule " << changed.rules[pair.inner].number() << " in rule " << changed.rules[pair.outer].number()
                  << ", from " << shown(signature, pair.overlap.peak) << ":\n";
        printJoin(changed, joins[0]);
        if (joins.size() > 1 && joins[0].left.size() > 1) {
            std::cout << "  and:\n";
            printJoin(changed, joins[1]);
        }
    }
    std::cout << '\n';
    if (claim.theorem == Closure::Terminating)
        printTerminationProof(changed, claim.termination);
    else if (claim.termination.proof)
        printRuleRemovals(signature, *claim.termination.proof, changed.rules);
}

void writeClosure(Json& json, const certificate::Closed& claim) {
    const RuleSystem changed = changedSystem(claim);
    json.field("theorem", closureWords[raw(claim.theorem)]);
    json.object("closure", [&] {
        json.rules(changed.rules);
        json.objects("added", claim.added, [&](const Join& join) { writeJoin(json, claim.system, join); });
        json.objects("dropped", claim.dropped, [&](const Join& join) { writeJoin(json, changed, join); });
        if (claim.theorem == Closure::Labelling)
            json.field("labels", claim.labels);
        if (claim.theorem == Closure::Terminating)
            json.field("ordering", claim.termination);
        std::size_t number = 0;
        json.objects("pairs", closedPairs(claim), [&](const CheckedPair& pair) {
            json.field("outer", changed.rules[pair.outer].number());
            json.field("inner", changed.rules[pair.inner].number());
            json.objects("joins", claim.joins[number++], [&](const Join& join) { writeJoin(json, changed, join); });
        });
    });
}

void printSeparation(const certificate::Separated& claim) {
    printJoin(claim.system, claim.fork);
    const Model& model = claim.model;
    if (claim.ground != certificate::Separated::Ground::Model)
        return;
    std::vector<std::string> order;
    for (const auto& [lower, upper] : strictPairsOf(claim))
        order.push_back(std::to_string(lower) + " < " + std::to_string(upper));
    std::cout << "  Order: " << joined(order) << '\n';
    for (const auto& [symbol, table] : model.tables) {
        std::vector<std::string> entries;
        for (Lookup lookup{0, symbol, std::vector<Element>(claim.system.signature[symbol].arity)};
             const Element value : table) {
            entries.push_back(lookupText(claim.system.signature, lookup) + " = " + std::to_string(value));
            nextTuple(lookup.arguments, model.size);
        }
        std::cout << "  " << joined(entries) << '\n';
    }
    const Equation ends = endsOf(claim.fork);
    std::cout << "  The ends have the values " << valuesIn(model, ends.lhs)[0] << " and "
              << valuesIn(model, ends.rhs)[0];
    for (const VariableId variable : variablesOf(ends))
        std::cout << ", with " << claim.system.signature.variableName(variable) << " = "
                  << model.assignment[raw(variable)];
    std::cout << ".\n";
}

void writeSeparation(Json& json, const certificate::Separated& claim) {
    json.field("theorem", groundWords[raw(claim.ground)]);
    json.object("fork", [&] {
        json.field("term", claim.fork.top.lhs);
        writeJoin(json, claim.system, {endsOf(claim.fork), claim.fork.left, claim.fork.right});
        if (claim.ground != certificate::Separated::Ground::Model)
            return;
        json.model(claim.model, {endsOf(claim.fork)});
        json.objects("order", strictPairsOf(claim), [&](std::pair<Element, Element> pair) {
            json.field("below", pair.first);
            json.field("above", pair.second);
        });
    });
}

} // namespace joinery::cli
