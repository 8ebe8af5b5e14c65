#include "completion/loop.hpp"

#include "completion/resume.hpp"
#include "rewrite/ground_join.hpp"

#include <algorithm>
#include <array>

namespace joinery {

Engine::Loop::Loop(const Run& run, Recording recording)
    : origin_(run), settings_(effective(run.settings())), signature_(run.signature()), journal_(run, recording),
      agenda_(settings_.selection) {}

void Engine::Loop::start() {
    const State state = origin_.stateAt(origin_.size());
    std::vector<LiveRule> rules;
    for (const StepId fact : state.rules)
        rules.push_back({origin_[fact].rule, fact, origin_.body(fact), origin_.isTwoWay(fact)});
    // A rule is no larger than those that it reduces, so in this order few are adopted only to be lost.
    std::ranges::stable_sort(rules, {}, [](const LiveRule& live) { return live.rule.lhs.size(); });

    setUpGoal();
    guide_.emplace(origin_.problem(), signature_, settings_.ordering.kind, settings_.seed);
    setUpOrdering(rules);
    if (settings_.backtrack && !settings_.ask && !isOrdered())
        backtracker_.emplace(origin_.problem().axioms.size());
    resetRules();

    if (OrderingSpec spec = ordering_->spec();
        state.ordering == StepId::None || spec != origin_.ordering(state.ordering))
        journal_.add({.kind = StepKind::Order}, std::move(spec));
    for (const StepId fact : state.equations)
        agenda_.push(openEquationOf(origin_, fact));
    for (OpenEquation& axiom : journal_.addAxioms(origin_.problem(), settings_.keepOrientation))
        agenda_.push(std::move(axiom));
    for (LiveRule& live : rules)
        adopt(std::move(live));
    watchGoal();
}

void Engine::Loop::setUpGoal() {
    if (!settings_.untilGoal || !origin_.problem().goal)
        return;
    Goal goal = *origin_.problem().goal;
    // Two-way rules decide only between ground terms, so the goal's variables become new constants.
    if (isOrdered() && !goal.existential) {
        const Equation open = skolemised(goal.equation, signature_);
        for (const VariableId variable : variablesOf(Term::apply({}, std::array{open.lhs, open.rhs}))) {
            const Symbol constant{.name = signature_.freshName(signature_.variableName(variable) + "₀"),
                                  .origin = SymbolOrigin::Skolem};
            journal_.addSymbol(constant);
            signature_.add(constant);
        }
        goal.equation = skolemised(goal.equation, signature_);
    }
    goal_.emplace(std::move(goal));
}

void Engine::Loop::setUpOrdering(std::span<const LiveRule> rules) {
    std::vector<Equation> directed;
    for (const LiveRule& live : rules)
        if (!live.twoWay)
            directed.push_back(live.rule);
    if (isOrdered())
        for (const Axiom& axiom : origin_.problem().axioms)
            if (isForced(axiom, settings_.keepOrientation))
                directed.push_back(axiom.equation);
    ordering_ = resumeOrdering(origin_, signature_, directed, stop_);
    if (!isOrdered())
        return;
    OrderingSpec spec = ordering_->spec();
    OrderingSpec total = origin_.orderingAt(origin_.size());
    const bool unchanged = origin_.size() > 0 && total.precedence == spec.precedence;
    if (!unchanged || total.kind != spec.kind || !isGroundTotal(total, signature_) ||
        !settings_.ordering.weights.empty())
        total = guide_->totalised(spec, directed.empty() ? settings_.ordering : spec);
    ordering_ = makeOrdering(total, signature_);
    total_ = makeFixedOrdering(total, signature_);
    least_ = leastConstant(*total_, signature_);
}

void Engine::Loop::resetRules() {
    work_ = rewritingWork();
    rules_ = std::make_unique<RuleBase>(signature_);
    rules_->normaliser().setOrdering(total_.get(), least_);
    unmarked_.clear();
    lastAdopted_ = RuleId(raw(journal_.nextRule()) - 1);
    agenda_ = Agenda(settings_.selection);
    postponed_.clear();
    nameable_.clear();
    postponedFilter_ = {};
    rulesAtLastCheck_.reset();
    if (goal_)
        goal_->reset();
}

/// Takes over a rule of the earlier run, which a user or a sudden stop may have left unreduced.
void Engine::Loop::adopt(LiveRule live) {
    const auto reopen = [&](StepKind kind, std::span<const Rewrite> rewrites) {
        const EquationId id = journal_.newEquation();
        const StepId other = rewrites.empty() ? StepId::None : rewrites[0].rule;
        const Step step{.kind = kind, .premise = live.fact, .other = other, .rule = live.id, .equation = id};
        return OpenEquation{live.rule, journal_.add(step, rewrites), id};
    };
    const std::uint32_t leastMark = least_ ? raw(*least_) + 1 : 0;
    if (live.twoWay ? !isOrdered() || origin_[live.fact].position != leastMark || live.rule.lhs.isVariable() ||
                          isGreater(live.rule.lhs, live.rule.rhs) || isGreater(live.rule.rhs, live.rule.lhs)
                    : !isGreater(live.rule.lhs, live.rule.rhs)) {
        agenda_.push(reopen(StepKind::Reopen, {}));
        return;
    }
    rewrites_.clear();
    if (Term lhs = live.rule.lhs; rules_->normalise(lhs, Side::Left, &rewrites_, stop_)) {
        OpenEquation open = reopen(StepKind::Collapse, std::span(rewrites_).first(1));
        open.equation.lhs = std::move(lhs);
        if (rewrites_.size() > 1)
            journal_.simplify(open, std::span(rewrites_).subspan(1));
        requeue(std::move(open));
        return;
    }
    install(live);
    interreduce(live.id);
    if (!live.twoWay)
        compose(live.id);
}

} // namespace joinery
