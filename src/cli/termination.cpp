// The commands orient and terminate.

#include "analysis/terminate.hpp"
#include "cli/certificate_file.hpp"
#include "cli/commands.hpp"
#include "cli/deadline.hpp"
#include "cli/input.hpp"
#include "cli/json.hpp"
#include "cli/pair_proof.hpp"
#include "cli/text.hpp"
#include "dp/graph.hpp"
#include "order/explanation.hpp"
#include "term/summands.hpp"

#include <array>
#include <iostream>

namespace joinery::cli {
namespace {

// In the order of `Orientability`.
constexpr std::array orientWords{"oriented", "impossible", "limit"};
constexpr std::array terminateWords{"terminating", "nonterminating", "unknown"};
constexpr std::array terminateHeadings{"Terminating: ", "Not terminating: ", "Unknown: "};
constexpr std::array orientExits{Exit::Yes, Exit::No, Exit::Unknown};

void writeDerivation(Json& json, const Theory& theory, std::string_view name, const Derivation* derivation) {
    if (derivation == nullptr)
        return;
    std::vector<Term> terms{derivation->start};
    std::vector<std::size_t> rules;
    for (const Derivation::Link& link : derivation->links) {
        terms.push_back(link.result);
        rules.push_back(link.rule + 1);
    }
    json.object(name, [&] {
        json.field("chain", terms);
        json.field("by", rules);
        json.field("position", pathTo(theory, terms.back(), derivation->recurrence));
    });
}

void writeTermination(const Signature& signature, const Termination& termination, const char* status, double seconds,
                      std::span<const Doubt> doubts) {
    Json json(signature, doubts);
    json.field("status", status);
    if (termination.ordering() != nullptr)
        json.field("ordering", *termination.ordering());
    else
        json.field("reason", termination.reason);
    std::vector<std::size_t> conflict = termination.conflict;
    for (std::size_t& rule : conflict)
        ++rule;
    if (!conflict.empty())
        json.field("conflict", conflict);
    writeDerivation(json, signature.theory(), "loop", termination.loop());
    writeDerivation(json, signature.theory(), "self_embedding",
                    termination.selfEmbedding ? &*termination.selfEmbedding : nullptr);
    if (termination.unfinished)
        json.object("unfinished", [&] { writePairProof(json, signature, *termination.unfinished); });
    json.object("stats", [&] { json.field("seconds", seconds); });
}

void printDerivation(const Signature& signature, const char* heading, const Derivation* derivation) {
    if (derivation == nullptr)
        return;
    std::cout << heading << "\n      " << shown(signature, derivation->start) << '\n';
    for (const Derivation::Link& link : derivation->links)
        std::cout << "    → " << shown(signature, link.result) << "   by " << link.rule + 1 << '\n';
}

void printExplanation(const Explanation& explanation) {
    for (std::vector<std::pair<std::size_t, std::size_t>> pending{{0, 0}}; !pending.empty();) {
        const auto [at, depth] = pending.back();
        pending.pop_back();
        const Reason& reason = explanation.reasons[at];
        std::cout << std::string(2 * depth, ' ') << reason.claim << "   " << reason.message.english() << '\n';
        for (auto child = reason.children.rbegin(); child != reason.children.rend(); ++child)
            pending.emplace_back(*child, depth + 1);
    }
    std::cout << '\n';
}

void printTermination(const RuleSystem& system, const Termination& termination, bool explain,
                      std::span<const Doubt> doubts) {
    const Signature& signature = system.signature;
    printNames(signature);
    printRules(signature, system.rules);
    if (termination.ordering() != nullptr) {
        for (const Rule& rule : explain ? std::span(system.rules) : std::span<const Rule>())
            printExplanation(explainGreater(*termination.ordering(), signature, rule.equation.lhs, rule.equation.rhs));
        printOrdering(signature, *termination.ordering());
        std::cout << "Oriented: every rule decreases, so the rules terminate." << restingOn(doubts) << '\n';
        return;
    }
    if (termination.families.size() > 1 || system.ordering.kind == OrderKind::Auto)
        for (const FamilyVerdict& family : termination.families)
            std::cout << nameOf(family.kind) << ": " << family.reason.english() << '\n';
    if (!termination.conflict.empty()) {
        std::vector<Rule> conflict;
        for (const std::size_t rule : termination.conflict)
            conflict.push_back(system.rules[rule]);
        std::cout << (conflict.size() == 1 ? "This rule cannot be oriented:\n"
                                           : "These rules cannot be oriented together, though any fewer can:\n");
        printRules(signature, conflict);
    }
    printDerivation(signature,
                    "The rules do not terminate, since this ends in an instance of its start:", termination.loop());
    printDerivation(signature, "Warning: this ends in a term that embeds its start, so the rules may not terminate:",
                    termination.selfEmbedding ? &*termination.selfEmbedding : nullptr);
    std::cout << (termination.status == Orientability::Impossible ? "Impossible: " : "Not found: ")
              << termination.reason.english() << restingOn(doubts) << '\n';
}

void printDecision(const RuleSystem& system, const Termination& termination, std::span<const Doubt> doubts) {
    const Signature& signature = system.signature;
    printNames(signature);
    printRules(signature, system.rules);
    const OrderingSpec* ordering = termination.ordering();
    std::string reason = termination.reason.english();
    if (const SharedProof& proof = ordering != nullptr ? ordering->proof : termination.unfinished) {
        printPairProof(signature, *proof, system.rules);
        if (ordering != nullptr)
            reason = rulesLeft(*proof).empty() ? "every rule is removed." : "no cycle is left in the dependency graph.";
    } else if (ordering != nullptr) {
        printOrdering(signature, *ordering);
        reason = "every rule decreases.";
    }
    printDerivation(signature, "This ends in an instance of its start:", termination.loop());
    std::cout << terminateHeadings[raw(termination.status)] << reason << restingOn(doubts) << '\n';
}

RuleSystem rulesWithoutConditions(const Input& input) {
    RuleSystem system = input.rules();
    for (const Rule& rule : system.rules)
        if (!rule.conditions.empty())
            throw Refusal{input.name + ": Rule " + std::to_string(rule.number()) +
                          " is a conditional rule. Only rules without conditions can be oriented."};
    return system;
}

} // namespace

Exit runOrient(const Arguments& arguments) {
    const Input input = load(arguments.file, arguments.strategy);
    const RuleSystem system = rulesWithoutConditions(input);
    if (system.ordering.kind == OrderKind::Dp && arguments.strategy.contains("order"))
        throw Refusal{input.name + ": Dependency pairs give no ordering. Use 'terminate', or choose another --order."};
    const Deadline deadline(arguments.timeout);
    const Termination termination = orient(system.signature, system.equations(), system.ordering, deadline.token());
    if (arguments.json)
        writeTermination(system.signature, termination, orientWords[raw(termination.status)], deadline.elapsed(),
                         input.doubts);
    else
        printTermination(system, termination, arguments.explain, input.doubts);
    writeCertificate(arguments, termination.verdict);
    return orientExits[raw(termination.status)];
}

Exit runTerminate(const Arguments& arguments) {
    const Input input = load(arguments.file, arguments.strategy);
    const RuleSystem system = rulesWithoutConditions(input);
    const Deadline deadline(arguments.timeout);
    const Termination termination =
        decideTermination(system.signature, system.equations(), system.ordering, deadline.token());
    if (arguments.json)
        writeTermination(system.signature, termination, terminateWords[raw(termination.status)], deadline.elapsed(),
                         input.doubts);
    else
        printDecision(system, termination, input.doubts);
    writeCertificate(arguments, termination.verdict);
    return orientExits[raw(termination.status)];
}

} // namespace joinery::cli
