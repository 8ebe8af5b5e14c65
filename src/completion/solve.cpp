#include "completion/solve.hpp"

#include "completion/search.hpp"

namespace joinery {

Solution solve(const Problem& problem, const Settings& settings, Recording recording, const std::stop_token& stop,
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

} // namespace joinery
