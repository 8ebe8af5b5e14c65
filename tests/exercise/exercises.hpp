#pragma once

#include "completion/by_hand.hpp"
#include "exercise/marking.hpp"

#include <array>
#include <stdexcept>

namespace joinery::test {

inline std::filesystem::path shippedExercises() {
    return std::filesystem::path(JOINERY_SOURCE_DIR) / "resources/exercises";
}

inline Exercise acceptedExercise(Read<Exercise> read) {
    if (const auto* error = std::get_if<ReadError>(&read))
        throw std::runtime_error(error->describe("exercise"));
    return std::get<Exercise>(std::move(read));
}

inline Exercise shipped(const std::string& name) {
    return acceptedExercise(readExerciseFile(shippedExercises() / (name + ".exercise")));
}

/// The lines of the problem are separated by ` ;; `.
inline Exercise exerciseOf(const std::string& task, std::string problem = "") {
    for (std::size_t at = 0; (at = problem.find(" ;; ")) != std::string::npos;)
        problem.replace(at, 4, "\n  ");
    return acceptedExercise(readExercise("title: T\nproblem: " + problem + "\ntask: " + task));
}

/// The grade, and then each remark with its place.
inline std::string summaryOf(const Marking& marking) {
    std::string text = std::array{"right", "wrong", "unreadable", "unknown"}.at(raw(marking.grade));
    for (const auto& [message, place] : marking.remarks)
        text += (place.line == 0 ? " " : " " + std::to_string(place.line) + ':' + std::to_string(place.column) + ' ') +
                message.english();
    return text;
}

inline Run openedRun(const Problem& problem) {
    Run run(problem, problem.settings);
    run.append(openingSteps(run));
    return run;
}

/// Whether the move applies.
inline bool tryMove(Run& run, Inference inference, StepId subject, bool reversed = false) {
    const auto made = makeMove(run, {.inference = inference, .subject = subject, .reversed = reversed}, {});
    if (const auto* log = std::get_if<LogPtr>(&made))
        run.append(*log);
    return std::holds_alternative<LogPtr>(made);
}

/// Simplifies, deletes and orients until no equation is left.
inline void settleEquations(Run& run) {
    while (!run.stateAt(run.size()).equations.empty()) {
        const StepId first = run.stateAt(run.size()).equations[0];
        if (!tryMove(run, Inference::Simplify, first) && !tryMove(run, Inference::Delete, first) &&
            !tryMove(run, Inference::Orient, first) && !tryMove(run, Inference::Orient, first, true))
            throw std::runtime_error("no move applies");
    }
}

/// Deduces the overlaps of one rule after another.
inline Run completedByHand(const Problem& problem) {
    Run run = openedRun(problem);
    settleEquations(run);
    for (std::size_t at = 0; at < run.stateAt(run.size()).rules.size(); ++at) {
        tryMove(run, Inference::Deduce, run.stateAt(run.size()).rules[at]);
        settleEquations(run);
    }
    return run;
}

} // namespace joinery::test
