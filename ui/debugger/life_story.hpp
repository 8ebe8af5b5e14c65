#pragma once

#include "picture/text.hpp"
#include "run/run.hpp"

namespace joinery::ui {

struct LifeEvent {
    QString heading;
    Ink ink = Ink::Muted;
    StepId step = StepId::None; ///< whose picture shows it
    Text text;
};

struct LifeStory {
    Text rule;
    std::vector<LifeEvent> events;
};

/// Where a rule came from, how it changed, what removed it and what became of it, within the first `steps` steps.
/// The rule must have been born in them.
LifeStory lifeStory(const Run& run, RuleId rule, std::size_t steps);

} // namespace joinery::ui
