#pragma once

// The experiment that Steele's thesis proposes: the same completion under each critical-pair criterion.

#include "run/run.hpp"
#include "term/stop.hpp"

#include <array>
#include <chrono>

namespace joinery {

inline constexpr std::array triedCriteria{Criterion::None, Criterion::Blocked, Criterion::Connected, Criterion::Prime,
                                          Criterion::General};

struct CriterionTrial {
    Criterion criterion = Criterion::None;
    Status status = Status::Running; ///< `Running` if its time ran out
    Statistics statistics;
    std::vector<Equation> rules;
    std::chrono::duration<double> time{};
};

/// `refusal` (completion/engine.hpp) must have passed the settings. Throws `Stopped`.
CriterionTrial tryCriterion(const Problem& problem, Settings settings, Criterion criterion,
                            std::chrono::duration<double> allowance, const std::stop_token& stop = {});

/// Whether both have the same rules, up to their order and the names of variables.
bool haveSameRules(const CriterionTrial& first, const CriterionTrial& second);

} // namespace joinery
