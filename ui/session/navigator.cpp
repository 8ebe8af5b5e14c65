#include "session/navigator.hpp"

#include "picture/text.hpp"
#include "session/fact_selection.hpp"
#include "session/runs.hpp"

namespace joinery::ui {

QString viewLink(View view) {
    return makeLink("view", raw(view));
}

bool Navigator::follow(const QString& link) {
    if (const std::optional<RuleId> rule = linkedRule(link)) {
        selection_.selectRule(*rule);
        reveal(View::Story);
        return true;
    }
    if (const std::optional<StepId> step = linkedStep(link)) {
        runs_.goTo(*step);
        reveal(View::Step, "itself");
        return true;
    }
    if (const std::optional<std::uint64_t> view = linkNumber(link, "view")) {
        reveal(View(*view));
        return true;
    }
    return false;
}

} // namespace joinery::ui
