#include "ac/flat.hpp"
#include "check/checker.hpp"
#include "completion/loop.hpp"
#include "run/theory.hpp"

#include <algorithm>
#include <utility>

namespace joinery {
namespace {

constexpr std::size_t mostGoalInstances = 20'000;
constexpr std::uint64_t leastTurnOfModels = 2'000'000;

} // namespace

void Engine::Loop::start() {
    const Run& origin = context_.origin;
    const Settings& settings = context_.settings;
    const State state = origin.stateAt(origin.size());
    std::vector<Rule> rules;
    rules.reserve(state.rules.size());
    for (const StepId fact : state.rules)
        rules.push_back(ruleAt(origin, fact));
    // A rule is no larger than those that it reduces, so in this order few are adopted only to be lost.
    std::ranges::stable_sort(rules, {}, [](const Rule& rule) { return rule.equation.lhs.size(); });

    if (const std::optional<Goal>& goal = origin.problem().goal; goal && settings.untilGoal)
        goal_.emplace(context_.signature.theory(), ordered_.groundGoal(*goal));
    orienter_.start(rules);
    if (settings.backtrack && !settings.ask && !ordered_.isOn())
        backtracker_.emplace(origin.problem().axioms.size());
    pairs_.start();
    resetRules({});

    if (OrderingSpec spec = orienter_.spec(); state.ordering == StepId::None || spec != origin.ordering(state.ordering))
        context_.journal.setOrdering(std::move(spec));
    for (const StepId fact : state.equations)
        context_.agenda.push(openEquationOf(origin, fact));
    for (OpenEquation& axiom : context_.journal.addAxioms(origin.problem(), settings.keepOrientation))
        context_.agenda.push(std::move(axiom));
    for (Rule& rule : rules) {
        if (rule.twoWay ? ordered_.canAdopt(rule) && !orienter_.isOrientable(rule.equation)
                        : orienter_.isGreater(rule.equation.lhs, rule.equation.rhs))
            simplifier_.adopt(rule);
        else
            context_.agenda.push(context_.journal.reopen(std::move(rule)));
    }
    watchGoal();
}

void Engine::Loop::resetRules(std::vector<RuleOverlap> shown) {
    context_.otherWork = context_.rewritingWork();
    const Theory& theory = context_.signature.theory();
    context_.rules = theory.empty() ? makeSyntacticRuleBase(context_.signature, ordered_.ordering())
                                    : makeAcRuleBase(theory, context_.settings.criterion);
    context_.agenda = Agenda(context_.settings.selection);
    pairs_.reset(std::move(shown));
    postponed_.clear();
    overlaps_.reset();
    rulesAtLastCheck_.reset();
    rounds_.reset();
    rulesAtNextTryOfRounds_ = 0;
    rulesBeforeLine_ = context_.journal.statistics().rulesCreated;
    if (goal_)
        goal_->reset();
}

bool Engine::Loop::retreat(Retreat why, bool hopeless) {
    if (!backtracker_)
        return false;
    const std::optional<Backtracker::Line> line =
        backtracker_->retreat(why, hopeless, context_.rewritingWork(), context_.journal.statistics().rulesCreated);
    if (!line)
        return false;
    const ChoicePoint& point = *line->point;
    context_.journal.backtrack(point.step, why, point.rules.size());
    resetRules(point.shown);
    symbols_.restore(point.symbols);
    for (const Rule& rule : point.rules)
        simplifier_.install(rule);
    for (const OpenEquation& open : point.equations)
        context_.agenda.push(open);
    orienter_.restore(point.subject, line->choice);
    addRule(point.subject, line->choice.reversed, false);
    return true;
}

void Engine::Loop::giveUp(Limit limit) {
    if (!retreat(Retreat::Failure, true) && !searchModels(ModelSearch::lastChance))
        context_.journal.giveUp(limit);
}

void Engine::Loop::fail(const OpenEquation& culprit) {
    if (retreat(Retreat::Failure, orienter_.isHopeless(culprit)) || searchModels(ModelSearch::lastChance))
        return;
    if (!orienter_.hasTriedAll(culprit))
        return context_.journal.giveUp(Limit::Search);
    culprit_ = culprit.equation;
    context_.journal.fail(culprit.fact);
}

void Engine::Loop::finish() {
    if (!postponed_.empty()) {
        if (!overlaps_.deduce())
            fail(OpenEquation(postponed_.smallest()));
        return;
    }
    orienter_.settleOnRules();
    const Problem& problem = context_.origin.problem();
    const bool refutes = goal_ && !goal_->isExistential();
    certificate::Convergent claim{
        system(refutes || context_.rules->hasTwoWayRules() ? Skolems::With : Skolems::Without)};
    for (Axiom& axiom : axiomsUnder(problem, context_.signature.theory()))
        claim.axioms.push_back(std::move(axiom.equation));
    std::vector<RuleId> ids;
    for (const Rule& rule : claim.system.rules)
        ids.push_back(rule.id);
    const auto [verdict, open] =
        refutes ? check(certificate::Disproved{std::move(claim), problem.goal.value().equation}, context_.stop)
                : check(std::move(claim), context_.stop);
    const std::uint64_t created = context_.journal.statistics().rulesCreated;
    if (!open.empty() && !rounds_ && std::exchange(rulesAtLastCheck_, created) != created) {
        // A criterion relied on a rule that has since gone. The pairs that it skipped are taken up after all.
        for (const OpenPair& pair : open)
            pairs_.takeUpAgain({handleOf(ids[pair.outer], pair.outerReversed),
                                handleOf(ids[pair.inner], pair.innerReversed), pair.position});
    } else if (!goal_ || refutes) {
        context_.journal.conclude(verdict);
    } else if (verdict && goal_->searchInstances(*context_.rules, mostGoalInstances, context_.stop)) {
        watchGoal();
    } else if (!searchModels(ModelSearch::lastChance)) {
        context_.journal.leaveUndecided();
    }
}

void Engine::Loop::watchGoal() {
    if (!goal_ || !goal_->update(*context_.rules, context_.stop))
        return;
    context_.journal.prove(goal_->instance(), goal_->rewrites());
    context_.journal.conclude(checkedProof(StepId::None));
}

bool Engine::Loop::modelsAreDue() const {
    return goal_ && searchesModels_ && ModelSearch::shareOf(context_.work()) >= workOfModels_ + leastTurnOfModels;
}

/// Whether the search has ended the run by the time that it has had so much work in all.
bool Engine::Loop::searchModels(std::uint64_t work) {
    if (!goal_ || !searchesModels_)
        return false;
    if (!models_)
        models_.emplace(context_.origin.problem());
    workOfModels_ = work;
    VerdictPtr model = models_->advanceTo(work, context_.stop);
    if (!model)
        return false;
    refute(std::move(model));
    return true;
}

void Engine::Loop::refute(VerdictPtr model) {
    culprit_.reset();
    context_.journal.conclude(std::move(model));
}

std::vector<Equation> Engine::Loop::unoriented() const {
    constexpr std::size_t few = 8;
    std::vector<Equation> found;
    if (culprit_)
        found.push_back(*culprit_);
    for (const Postponed::Key key : postponed_.smallestKeys(few))
        found.push_back(postponed_[key].equation);
    return found;
}

void Engine::Loop::endTrivially(const OpenEquation& open) {
    Journal& journal = context_.journal;
    if (!goal_) {
        journal.conclude(checkedProof(open.fact), open.fact);
        culprit_ = open.equation;
        return;
    }
    // From x = t, with no x in t, each side of any goal is t.
    const bool reversed = !open.equation.lhs.isVariable();
    const StepId rule = journal.orient(open, reversed, true).fact;
    journal.prove(goal_->instance(), std::vector<Rewrite>{{rule, 0, Side::Left, false}, {rule, 0, Side::Right, false}});
    journal.conclude(checkedProof(StepId::None));
}

/// A proof needs the steps. A run that has not kept them is run again, since it repeats exactly.
VerdictPtr Engine::Loop::checkedProof(StepId collapse) {
    const std::stop_token& stop = context_.stop;
    if (context_.journal.records())
        return check(claimOfProof(context_.journal.continued(context_.origin), collapse, stop), stop).verdict;
    Loop again(context_.origin, Recording::Proof, Models::ByCaller);
    for (; again.context_.journal.outcome().status == Status::Running && again.questions_.open() == nullptr; poll(stop))
        again.advance(stop);
    return again.context_.journal.verdict();
}

RuleSystem Engine::Loop::system(Skolems skolems) const {
    RuleSystem whole{context_.signature,
                     rounds_          ? rounds_->rules()
                     : context_.rules ? context_.rules->all()
                                      : std::vector<Rule>(),
                     orienter_.spec()};
    const Subsignature part = symbolsInForce(whole, symbols_.inForce(), skolems);
    return narrowed(std::move(whole), part);
}

Result Engine::Loop::result() const {
    const Journal& journal = context_.journal;
    const auto* complete = confirmed<certificate::Convergent>(journal.verdict());
    Result result{.outcome = journal.outcome(),
                  .verdict = journal.verdict(),
                  .system = complete != nullptr ? complete->system : system(Skolems::Without),
                  .signature = context_.signature,
                  .culprit = culprit_,
                  .statistics = journal.statistics()};
    if (!context_.rules)
        result.equations = context_.origin.problem().equations();
    if (rounds_)
        result.equations = rounds_->equations();
    for (std::vector<OpenEquation> some : {postponed_.all(), context_.agenda.equations()})
        for (OpenEquation& open : some)
            result.equations.push_back(canonical(context_.signature.theory(), std::move(open.equation)));
    return result;
}

} // namespace joinery
