#include "cli/input.hpp"

#include "format/file.hpp"
#include "format/saved_run.hpp"

#include <iostream>

namespace joinery::cli {
namespace {

std::string shownName(const std::string& file) {
    return file == "-" ? "<stdin>" : file;
}

/// Prints the reader's notes and doubts to standard error.
Input loadProblem(const std::string& file, bool replacesGoal) {
    Input input{.name = shownName(file)};
    if (file != "-" && (isSavedRunFile(file) || file.ends_with(".joinery"))) {
        const SavedRun saved = orRefuse(openRun(file), input.name);
        input.problem = saved.branches[saved.current].run.problem();
        if (Read<Reading> read = readProblem(saved.branches[saved.current].text);
            auto* reading = std::get_if<Reading>(&read))
            input.warn(reading->doubts, input.name);
        return input;
    }
    const std::string bytes =
        orRefuse(file == "-" ? readStandardInput(largestProblemFile) : readFile(file, largestProblemFile), input.name);
    Reading reading = orRefuse(readProblem(bytes, file), input.name);
    if (replacesGoal)
        reading.dropGoal();
    for (const Message& note : reading.notes)
        std::cerr << input.name << ": note: " << note.english() << '\n';
    input.warn(reading.doubts, input.name);
    input.problem = std::move(reading.problem);
    if (!reading.hasIncludes && reading.format != Format::Xml)
        input.text = std::move(reading.text);
    return input;
}

} // namespace

void refuse(const std::string& source, const Message& message) {
    throw Refusal{source + ": " + message.english()};
}

void Input::warn(std::span<const Doubt> more, const std::string& source) {
    for (const Doubt& doubt : more)
        std::cerr << doubts.emplace_back(doubt).describe(source) << '\n';
}

RuleSystem Input::rules(RuleSystem (*rulesOf)(const Problem&)) const {
    if (const std::optional<Message> why = findForeignTheory(problem))
        refuse(name, *why);
    if (const std::optional<Message> fault = findFault(settings.ordering, problem.signature))
        refuse(name, *fault);
    RuleSystem system = rulesOf(problem);
    system.ordering = settings.ordering;
    return system;
}

Input load(const std::string& file, const Flags& flags, const std::optional<std::string>& goal) {
    Input input = loadProblem(file, goal.has_value());
    if (goal) {
        Typed typed = orRefuse(readGoal(input.problem.signature, *goal), "<goal>");
        input.warn(typed.doubts, "<goal>");
        input.problem.goal = std::move(typed.goal);
        input.text.clear();
    }
    std::variant<Settings, FlagError> settings = settingsFrom(input.problem, flags);
    if (const auto* wrong = std::get_if<FlagError>(&settings))
        throw Refusal{wrong->error.describe(wrong->flag)};
    input.settings = std::get<Settings>(std::move(settings));
    return input;
}

} // namespace joinery::cli
