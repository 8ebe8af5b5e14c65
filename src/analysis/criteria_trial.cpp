#include "analysis/criteria_trial.hpp"

#include "completion/engine.hpp"

#include <algorithm>

namespace joinery {

CriterionTrial tryCriterion(const Problem& problem, Settings settings, Criterion criterion,
                            std::chrono::duration<double> allowance, const std::stop_token& stop) {
    using Clock = std::chrono::steady_clock;
    settings.criterion = criterion;
    settings.ask = false;
    const Clock::time_point start = Clock::now();
    Engine engine(Run(problem, std::move(settings)), Recording::Off);
    while (engine.outcome().status == Status::Running && Clock::now() - start < allowance) {
        engine.advance(stop);
        poll(stop);
    }
    const Clock::time_point end = Clock::now();
    const Result result = engine.result();
    return {criterion, result.outcome.status, result.statistics, result.system.equations(), end - start};
}

bool haveSameRules(const CriterionTrial& first, const CriterionTrial& second) {
    const auto spellings = [](const CriterionTrial& trial) {
        std::vector<std::vector<std::int32_t>> result;
        for (const Equation& rule : trial.rules) {
            const Equation renamed = canonical(rule);
            std::vector<std::int32_t>& spelling = result.emplace_back();
            for (const Term* side : {&renamed.lhs, &renamed.rhs})
                for (const Cell cell : side->cells())
                    spelling.push_back(cell.head);
        }
        std::ranges::sort(result);
        return result;
    };
    return spellings(first) == spellings(second);
}

} // namespace joinery
