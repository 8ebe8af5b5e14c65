#include "completion/loop.hpp"

#include "check/proofs.hpp"

#include <algorithm>
#include <utility>

namespace joinery {
namespace {

/// Going back needs a copy of the rules and equations, which is worth its cost only early in a small run.
constexpr std::size_t mostRulesAtChoicePoint = 300;
constexpr std::size_t mostEquationsAtChoicePoint = 500;
/// With more letters, inferring other weights costs far more than the rounds that they might save.
constexpr std::size_t mostLettersWeighedAgain = 6;

} // namespace

void Engine::Loop::advance(const std::stop_token& stop) {
    if (context_.journal.outcome().status != Status::Running || questions_.open() != nullptr)
        return;
    context_.stop = stop;
    try {
        poll(stop);
        doNext();
    } catch (const LimitReached& reached) {
        limit_ = reached.limit;
    } catch (const Stopped&) {
        // Every step in the journal is whole, which is all that a spent engine promises.
    }
}

void Engine::Loop::doNext() {
    Agenda& agenda = context_.agenda;
    if (const std::optional<Limit> limit = std::exchange(limit_, std::nullopt))
        giveUp(*limit);
    else if (!context_.rules)
        start();
    else if (questions_.hasAnswer())
        takeAnswer(questions_.takeAnswer());
    else if (std::optional<OpenEquation> definition = symbols_.nameNext())
        agenda.push(std::move(*definition));
    else if (modelsAreDue())
        searchModels(ModelSearch::shareOf(context_.work()));
    else if (overlaps_.hasRunOut())
        fail(OpenEquation(postponed_.smallest()));
    else if (runsAway())
        retreat(Retreat::Runaway, false);
    else if (rounds_)
        advanceRounds();
    else if (mayStartRounds())
        startRounds();
    else if (pairs_.markingIsDue())
        pairs_.markNextRule(orienter_.ordering());
    else if (pairs_.rescoringIsDue())
        pairs_.rescore();
    else if (const auto key = pairs_.allAreMarked() ? symbols_.due(postponed_) : std::nullopt)
        offerSymbol(postponed_.take(*key));
    else if (agenda.empty())
        finish();
    else if (auto next = agenda.pop(); auto* open = std::get_if<OpenEquation>(&next)) {
        if (simplifier_.simplify(*open))
            orient(std::move(*open));
    } else if (std::optional<OpenEquation> pair = pairs_.takeUp(std::get<OverlapSite>(next)))
        orient(std::move(*pair));
}

bool Engine::Loop::runsAway() const {
    if (!backtracker_ || (rounds_ && context_.settings.ordering.kind == OrderKind::Kbo &&
                          context_.signature.size() > mostLettersWeighedAgain))
        return false;
    return backtracker_->runsAway(context_.rewritingWork(), context_.journal.statistics().rulesCreated);
}

void Engine::Loop::orient(OpenEquation open) {
    const auto& [lhs, rhs] = open.equation;
    if (makesAllTermsEqual(open.equation))
        return endTrivially(open);
    if (isRedundant(open))
        return;
    if (orienter_.isGreater(lhs, rhs))
        return addRule(open, false, false);
    if (orienter_.isGreater(rhs, lhs) && !open.forced)
        return addRule(open, true, false);
    if (ordered_.isOn())
        return open.forced ? fail(open) : addRule(open, false, true);

    std::vector<Choice> choices =
        orienter_.choices(open, context_.settings.ask || keepsChoices() ? Directions::Both : Directions::BestOnly);
    if (choices.empty())
        handleUnorientable(std::move(open));
    else if (context_.settings.ask && choices.front().reversed != choices.back().reversed)
        questions_.askDirection(std::move(open), orienter_.spec(), std::move(choices));
    else
        commit(open, choices);
}

/// Deletes the equation if two-way rules make it needless.
bool Engine::Loop::isRedundant(const OpenEquation& open) {
    return context_.rules->hasTwoWayRules() &&
           (ordered_.removeIfSubsumed(open) ||
            (!orienter_.isOrientable(open.equation) && ordered_.removeIfGroundJoinable(open)));
}

bool Engine::Loop::keepsChoices() const {
    return backtracker_ && backtracker_->hasRoom() && context_.rules->size() <= mostRulesAtChoicePoint &&
           context_.agenda.equationCount() <= mostEquationsAtChoicePoint;
}

void Engine::Loop::commit(const OpenEquation& open, std::span<const Choice> choices) {
    if (choices.size() > 1 && keepsChoices()) {
        ChoicePoint point{StepId(context_.journal.stepCount()),
                          context_.rules->all(),
                          context_.agenda.equations(),
                          open,
                          symbols_.inForce(),
                          pairs_.shown()};
        std::ranges::move(postponed_.all(), std::back_inserter(point.equations));
        backtracker_->addChoices(std::move(point), choices);
    }
    orienter_.extend(open, choices[0]);
    addRule(open, choices[0].reversed, false);
}

void Engine::Loop::addRule(const OpenEquation& open, bool reversed, bool twoWay) {
    simplifier_.add(context_.journal.orient(open, reversed, twoWay));
    watchGoal();
}

void Engine::Loop::handleUnorientable(OpenEquation open) {
    const Unorientable policy = context_.settings.unorientable;
    if (open.forced || policy == Unorientable::Fail) {
        context_.journal.postpone(open);
        fail(open);
    } else if (policy == Unorientable::NewSymbol && newSymbolHelps(open.equation)) {
        offerSymbol(std::move(open));
    } else {
        postponed_.add(std::move(open), policy == Unorientable::Combine);
    }
}

void Engine::Loop::offerSymbol(OpenEquation open) {
    if (context_.settings.ask)
        questions_.askName(std::move(open), orienter_.spec(), symbols_.suggestedName());
    else
        define(std::move(open), symbols_.suggestedName());
}

void Engine::Loop::define(OpenEquation open, const std::string& name) {
    const std::optional<NewSymbols::Definition> definition = symbols_.define(open, name);
    if (!definition)
        return postponed_.add(std::move(open), false);
    context_.agenda.push(std::move(open));
    commit(definition->equation, definition->choices);
}

void Engine::Loop::takeAnswer(Questions::Answer answer) {
    if (const auto* choice = std::get_if<Choice>(&answer.decision))
        commit(answer.subject, std::span(choice, 1));
    else
        define(std::move(answer.subject), std::get<std::string>(answer.decision));
}

void Engine::Loop::limitWork(std::uint64_t more) {
    if (context_.rules)
        context_.rules->limitWork(more);
    if (rounds_)
        rounds_->limitWork(more);
}

std::size_t Engine::Loop::bytes() const {
    return context_.journal.bytes() + context_.agenda.bytes() + (context_.rules ? context_.rules->bytes() : 0) +
           (rounds_ ? rounds_->bytes() : 0);
}

std::size_t Engine::Loop::bulk() const {
    return (rounds_ ? rounds_->cells() : context_.rules ? context_.rules->cells() : 0) + postponed_.cells();
}

} // namespace joinery
