#include "completion/solve.hpp"

#include "ac/laws.hpp"
#include "check/rewriter.hpp"
#include "completion/search.hpp"

#include <algorithm>

namespace joinery {

namespace {

Solution solveAsSet(const Problem& problem, const Settings& settings, Recording recording, const std::stop_token& stop,
                    const std::function<void(const Progress&)>& progress) {
    if (settings.ordering.kind == OrderKind::Auto)
        return search(problem, settings, recording, stop, progress);
    Settings unasked = settings;
    unasked.ask = false;
    Run run(problem, unasked);
    Engine engine(run, recording);
    while (engine.outcome().status == Status::Running && !stop.stop_requested()) {
        engine.advance(stop);
        if (progress)
            progress({0, engine.ruleCount(), engine.statistics().pairsGenerated});
    }
    run.append(engine.takeLog());
    return {engine.result(), std::move(run), {}};
}

/// Whether the rules make each AC symbol a constant function, so that its laws hold without being built in.
bool needsNoTheory(const RuleSystem& system) {
    const Signature& signature = system.signature;
    return !signature.theory().empty() && std::ranges::all_of(signature.theory().symbols(), [&](SymbolId id) {
        return signature[id].ac == Ac::Recognised &&
               variableBound(Rewriter(system).normalForm(commutativity(id).lhs)) == 0;
    });
}

} // namespace

Solution solve(const Problem& problem, const Settings& settings, Recording recording, const std::stop_token& stop,
               const std::function<void(const Progress&)>& progress) {
    constexpr std::uint64_t workForPlainSystem = 50'000'000;
    Solution solution = solveAsSet(problem, settings, recording, stop, progress);
    if (solution.result.outcome.status != Status::Complete || !needsNoTheory(solution.result.system))
        return solution;
    // A plain system is the better answer.
    Settings plain = solution.run.settings();
    plain.plainLaws = true;
    plain.backtrack = settings.backtrack;
    Run run(problem, std::move(plain));
    Engine engine(run, recording);
    engine.advanceTo(workForPlainSystem, stop);
    if (engine.outcome().status != Status::Complete)
        return solution;
    run.append(engine.takeLog());
    return {engine.result(), std::move(run), std::move(solution.attempts)};
}

} // namespace joinery
