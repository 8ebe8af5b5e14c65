#include "cli/completion_report.hpp"

#include "cli/deadline.hpp"
#include "cli/json.hpp"
#include "cli/text.hpp"
#include "cli/trace.hpp"
#include "format/write.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <iostream>

namespace joinery::cli {
namespace {

/// Failing to orient is a definite no for `complete`, but says nothing about a goal. Where every term equals every
/// other, the engine proves the goal.
const char* statusWord(Status status, bool proving) {
    switch (status) {
    case Status::Complete:
        return proving ? "limit" : "complete";
    case Status::GroundComplete:
        return proving ? "limit" : "ground-complete";
    case Status::Proved:
        return "proved";
    case Status::Disproved:
        return "disproved";
    case Status::Failed:
    case Status::Trivial:
        return proving ? "limit" : "failed";
    default:
        return "limit";
    }
}

std::string failureText(const Result& result, const Settings& settings) {
    const Equation culprit = result.culprit.value_or(Equation());
    const std::string text = "Failed: " + shown(result.signature, culprit) + " cannot be oriented. ";
    if (!newSymbolHelps(culprit))
        return text + "A new symbol would only rename the problem, since both sides have the same variables. " +
               (settings.ordering.kind == OrderKind::Auto ? "Try" : "Try another --order, or") +
               " --unorientable ordered.";
    return text + "Try --unorientable new-symbol, or --unorientable ordered.";
}

/// One or two sentences on how it ended.
std::string verdictText(const CompletionReport& report) {
    const Result& result = report.solution.result;
    const Signature& signature = result.signature;
    const auto twoWay = std::size_t(std::ranges::count(result.rules, true, &NumberedRule::twoWay));
    const std::string size = counted(result.rules.size() - twoWay, "rule") +
                             (twoWay > 0 ? " and " + counted(twoWay, "unoriented equation") : "");
    const std::optional<Goal>& goal = report.solution.run.problem().goal;
    const std::string unsettled = report.proving ? " That does not settle this goal." : "";
    switch (result.outcome.status) {
    case Status::Complete:
        return "Complete: " + size + ", checked." + unsettled;
    case Status::GroundComplete:
        return "Ground-complete: " + size + ", checked." + unsettled;
    case Status::Proved:
        return goal && goal->existential ? "Proved: an instance of " + shown(signature, goal->equation) + " holds."
                                         : "Proved: " + shown(signature, goal.value_or(Goal()).equation);
    case Status::Disproved:
        return "Disproved: the system is complete, and the goal's sides have different normal forms" +
               (result.goal ? ": " + shown(signature, *result.goal, "≠") : ".");
    case Status::Failed:
        return failureText(result, report.solution.run.settings());
    case Status::Trivial:
        return "Failed: " + shown(signature, result.culprit.value_or(Equation())) +
               " follows, so every term equals every other. No rewrite system can express that.";
    case Status::TooLarge:
        return "Stopped with " + size + ": a term grew past the size limit.";
    case Status::Undecided:
        return "Stopped with " + size + ": nothing is left to do, but the result could not be established.";
    case Status::Running:
        break;
    }
    return std::string(Deadline::cause()) + " with " + size + ". They follow from the axioms, but may not be complete.";
}

const char* attemptWord(const Attempt& attempt) {
    return attempt.status == Status::Running ? "budget spent" : statusWord(attempt.status, false);
}

void printAttempts(const Solution& solution) {
    if (solution.attempts.empty())
        return;
    std::cout << fmt::format("{:>5}  {:<5} {:<7} {:>6} {:>7} {:>12}  {}\n", "try", "order", "select", "seed", "rules",
                             "work", "end");
    for (std::size_t number = 1; const Attempt& attempt : solution.attempts)
        std::cout << fmt::format("{:>5}  {:<5} {:<7} {:>6} {:>7} {:>12}  {}\n", number++,
                                 nameOf(attempt.settings.ordering.kind), nameOf(attempt.settings.selection),
                                 attempt.settings.seed, attempt.rules, attempt.work, attemptWord(attempt));
    std::cout << '\n';
}

std::vector<SymbolId> newSymbols(const Signature& signature) {
    std::vector<SymbolId> symbols = signature.symbols();
    std::erase_if(symbols, [&](SymbolId id) { return signature[id].origin != SymbolOrigin::Defined; });
    return symbols;
}

void printNewSymbols(const Signature& signature) {
    std::vector<std::string> names;
    for (const SymbolId id : newSymbols(signature))
        names.push_back(signature[id].name + '/' + std::to_string(signature[id].arity));
    if (!names.empty())
        std::cout << "New symbols: " << joined(names)
                  << ". They stand for terms that could not be oriented; --proof gives their definitions.\n";
}

void writeStatistics(Json& json, const Statistics& statistics, double seconds) {
    json.object("stats", [&] {
        json.field("rules_created", statistics.rulesCreated);
        json.field("rules_deleted", statistics.rulesDeleted);
        json.field("pairs_generated", statistics.pairsGenerated);
        json.field("pairs_skipped", statistics.pairsSkipped);
        json.field("pairs_normalised", statistics.pairsNormalised);
        json.field("backtracks", statistics.backtracks);
        json.field("seconds", seconds);
    });
}

void writeAttempts(Json& json, const Solution& solution) {
    json.objects("attempts", solution.attempts, [&](const Attempt& attempt) {
        json.field("order", nameOf(attempt.settings.ordering.kind));
        json.field("select", nameOf(attempt.settings.selection));
        json.field("seed", attempt.settings.seed);
        json.field("status", statusWord(attempt.status, false));
        json.field("rules", attempt.rules);
        json.field("work", attempt.work);
    });
}

} // namespace

RuleSystem systemOf(const Result& result) {
    RuleSystem system{.signature = result.signature, .ordering = result.ordering};
    for (const NumberedRule& rule : result.rules)
        system.rules.push_back({.equation = rule.rule, .number = raw(rule.id), .twoWay = rule.twoWay});
    return system;
}

Exit exitOf(const CompletionReport& report) {
    const std::string_view word = statusWord(report.solution.result.outcome.status, report.proving);
    return word == "limit" ? Exit::Unknown : word == "failed" || word == "disproved" ? Exit::No : Exit::Yes;
}

void printAsText(const Arguments& arguments, const Input& input, const CompletionReport& report) {
    const Result& result = report.solution.result;
    const Signature& signature = result.signature;
    printNames(input.problem.signature);
    if (arguments.attempts)
        printAttempts(report.solution);
    if (arguments.trace)
        std::cout << joined(traceOf(report.solution.run, spelledHead), "\n") << "\n\n";
    if (report.proof)
        printProof(signature, *report.proof);
    if (!report.proving || result.outcome.status == Status::Disproved) {
        printRules(signature, systemOf(result).rules);
        for (const Equation& equation : result.equations)
            std::cout << "Not oriented: " << shown(signature, equation) << '\n';
        printOrdering(signature, result.ordering);
    }
    printNewSymbols(signature);
    const Statistics& statistics = result.statistics;
    std::cout << fmt::format("Work: {} created and {} deleted, {} generated and {} skipped, {:.3f} s\n",
                             counted(statistics.rulesCreated, "rule"), statistics.rulesDeleted,
                             counted(statistics.pairsGenerated, "pair"), statistics.pairsSkipped, report.seconds)
              << verdictText(report) << restingOn(input.doubts) << '\n';
    if (report.elements)
        std::cout << (signature.showsWords() ? "Elements: " : "Normal forms: ") << countText(*report.elements) << '\n';
    std::cout << report.divergence;
}

void printAsJson(const Arguments& arguments, const Input& input, const CompletionReport& report) {
    const Result& result = report.solution.result;
    std::vector<SystemRule> rules = systemOf(result).rules;
    std::vector<Equation> equations;
    for (const SystemRule& rule : rules)
        if (rule.twoWay)
            equations.push_back(rule.equation);
    equations.insert(equations.end(), result.equations.begin(), result.equations.end());
    std::erase_if(rules, [](const SystemRule& rule) { return rule.twoWay; });

    Json json(result.signature, input.doubts);
    json.field("status", statusWord(result.outcome.status, report.proving));
    if (exitOf(report) != Exit::Yes)
        json.field("reason", verdictText(report));
    if (result.outcome.status != Status::Proved) {
        json.rules(rules);
        json.field("equations", equations);
        json.field("ordering", result.ordering);
    }
    if (const std::vector<SymbolId> added = newSymbols(result.signature); !added.empty())
        json.field("new_symbols", added);
    if (result.culprit)
        json.field("culprit", *result.culprit);
    if (result.outcome.status == Status::Disproved && result.goal)
        json.field("normal_forms", *result.goal);
    if (report.elements)
        json.count("elements", *report.elements);
    writeStatistics(json, result.statistics, report.seconds);
    if (arguments.attempts)
        writeAttempts(json, report.solution);
    if (arguments.trace)
        json.field("trace", traceOf(report.solution.run));
    if (report.proof)
        json.proof(*report.proof);
}

} // namespace joinery::cli
