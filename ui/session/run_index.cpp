#include "session/run_index.hpp"

#include <utility>

namespace joinery::ui {
namespace {

StepId openingOf(const Run& run, StepId birth) {
    StepId first = birth;
    for (; raw(first) > 0; first = StepId(raw(first) - 1)) {
        const Step& before = run[StepId(raw(first) - 1)];
        if (before.equation != run[birth].equation || before.kind == StepKind::Axiom || usesUpRule(before.kind))
            break;
    }
    return first;
}

} // namespace

void RunIndex::update(const Run& run) {
    for (; landmarks_ < run.landmarks().size(); ++landmarks_)
        take(run, run.landmarks()[landmarks_]);
}

void RunIndex::take(const Run& run, StepId id) {
    const Step& step = run[id];
    if (step.kind == StepKind::Compose) {
        latest(step.rule).version = id;
    } else if (makesRule(step.kind)) {
        latest_.push_back(lives_.size());
        beginLife(step.rule, id, id);
        openings_.push_back(openingOf(run, id));
    } else if (usesUpRule(step.kind)) {
        latest(step.rule).end = id;
        deletions_.push_back(id);
    } else if (step.kind == StepKind::Backtrack) {
        backtracks_.push_back(id);
        goBack(run, id);
    }
    if (step.kind == StepKind::Backtrack || (step.kind == StepKind::Order && raw(id) > 0))
        orderingChanges_.push_back(id);
}

void RunIndex::goBack(const Run& run, StepId id) {
    std::vector<StepId> restored(latest_.size() + 1, StepId::None);
    for (const StepId version : run.stateAt(std::size_t(raw(id)) + 1).rules)
        restored[raw(run[version].rule)] = version;
    for (std::uint32_t number = 1; number < restored.size(); ++number) {
        Life& life = latest(RuleId(number));
        if (life.end != StepId::None && restored[number] != StepId::None)
            beginLife(RuleId(number), id, restored[number]);
        else if (restored[number] != StepId::None)
            life.version = restored[number];
        else if (life.end == StepId::None)
            life.end = id;
    }
}

void RunIndex::beginLife(RuleId rule, StepId begin, StepId version) {
    previous_.push_back(std::exchange(latest_[raw(rule) - 1], lives_.size()));
    lives_.push_back({rule, begin, StepId::None, version});
}

const Life* RunIndex::lifeAt(RuleId rule, std::size_t cursor) const {
    if (rule == RuleId::None || raw(rule) > latest_.size())
        return nullptr;
    for (std::size_t at = latest_[raw(rule) - 1];; at = previous_[at]) {
        if (raw(lives_[at].begin) < cursor)
            return &lives_[at];
        if (previous_[at] == at)
            return nullptr;
    }
}

} // namespace joinery::ui
