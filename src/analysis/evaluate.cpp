#include "analysis/evaluate.hpp"

namespace joinery {

Evaluation evaluate(Machine& machine, Rewriter& rewriter, TermView term, const EvaluationLimits& limits,
                    const std::stop_token& stop) {
    Evaluation result = machine.normalise(term, limits, stop);
    try {
        while (rewriter.usesTwoWayRules() && result.end == Evaluation::End::Normal) {
            const auto redex = rewriter.choose(result.normalForm, RedexStrategy::Innermost, stop);
            if (!redex)
                break;
            if (result.steps == limits.steps)
                return {Evaluation::End::StepLimit, {}, result.steps};
            const std::uint64_t steps = result.steps + 1;
            result = machine.normalise(rewriter.contract(result.normalForm, *redex),
                                       {limits.steps - steps, limits.size}, stop);
            result.steps += steps;
        }
    } catch (const Stopped&) {
        return {Evaluation::End::Stopped, {}, result.steps};
    } catch (const LimitReached& reached) {
        return Evaluation::endedBy(reached.limit, result.steps);
    }
    return result;
}

Evaluation evaluate(const RuleSystem& system, TermView term, const EvaluationLimits& limits,
                    const std::stop_token& stop) {
    Machine machine(system);
    Rewriter rewriter(system);
    return evaluate(machine, rewriter, term, limits, stop);
}

} // namespace joinery
