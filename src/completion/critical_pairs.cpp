#include "completion/critical_pairs.hpp"

#include <algorithm>

namespace joinery {
namespace {

/// Under `Criterion::Auto` a system this small has all its pairs shown, as in a textbook.
constexpr std::size_t largestUnpruned = 30;
/// An agenda this short is scored again after every new rule, which is Sakai's selection exactly.
constexpr std::size_t longestExactAgenda = 60;
/// A longer one is scored again once the run has worked this many times as long as the last scoring took.
constexpr std::uint64_t scoringInterval = 10;

bool isAmong(std::span<const RuleOverlap> sorted, const RuleBase& rules, OverlapSite site) {
    return !sorted.empty() && std::ranges::binary_search(sorted, rules.nameOf(site).normal());
}

} // namespace

std::vector<RuleOverlap> CriticalPairs::shown() {
    std::erase_if(shown_, [&](const RuleOverlap& overlap) {
        return !context_.rules->contains(overlap.outer) || !context_.rules->contains(overlap.inner);
    });
    return shown_;
}

void CriticalPairs::reset(std::vector<RuleOverlap> shown) {
    unmarked_.clear();
    live_ = {};
    std::ranges::sort(shown);
    quiet_ = shown_ = std::move(shown);
}

void CriticalPairs::remove(const Rule& rule) {
    unmarked_.erase({rule.equation.lhs.size(), rule.id});
    live_.loseRule(rule.id);
    context_.journal.setWaiting(live_.count());
}

void CriticalPairs::noteShown(OverlapSite site) {
    if (context_.journal.recordsDeadEnds() && context_.settings.backtrack)
        shown_.push_back(context_.rules->nameOf(site).normal());
}

void CriticalPairs::noteWaiting(OverlapSite site, bool waits) {
    if (!context_.journal.records())
        return;
    if (waits)
        live_.add(ruleOf(site.outer), ruleOf(site.inner));
    else
        live_.remove(ruleOf(site.outer), ruleOf(site.inner));
    context_.journal.setWaiting(live_.count());
}

bool CriticalPairs::markingIsDue() const {
    return !unmarked_.empty() && (context_.agenda.empty() || context_.settings.selection != Selection::Marked);
}

void CriticalPairs::markNextRule(const Ordering& ordering) {
    RuleBase& rules = *context_.rules;
    Journal& journal = context_.journal;
    const bool silent = context_.settings.criterion == Criterion::Auto;
    const bool prune = silent && rules.size() > largestUnpruned;
    Criterion criterion = context_.settings.criterion;
    if (prune)
        criterion = context_.settings.unorientable == Unorientable::Ordered ? Criterion::Prime : Criterion::Connected;
    sites_.clear();
    rules.findOverlaps(unmarked_.extract(unmarked_.begin()).value().second, prune, sites_, context_.stop);
    const std::uint64_t skipped = rules.takeSkipped();
    journal.statistics().pairsGenerated += skipped;
    journal.statistics().pairsSkipped += skipped;
    for (const OverlapSite site : sites_) {
        poll(context_.stop);
        if (isAmong(done_, rules, site)) {
            rules.release(site);
            continue;
        }
        const bool quiet = isAmong(quiet_, rules, site);
        const bool sure = prune && rules.isSureOverlap(site);
        if (!sure && !build(site, criterion, ordering, quiet || silent))
            continue;
        ++journal.statistics().pairsGenerated;
        ++journal.statistics().pairsNormalised;
        if (const auto value = score(site, !sure, quiet, false)) {
            context_.agenda.push(site, *value);
            noteWaiting(site, true);
        }
    }
}

/// False if the rules do not overlap there after all, or if the pair is needless.
bool CriticalPairs::build(OverlapSite site, Criterion criterion, const Ordering& ordering, bool quiet) {
    if (!context_.rules->startPair(site))
        return false;
    const std::optional<Rewrite> third = context_.rules->thirdRedex(site, criterion, ordering);
    if (!third)
        return context_.rules->finishPair(site);
    Journal& journal = context_.journal;
    ++journal.statistics().pairsGenerated;
    ++journal.statistics().pairsSkipped;
    if (journal.recordsDeadEnds() && !quiet) {
        journal.skip(parentsAt(site), criterion, *third);
        noteShown(site);
    }
    return false;
}

/// The score of the normalised pair, or nothing if that needs no further attention.
std::optional<std::uint32_t> CriticalPairs::score(OverlapSite site, bool built, bool quiet, bool waiting) {
    RuleBase& rules = *context_.rules;
    const bool shown = context_.journal.recordsDeadEnds() && !quiet;
    rules.normalisePair(site, built, pair_, shown ? context_.tracing(rewrites_) : nullptr, context_.stop);
    const bool trivial = rules.hasEqualSides(pair_);
    if (const StepId subsumer = trivial ? StepId::None : rules.subsumer(pair_); trivial || subsumer != StepId::None) {
        if (waiting)
            noteWaiting(site, false);
        if (shown)
            context_.journal.remove(record(site), trivial ? Deletion::Trivial : Deletion::Subsumed, subsumer);
        rules.release(site);
        return std::nullopt;
    }
    context_.otherWork += 30;
    return context_.agenda.scoreOf(pair_);
}

Parents CriticalPairs::parentsAt(OverlapSite site) const {
    return {context_.rules->factOf(ruleOf(site.outer)), context_.rules->factOf(ruleOf(site.inner)),
            context_.rules->nameOf(site).position, isReversed(site.outer), isReversed(site.inner)};
}

/// Records the pair and the rewrites in `rewrites_`. The result has no terms yet.
OpenEquation CriticalPairs::record(OverlapSite site) {
    noteShown(site);
    OpenEquation open = context_.journal.deduce(parentsAt(site), context_.rules->takeOverlap());
    if (!rewrites_.empty())
        context_.journal.simplify(open, rewrites_);
    return open;
}

bool CriticalPairs::isOrphan(OverlapSite site) const {
    return !context_.rules->contains(ruleOf(site.outer)) || !context_.rules->contains(ruleOf(site.inner));
}

std::optional<OpenEquation> CriticalPairs::takeUp(OverlapSite site) {
    Journal& journal = context_.journal;
    context_.otherWork += 30;
    std::optional<OpenEquation> open;
    if (!isOrphan(site)) {
        noteWaiting(site, false);
        context_.rules->normalisePair(site, false, pair_, context_.tracing(rewrites_), context_.stop);
        if (!context_.rules->hasEqualSides(pair_))
            open.emplace(record(site)).equation = pair_;
        else if (journal.recordsDeadEnds())
            journal.remove(record(site), Deletion::Trivial);
    }
    context_.rules->release(site);
    return open;
}

void CriticalPairs::takeUpAgain(OverlapSite place) {
    sites_.clear();
    context_.rules->findOverlapsAgain(place, sites_, context_.stop);
    for (const OverlapSite site : sites_) {
        context_.agenda.push(site, 0);
        noteWaiting(site, true);
    }
}

bool CriticalPairs::rescoringIsDue() const {
    const std::size_t waiting = context_.agenda.pairCount();
    if (context_.settings.selection == Selection::Fifo ||
        context_.journal.statistics().rulesCreated == rulesAtLastScoring_)
        return false;
    return waiting > 0 && (waiting <= longestExactAgenda || context_.work() >= workAtNextScoring_);
}

// New rules make waiting pairs smaller or join them, and deleted rules orphan them.
void CriticalPairs::rescore() {
    const std::uint64_t before = context_.work();
    std::vector<Agenda::WaitingPair> pairs = context_.agenda.takePairs();
    context_.otherWork += 20 * pairs.size();

    std::size_t kept = 0;
    for (std::size_t at = 0; at < pairs.size(); ++at) {
        poll(context_.stop);
        if (isOrphan(pairs[at].site))
            context_.rules->release(pairs[at].site);
        else if (const auto value = score(pairs[at].site, false, false, true))
            pairs[kept++] = {*value, pairs[at].age, pairs[at].site};
    }
    pairs.resize(kept);
    context_.agenda.restorePairs(std::move(pairs));

    rulesAtLastScoring_ = context_.journal.statistics().rulesCreated;
    workAtNextScoring_ = context_.work() + scoringInterval * (context_.work() - before);
}

} // namespace joinery
