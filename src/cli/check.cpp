#include "analysis/closing/closing.hpp"
#include "analysis/confluence.hpp"
#include "cli/certificate_file.hpp"
#include "cli/closure_report.hpp"
#include "cli/commands.hpp"
#include "cli/deadline.hpp"
#include "cli/input.hpp"
#include "cli/json.hpp"
#include "cli/pair_proof.hpp"
#include "cli/text.hpp"
#include "term/summands.hpp"

#include <array>
#include <iostream>

namespace joinery::cli {
namespace {

// In the order of `Confluence`.
constexpr std::array confluenceWords{"confluent", "not-confluent", "unknown"};
constexpr std::array confluenceHeadings{"Confluent: ", "Not confluent: ", "Unknown: "};
constexpr std::array confluenceExits{Exit::Yes, Exit::No, Exit::Unknown};

std::vector<std::uint32_t> pathOf(const RuleSystem& system, const CheckedPair& pair) {
    return pathTo(system.signature.theory(), system.rules[pair.outer].equation.lhs, pair.overlap.position);
}

std::string reasonOf(const ConfluenceReport& report) {
    const Message change = report.closure() != nullptr ? describeChange(*report.closure()) : Message();
    return report.reason.english() + (change.empty() ? "" : ' ' + change.english());
}

void writeConfluence(const RuleSystem& system, const ConfluenceReport& report, std::span<const Doubt> doubts) {
    Json json(system.signature, doubts);
    json.field("status", confluenceWords[raw(report.status())]);
    json.field("reason", reasonOf(report));
    json.objects("pairs", report.pairs, [&](const CheckedPair& pair) {
        json.field("outer", pair.outer + 1);
        json.field("inner", pair.inner + 1);
        json.field("position", pathOf(system, pair));
        json.field("skipped", pair.skipped.has_value());
        if (pair.joinability == Joinability::Unknown)
            json.field("joinable", nullptr);
        else
            json.field("joinable", pair.joinability == Joinability::Joins);
        json.field("peak", pair.overlap.peak);
        json.sides(pair.overlap.pair);
    });
    if (report.hasMorePairs)
        json.field("more_pairs", true);
    if (report.fork() != nullptr)
        json.object("fork", [&] {
            json.field("term", report.fork()->term);
            json.sides(report.fork()->normalForms);
        });
    if (report.closure() != nullptr)
        writeClosure(json, *report.closure());
    else if (report.separation() != nullptr)
        writeSeparation(json, *report.separation());
    else if (report.verdict)
        json.field("theorem", report.fork() != nullptr                                   ? "normal-forms"
                              : report.verdict->as<certificate::Orthogonal>() != nullptr ? "orthogonal"
                                                                                         : "newman");
    if (report.termination)
        json.field("ordering", *report.termination);
}

void printPair(const RuleSystem& system, const CheckedPair& pair) {
    std::vector<std::string> path;
    for (const std::uint32_t argument : pathOf(system, pair))
        path.push_back(std::to_string(argument));
    std::cout << "Rule " << pair.inner + 1 << " in rule " << pair.outer + 1 << " at "
              << (path.empty() ? "the root" : joined(path, ".")) << ": " << shown(system.signature, pair.overlap.pair);
    if (pair.joinability == Joinability::Splits)
        std::cout << "   splits: " << shown(system.signature, pair.normalForms, "≠");
    else
        std::cout << (pair.joinability == Joinability::Joins ? "   joins" : "   not decided");
    if (pair.skipped)
        std::cout << "; skipped because of rule " << pair.skipped->rule + 1;
    std::cout << '\n';
}

void printConfluence(const RuleSystem& system, const ConfluenceReport& report, std::span<const Doubt> doubts) {
    const Signature& signature = system.signature;
    printNames(signature);
    printRules(signature, system.rules);
    if (const certificate::Closed* claim = report.closure()) {
        printClosure(*claim);
        std::cout << "Confluent: " << reasonOf(report) << restingOn(doubts) << '\n';
        return;
    }
    for (const CheckedPair& pair : report.pairs)
        printPair(system, pair);
    if (report.hasMorePairs)
        std::cout << "… and more pairs than can be listed.\n";
    if (!report.pairs.empty())
        std::cout << '\n';
    if (report.termination)
        printTerminationProof(system, *report.termination);
    std::cout << confluenceHeadings[raw(report.status())] << reasonOf(report) << restingOn(doubts) << '\n';
    if (report.separation() != nullptr)
        printSeparation(*report.separation());
    if (report.fork() != nullptr)
        std::cout << "  Term:        " << shown(signature, report.fork()->term) << '\n'
                  << "  Normal form: " << shown(signature, report.fork()->normalForms.lhs) << '\n'
                  << "  Normal form: " << shown(signature, report.fork()->normalForms.rhs) << '\n';
}

} // namespace

Exit runCheck(const Arguments& arguments) {
    const Input input = load(arguments.file, arguments.strategy);
    const RuleSystem system = input.rules();
    const Criterion criterion =
        input.settings.criterion == Criterion::Auto ? Criterion::None : input.settings.criterion;
    const ConfluenceReport report = checkConfluence(system, {criterion}, Deadline(arguments.timeout).token());
    (arguments.json ? writeConfluence : printConfluence)(system, report, input.doubts);
    writeCertificate(arguments, report.verdict);
    return confluenceExits[raw(report.status())];
}

} // namespace joinery::cli
