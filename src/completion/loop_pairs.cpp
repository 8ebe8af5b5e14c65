#include "completion/loop.hpp"

namespace joinery {
namespace {

/// Under `Criterion::Auto` a system this small has all its pairs shown, as in a textbook.
constexpr std::size_t largestUnpruned = 30;
/// An agenda this short is scored again after every new rule, which is Sakai's selection exactly.
constexpr std::size_t longestExactAgenda = 60;
/// A longer one is scored again once the run has worked this many times as long as the last scoring took.
constexpr std::uint64_t scoringInterval = 10;

} // namespace

void Engine::Loop::markNextRule() {
    const RuleId rule = unmarked_.extract(unmarked_.begin()).value().second;
    const bool silent = settings_.criterion == Criterion::Auto;
    Criterion criterion = settings_.criterion;
    if (silent && rules_->size() > largestUnpruned)
        criterion = isOrdered() ? Criterion::Prime : Criterion::Connected;
    const bool prune = silent && rules_->size() > largestUnpruned;
    sites_.clear();
    rules_->pairs().mark(handleOf(rule), prune, sites_);
    if ((*rules_)[rule].twoWay)
        rules_->pairs().mark(handleOf(rule, true), prune, sites_);
    for (const OverlapSite site : sites_) {
        poll(stop_);
        const bool quiet = ruleOf(site.outer) <= lastAdopted_ && ruleOf(site.inner) <= lastAdopted_;
        const bool known = prune && rules_->pairs().isBetweenWords(site);
        if (!known && !buildPair(site, criterion, quiet || silent))
            continue;
        ++journal_.statistics().pairsGenerated;
        ++journal_.statistics().pairsNormalised;
        if (const auto score = scorePair(site, !known, quiet)) {
            agenda_.push(site, *score);
            journal_.setWaiting(agenda_.pairCount());
        }
    }
}

/// False if the rules do not overlap there after all, or if the pair is needless.
bool Engine::Loop::buildPair(OverlapSite site, Criterion criterion, bool quiet) {
    PairSource& pairs = rules_->pairs();
    if (!pairs.start(site))
        return false;
    if (const auto third = pairs.thirdRedex(site, criterion, ordering_.get())) {
        ++journal_.statistics().pairsGenerated;
        ++journal_.statistics().pairsSkipped;
        if (journal_.recordsDeadEnds() && !quiet) {
            Step step = overlapStep(StepKind::Skip, site);
            step.criterion = criterion;
            const Rewrite redex{rules_->factOf(ruleOf(Handle(third->rule))), third->position, Side::Left, false};
            journal_.add(step, std::span(&redex, 1));
        }
        return false;
    }
    pairs.finish();
    return !total_ || !pairs.goesUphill(site, *total_);
}

/// The score of the normalised pair, or nothing if that needs no further attention.
std::optional<std::uint32_t> Engine::Loop::scorePair(OverlapSite site, bool built, bool quiet) {
    const bool shown = journal_.recordsDeadEnds() && !quiet;
    rules_->normalisePair(site, built, pair_, shown ? trace() : nullptr, stop_);
    if (pair_.lhs == pair_.rhs) {
        if (shown)
            journal_.remove(recordPair(site), Deletion::Trivial);
        return std::nullopt;
    }
    if (const Handle subsumer = rules_->hasTwoWayRules() ? rules_->normaliser().subsumer(pair_) : Handle::None;
        subsumer != Handle::None) {
        if (shown)
            journal_.remove(recordPair(site), Deletion::Subsumed, rules_->factOf(ruleOf(subsumer)));
        return std::nullopt;
    }
    work_ += 30;
    return agenda_.scoreOf(pair_);
}

Step Engine::Loop::overlapStep(StepKind kind, OverlapSite site) const {
    return {.kind = kind,
            .reversed = isReversed(site.outer),
            .otherReversed = isReversed(site.inner),
            .premise = rules_->factOf(ruleOf(site.outer)),
            .other = rules_->factOf(ruleOf(site.inner)),
            .position = site.position};
}

/// Records the pair and the rewrites in `rewrites_`. The result has no terms yet.
OpenEquation Engine::Loop::recordPair(OverlapSite site) {
    Step step = overlapStep(StepKind::Deduce, site);
    step.equation = journal_.newEquation();
    OpenEquation open{.fact = journal_.add(step), .id = step.equation};
    if (!rewrites_.empty())
        journal_.simplify(open, rewrites_);
    return open;
}

bool Engine::Loop::isOrphan(OverlapSite site) const {
    return !rules_->contains(ruleOf(site.outer)) || !rules_->contains(ruleOf(site.inner));
}

void Engine::Loop::handlePair(OverlapSite site) {
    journal_.setWaiting(agenda_.pairCount());
    work_ += 30;
    if (isOrphan(site))
        return;
    rules_->normalisePair(site, false, pair_, trace(), stop_);
    if (pair_.lhs == pair_.rhs) {
        if (journal_.recordsDeadEnds())
            journal_.remove(recordPair(site), Deletion::Trivial);
        return;
    }
    OpenEquation open = recordPair(site);
    open.equation = pair_;
    orient(std::move(open));
}

bool Engine::Loop::rescoringIsDue() const {
    if (settings_.selection == Selection::Fifo || journal_.statistics().rulesCreated == rulesAtLastScoring_)
        return false;
    return agenda_.pairCount() > 0 && (agenda_.pairCount() <= longestExactAgenda || work() >= workAtNextScoring_);
}

/// New rules make waiting pairs smaller or join them, and deleted rules orphan them.
void Engine::Loop::rescore() {
    const std::uint64_t before = work();
    std::vector<Agenda::WaitingPair> pairs = agenda_.takePairs();
    work_ += 20 * pairs.size();
    std::erase_if(pairs, [&](const Agenda::WaitingPair& pair) { return isOrphan(pair.site); });
    std::size_t kept = 0;
    for (std::size_t at = 0; at < pairs.size(); ++at) {
        poll(stop_);
        journal_.setWaiting(kept + pairs.size() - at - 1);
        if (const auto score = scorePair(pairs[at].site, false, false))
            pairs[kept++] = {*score, pairs[at].age, pairs[at].site};
    }
    pairs.resize(kept);
    agenda_.restorePairs(std::move(pairs));
    journal_.setWaiting(kept);
    rulesAtLastScoring_ = journal_.statistics().rulesCreated;
    workAtNextScoring_ = work() + scoringInterval * (work() - before);
}

} // namespace joinery
