#include "cli/completion_report.hpp"

#include "ac/laws.hpp"
#include "cli/deadline.hpp"
#include "cli/json.hpp"
#include "cli/model_text.hpp"
#include "cli/text.hpp"
#include "cli/trace.hpp"
#include "format/write.hpp"
#include "run/theory.hpp"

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

/// The advice leaves out what has been tried.
std::string failureText(const Result& result, const Settings& settings) {
    const Equation culprit = result.culprit.value_or(Equation());
    const Unorientable tried = settings.unorientable;
    std::string text = "Failed: " + shown(result.signature, culprit) + " cannot be oriented. ";
    if (tried == Unorientable::Ordered)
        return text + "Its direction was given. Try another ordering, or write it with =.";
    std::vector<std::string> advice;
    if (!newSymbolHelps(culprit))
        text += "A new symbol would only rename the problem, since both sides have the same variables. ";
    else if (tried != Unorientable::NewSymbol && tried != Unorientable::Combine)
        advice.emplace_back("--unorientable new-symbol");
    if (advice.empty() && !commutes(culprit) && settings.ordering.kind != OrderKind::Auto)
        advice.emplace_back("another --order");
    advice.emplace_back("--unorientable ordered");
    return text + "Try " + joined(advice, ", or ") + '.';
}

std::string limitText(Limit limit) {
    std::string text = describe(limit).english();
    text[0] = char(std::tolower(text[0]));
    return text;
}

