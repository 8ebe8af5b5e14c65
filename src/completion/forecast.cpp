#include "completion/forecast.hpp"

#include "completion/by_hand.hpp"
#include "completion/engine.hpp"
#include "term/stop.hpp"

namespace joinery {

bool Forecast::succeeds() const {
    return status == Status::Complete || status == Status::GroundComplete || status == Status::Proved ||
           status == Status::Disproved;
}

Forecast forecastOf(const Run& run, std::uint64_t budget, const std::stop_token& stop) {
    Engine engine(run, Recording::Off, Models::ByCaller);
    engine.advanceTo(budget, stop);
    poll(stop);
    return {engine.outcome().status, engine.ruleCount()};
}

std::optional<Forecast> forecastAfter(Run run, StepId equation, bool reversed, const std::stop_token& stop) {
    constexpr std::uint64_t budget = 4'000'000;
    const std::variant<LogPtr, Message> made = makeMove(run, {Inference::Orient, equation, {}, reversed}, stop);
    if (!std::holds_alternative<LogPtr>(made))
        return std::nullopt;
    run.append(std::get<LogPtr>(made));
    Settings settings = run.settings();
    settings.ask = false;
    run.setSettings(std::move(settings));
    return forecastOf(run, budget, stop);
}

} // namespace joinery
