#pragma once

#include "completion/engine.hpp"
#include "format/read.hpp"
#include "teaching/examples.hpp"

#include <algorithm>
#include <stdexcept>

namespace joinery::test {

inline ui::Example exampleNamed(const QString& id) {
    const std::vector<ui::Example> all = ui::examples();
    const auto found = std::ranges::find(all, id, &ui::Example::id);
    if (found == all.end())
        throw std::invalid_argument("no example " + id.toStdString());
    return *found;
}

inline Problem problemIn(const QString& text) {
    const Read<Reading> read = readProblem(text.toStdString());
    if (const auto* error = std::get_if<ReadError>(&read))
        throw std::invalid_argument(error->describe("problem"));
    return std::get<Reading>(read).problem;
}

/// The recorded run, to its end or until it has made that many rules.
inline Run recordedRun(const Problem& problem, const Settings& settings, std::uint64_t mostRules = 400) {
    Run run(problem, settings);
    Engine engine(run, Recording::Full);
    while (engine.outcome().status == Status::Running && engine.statistics().rulesCreated < mostRules)
        engine.advance({});
    run.append(engine.takeLog());
    return run;
}

/// As the window runs it.
inline Run exampleRun(const QString& id, std::uint64_t mostRules = 400) {
    const ui::Example example = exampleNamed(id);
    const Problem problem = problemIn(example.text());
    Settings settings = problem.settings;
    if (example.activity == ui::Activity::Prove) {
        settings.untilGoal = true;
        settings.unorientable = Unorientable::Ordered;
    }
    return recordedRun(problem, settings, mostRules);
}

/// The first step of the kind, or none.
inline StepId firstStep(const Run& run, StepKind kind) {
    for (std::size_t at = 0; at < run.size(); ++at)
        if (run[StepId(at)].kind == kind)
            return StepId(at);
    return StepId::None;
}

} // namespace joinery::test
