#include "analysis/implication.hpp"
#include "cli/commands.hpp"
#include "cli/deadline.hpp"
#include "cli/input.hpp"
#include "cli/json.hpp"
#include "cli/text.hpp"
#include "term/unifier.hpp"

#include <iostream>

namespace joinery::cli {
namespace {

template <class Work>
Exit withinLimits(const Arguments& arguments, std::span<const Doubt> doubts, Work work) {
    const Deadline deadline(arguments.timeout);
    std::string reason;
    try {
        work(deadline.token());
        return Exit::Yes;
    } catch (const Stopped&) {
        reason = std::string(Deadline::cause()) + " before an answer was found.";
    } catch (const LimitReached& reached) {
        reason = describe(reached.limit).english();
    }
    if (arguments.json) {
        const Signature none;
        Json json(none, doubts);
        json.field("status", "limit");
        json.field("reason", reason);
    } else {
        std::cout << reason << '\n';
    }
    return Exit::Unknown;
}

void writeImplication(Json& json, std::string_view name, const Implication& implication) {
    json.object(name, [&] {
        json.field("weak", implication.weak);
        json.field("strong", implication.strong);
        if (const std::optional<ImplicationWitness>& witness = implication.witness)
            json.object("witness", [&] {
                json.field("id", witness->number);
                json.sides(witness->rule);
                json.field("normal_forms", witness->normalForms);
            });
    });
}

void printImplication(const Signature& signature, const std::string& from, const std::string& to,
                      const Implication& implication, std::span<const Doubt> doubts) {
    std::cout << from
              << (implication.strong ? " strongly implies "
                  : implication.weak ? " weakly, but not strongly, implies "
                                     : " does not imply ")
              << to << '.' << restingOn(doubts) << '\n';
    if (const std::optional<ImplicationWitness>& witness = implication.witness)
        std::cout << "  Witness: rule " << witness->number << " of " << to << ", "
                  << shown(signature, witness->rule, "→") << "\n  In " << from << ", "
                  << (implication.weak
                          ? "its left side is a normal form."
                          : "its sides have the normal forms " + shown(signature, witness->normalForms, "and") + '.')
                  << '\n';
}

} // namespace

Exit runCompare(const Arguments& arguments) {
    const Input first = load(arguments.file, {});
    const Input second = load(arguments.second.value_or(""), {});
    std::vector<Doubt> doubts = first.doubts;
    doubts.insert(doubts.end(), second.doubts.begin(), second.doubts.end());
    return withinLimits(arguments, doubts, [&](const std::stop_token& stop) {
        const auto answer = compareSystems(first.rules(), second.rules(), stop);
        if (const auto* refused = std::get_if<ComparisonRefusal>(&answer))
            refuse((refused->kind == ComparisonRefusal::Kind::FirstNotConvergent ? first : second).name,
                   refused->reason);
        const auto& [signature, forwards, backwards] = std::get<SystemComparison>(answer);
        if (arguments.json) {
            Json json(signature, doubts);
            json.field("status", "compared");
            writeImplication(json, "first_implies_second", forwards);
            writeImplication(json, "second_implies_first", backwards);
        } else {
            printNames(signature);
            printImplication(signature, first.name, second.name, forwards, doubts);
            printImplication(signature, second.name, first.name, backwards, doubts);
        }
    });
}

Exit runReduce(const Arguments& arguments) {
    const Input input = load(arguments.file, arguments.strategy);
    return withinLimits(arguments, input.doubts, [&](const std::stop_token& stop) {
        const std::variant<RuleSystem, Message> answer = irreducibleEquivalent(input.rules(), stop);
        if (const auto* why = std::get_if<Message>(&answer))
            refuse(input.name, *why);
        const auto& system = std::get<RuleSystem>(answer);
        if (arguments.json) {
            Json json(system.signature, input.doubts);
            json.field("status", "reduced");
            json.rules(system.rules);
        } else {
            printNames(system.signature);
            printRules(system.signature, system.rules);
            std::cout << "Reduced: " << counted(system.rules.size(), "rule") << " of " << input.problem.axioms.size()
                      << ", with the same normal forms." << restingOn(input.doubts) << '\n';
        }
    });
}

} // namespace joinery::cli