/// One or two sentences on how it ended.
std::string verdictText(const CompletionReport& report) {
    const Result& result = report.solution.result;
    const Signature& signature = result.signature;
    const auto twoWay = std::size_t(std::ranges::count(result.system.rules, true, &Rule::twoWay));
    const std::string size = counted(result.system.rules.size() - twoWay, "rule") +
                             (twoWay > 0 ? " and " + counted(twoWay, "unoriented equation") : "");
    const std::optional<Goal>& goal = report.solution.run.problem().goal;
    const std::string unsettled = report.proving ? " That does not settle this goal." : "";
    if (const auto* disproved = confirmed<certificate::Disproved>(result.verdict))
        return "Disproved: the system is complete, and the goal's sides have different normal forms: " +
               shown(disproved->convergent.system.signature, disproved->normalForms, "≠");
    if (const auto* refuted = confirmed<certificate::Refuted>(result.verdict))
        return "Disproved: the axioms hold in a model with " + counted(refuted->model.size, "element") +
               (refuted->goal.existential ? ", and no instance of the goal does." : ", and the goal does not.");
    if (report.solution.impossible)
        return "Failed: " + shown(signature, result.culprit.value_or(Equation())) +
               " cannot be oriented, and no ordering or new symbol can help: it only permutes variables on which its sides depend. Try --unorientable ordered.";
    switch (result.outcome.status) {
    case Status::Complete:
        return (signature.theory().empty() ? "Complete: " : "Complete modulo AC: ") + size + ", checked." + unsettled;
    case Status::GroundComplete:
        return "Ground-complete: " + size + ", checked." + unsettled;
    case Status::Proved:
        return goal && goal->existential ? "Proved: an instance of " + shown(signature, goal->equation) + " holds."
                                         : "Proved: " + shown(signature, goal.value_or(Goal()).equation);
    case Status::Failed:
        return failureText(result, report.solution.run.settings());
    case Status::Trivial:
        return "Failed: " + shown(signature, result.culprit.value_or(Equation())) +
               " follows, so every term equals every other. No rewrite system can express that.";
    case Status::Limit:
        return "Stopped with " + size + ": " + limitText(result.outcome.limit);
    case Status::Disproved:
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
    std::cout << fmt::format("{:>5}  {:<6} {:<7} {:>6} {:>7} {:>12}  {}\n", "try", "order", "select", "seed", "rules",
                             "work", "end");
    for (std::size_t number = 1; const Attempt& attempt : solution.attempts)
        std::cout << fmt::format("{:>5}  {:<6} {:<7} {:>6} {:>7} {:>12}  {}\n", number++,
                                 nameOf(attempt.settings.ordering.kind), nameOf(attempt.settings.selection),
                                 attempt.settings.seed, attempt.rules, attempt.work, attemptWord(attempt));
    std::cout << '\n';
}

std::vector<SymbolId> newSymbols(const Signature& signature, bool skolems = false) {
    std::vector<SymbolId> symbols = signature.symbols();
    std::erase_if(symbols, [&](SymbolId id) {
        return signature[id].origin == SymbolOrigin::Input ||
               (!skolems && signature[id].origin == SymbolOrigin::Skolem);
    });
    return symbols;
}

void printNewSymbols(const Signature& signature, const Settings& settings) {
    std::vector<std::string> names;
    const std::vector<SymbolId> added = newSymbols(signature);
    // The named terms get the first new symbols.
    const std::size_t named = added.size() < settings.names.size() ? 0 : settings.names.size();
    for (const SymbolId id : added) {
        if (names.size() < named) {
            const Term& term = settings.names[names.size()];
            names.push_back(shown(signature, {Term::apply(id, sharedVariables({term, term})), term}));
        } else {
            names.push_back(signature[id].name + '/' + std::to_string(signature[id].arity));
        }
    }
    if (!names.empty())
        std::cout << "New symbols: " << joined(names)
                  << (named == names.size()
                          ? ".\n"
                          : ". They stand for terms that could not be oriented; --proof gives their definitions.\n");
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

Exit exitOf(const CompletionReport& report) {
    const std::string_view word = statusWord(report.solution.result.outcome.status, report.proving);
    return word == "limit" ? Exit::Unknown : word == "failed" || word == "disproved" ? Exit::No : Exit::Yes;
}

void printAsText(const Arguments& arguments, const Input& input, const CompletionReport& report) {
    const Result& result = report.solution.result;
    const Signature& signature = result.signature;
    printNames(input.problem.signature.theory().empty() || !signature.theory().empty()
                   ? withTheory(input.problem.signature, signature.theory())
                   : input.problem.signature);
    if (arguments.attempts)
        printAttempts(report.solution);
    if (arguments.trace)
        std::cout << joined(traceOf(report.solution.run, spelledHead), "\n") << "\n\n";
    if (report.proof)
        printProof(signature, *report.proof);
    const auto* refuted = confirmed<certificate::Refuted>(result.verdict);
    if (refuted != nullptr) {
        printModel(*refuted);
    } else if (!report.proving || result.outcome.status == Status::Disproved) {
        printRules(result.system.signature, result.system.rules);
        for (const Equation& equation : result.equations)
            std::cout << "Not oriented: " << shown(signature, equation) << '\n';
        printOrdering(result.system.signature, result.system.ordering);
    }
    if (refuted == nullptr)
        printNewSymbols(result.system.signature, report.solution.run.settings());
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
    const RuleSystem& system = result.system;
    std::vector<Rule> rules = system.rules;
    std::erase_if(rules, [](const Rule& rule) { return rule.twoWay; });
    std::vector<std::pair<const Signature*, const Equation*>> equations;
    for (const Rule& rule : system.rules)
        if (rule.twoWay)
            equations.emplace_back(&system.signature, &rule.equation);
    for (const Equation& equation : result.equations)
        equations.emplace_back(&result.signature, &equation);

    Json json(result.signature, input.doubts);
    const bool completeModuloAc =
        result.outcome.status == Status::Complete && !report.proving && !result.signature.theory().empty();
    json.field("status", completeModuloAc ? "complete-modulo-ac" : statusWord(result.outcome.status, report.proving));
    if (exitOf(report) != Exit::Yes)
        json.field("reason", verdictText(report));
    json.over(system.signature, Json::SkolemsAs::Constants, [&] {
        if (result.outcome.status != Status::Proved) {
            json.rules(rules);
            json.objects("equations", equations, [&](auto each) {
                json.over(*each.first, Json::SkolemsAs::Constants, [&] { json.sides(*each.second); });
            });
            json.field("ordering", system.ordering);
        }
        if (const std::vector<SymbolId> added = newSymbols(system.signature, result.outcome.status != Status::Proved);
            !added.empty())
            json.field("new_symbols", added);
    });
    if (result.culprit)
        json.field("culprit", *result.culprit);
    if (const auto* disproved = confirmed<certificate::Disproved>(result.verdict))
        json.over(disproved->convergent.system.signature, Json::SkolemsAs::Variables,
                  [&] { json.field("normal_forms", disproved->normalForms); });
    if (const auto* refuted = confirmed<certificate::Refuted>(result.verdict))
        json.model(refuted->model, refuted->goal);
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
