#include "completion/loop.hpp"

#include "run/checker.hpp"

#include <algorithm>
#include <utility>

namespace joinery {
namespace {

constexpr std::size_t mostGoalInstances = 20'000;

} // namespace

void Engine::Loop::advance(const std::stop_token& stop) {
    if (journal_.outcome().status != Status::Running || question() != nullptr)
        return;
    stop_ = stop;
    try {
        poll(stop);
        doNext();
    } catch (const TermTooLarge&) {
        overgrown_ = true;
    } catch (const Stopped&) {
        // Every step in the journal is whole, which is all that a spent engine promises.
    }
}

void Engine::Loop::doNext() {
    if (std::exchange(overgrown_, false))
        giveUpLine();
    else if (!rules_)
        start();
    else if (asked_)
        takeAnswer();
    else if (backtracker_ && backtracker_->runsAway(rewritingWork(), journal_.statistics().rulesCreated))
        retreat(Retreat::Runaway, false);
    else if (markingIsDue())
        markNextRule();
    else if (rescoringIsDue())
        rescore();
    else if (const auto key = dueForSymbol())
        offerSymbol(takePostponed(*key));
    else if (agenda_.empty())
        finish();
    else if (auto next = agenda_.pop(); const auto* site = std::get_if<OverlapSite>(&next))
        handlePair(*site);
    else if (auto& open = std::get<OpenEquation>(next); simplify(open))
        orient(std::move(open));
}

void Engine::Loop::giveUpLine() {
    if (!retreat(Retreat::Failure, true))
        journal_.end(Status::TooLarge);
}

bool Engine::Loop::markingIsDue() const {
    if (unmarked_.empty())
        return false;
    return agenda_.empty() || settings_.selection != Selection::Marked;
}

std::vector<Rewrite>* Engine::Loop::trace() {
    rewrites_.clear();
    return journal_.records() ? &rewrites_ : nullptr;
}

void Engine::Loop::finish() {
    if (!postponed_.empty()) {
        const auto size = [](const auto& entry) {
            return entry.second.equation.lhs.size() + entry.second.equation.rhs.size();
        };
        fail(OpenEquation(std::ranges::min_element(postponed_, {}, size)->second));
        return;
    }
    const std::vector<LiveRule> live = rules_->all();
    std::vector<ClaimedRule> claimed;
    claimed.reserve(live.size());
    for (const LiveRule& rule : live)
        claimed.push_back({rule.rule, rule.twoWay});
    const Verdict verdict = checkComplete(signature_, origin_.problem().equations(), claimed, ordering_->spec(), stop_);
    const std::uint64_t created = journal_.statistics().rulesCreated;
    if (verdict.open.empty() || std::exchange(rulesAtLastCheck_, created) == created) {
        conclude(verdict.status);
        return;
    }
    // A criterion relied on a rule that has since gone. The pairs that it skipped are taken up after all.
    for (const OpenPair& pair : verdict.open)
        agenda_.push({handleOf(live[pair.outer].id, pair.outerReversed),
                      handleOf(live[pair.inner].id, pair.innerReversed), pair.position},
                     0);
}

void Engine::Loop::conclude(Status status) {
    if (!goal_ || status == Status::Undecided) {
        journal_.end(status);
    } else if (!goal_->isExistential()) {
        journal_.end(Status::Disproved);
    } else if (goal_->searchInstances(*rules_, mostGoalInstances, stop_)) {
        watchGoal();
    } else {
        journal_.end(Status::Undecided);
    }
}

void Engine::Loop::fail(const OpenEquation& culprit) {
    const OrderingPtr undecided = makeOrdering(settings_.ordering, signature_);
    if (retreat(Retreat::Failure, guide_->choices(*undecided, culprit, stop_).empty()))
        return;
    culprit_ = culprit.equation;
    journal_.end(Status::Failed, culprit.fact);
}

bool Engine::Loop::retreat(Retreat why, bool hopeless) {
    if (!backtracker_)
        return false;
    auto line = backtracker_->retreat(why, hopeless, rewritingWork(), journal_.statistics().rulesCreated);
    if (!line)
        return false;
    const ChoicePoint& point = *line->point;
    ++journal_.statistics().backtracks;
    journal_.setRules(point.rules.size());
    journal_.setWaiting(0);
    journal_.add({.kind = StepKind::Backtrack, .retreat = why, .premise = point.step});
    resetRules();
    for (const LiveRule& live : point.rules)
        install(live);
    for (const OpenEquation& open : point.equations)
        agenda_.push(open);
    if (signature_.size() > origin_.problem().signature.size())
        if (OrderingPtr widened = line->choice.ordering->widened(signature_, stop_))
            line->choice.ordering = std::move(widened);
    extendOrdering(point.subject, line->choice);
    addRule(point.subject, line->choice.reversed, false);
    return true;
}

void Engine::Loop::watchGoal() {
    if (!goal_ || !goal_->update(*rules_, stop_))
        return;
    journal_.add({.kind = StepKind::Prove}, goal_->instance(), goal_->rewrites());
    journal_.end(Status::Proved);
}

void Engine::Loop::endTrivially(const OpenEquation& open) {
    if (!goal_) {
        culprit_ = open.equation;
        journal_.end(Status::Trivial, open.fact);
        return;
    }
    // From x = t, with no x in t, each side of any goal is t.
    const bool reversed = !open.equation.lhs.isVariable();
    const StepId rule = journal_.add({.kind = StepKind::Keep,
                                      .reversed = reversed,
                                      .premise = open.fact,
                                      .rule = journal_.newRule(),
                                      .equation = open.id},
                                     canonical(reversed ? open.equation.reversed() : open.equation));
    const std::vector<Rewrite> rewrites{{rule, 0, Side::Left, false}, {rule, 0, Side::Right, false}};
    journal_.add({.kind = StepKind::Prove}, goal_->instance(), rewrites);
    journal_.end(Status::Proved);
}

void Engine::Loop::limitWork(std::uint64_t more) {
    if (rules_)
        rules_->normaliser().limitWork(more);
}

std::size_t Engine::Loop::bulk() const {
    std::size_t total = rules_ ? rules_->cells() : 0;
    for (const auto& [key, open] : postponed_)
        total += open.equation.lhs.size() + open.equation.rhs.size();
    return total;
}

Result Engine::Loop::result() const {
    Result result{.outcome = journal_.outcome(), .signature = signature_, .culprit = culprit_};
    result.ordering = ordering();
    result.statistics = journal_.statistics();
    if (!rules_) {
        result.equations = origin_.problem().equations();
        return result;
    }
    for (LiveRule& live : rules_->all())
        result.rules.push_back({live.id, std::move(live.rule), live.twoWay});
    for (const auto& [number, open] : postponed_)
        result.equations.push_back(canonical(open.equation));
    for (OpenEquation& open : agenda_.equations())
        result.equations.push_back(canonical(std::move(open.equation)));
    if (goal_)
        result.goal = goal_->normalForms();
    return result;
}

} // namespace joinery
