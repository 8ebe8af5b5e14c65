#pragma once

#include "analysis/machine.hpp"
#include "check/rewriter.hpp"

namespace joinery {

/// The normal form by the compiled rules, and by two-way rules where those leave off. It never throws at a limit or a
/// stop: the result says how it ended.
Evaluation evaluate(Machine& machine, Rewriter& rewriter, TermView term, const EvaluationLimits& limits = {},
                    const std::stop_token& stop = {});
Evaluation evaluate(const RuleSystem& system, TermView term, const EvaluationLimits& limits = {},
                    const std::stop_token& stop = {});

} // namespace joinery
