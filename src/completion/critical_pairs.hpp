#pragma once

#include "completion/context.hpp"
#include "completion/live_pairs.hpp"
#include "run/deduced.hpp"

#include <set>

namespace joinery {

/// Deduces the critical pairs of each rule once, scores them for the agenda, and keeps those scores fresh.
class CriticalPairs {
public:
    explicit CriticalPairs(CompletionContext& context) : context_(context) {}

    /// Takes over from the earlier run: the overlaps that it has deduced need nothing more.
    void start() { done_ = deducedOverlaps(context_.origin, context_.stop); }
    /// The overlaps among the present rules that have had their steps since then.
    std::vector<RuleOverlap> shown();
    /// Starts again from no rules. The pairs that were shown are worked out anew, but not shown again if they join.
    void reset(std::vector<RuleOverlap> shown);
    void add(const Rule& rule) { unmarked_.emplace(rule.equation.lhs.size(), rule.id); }
    void remove(const Rule& rule);

    bool allAreMarked() const { return unmarked_.empty(); }
    bool markingIsDue() const;
    /// Puts the pairs of the smallest unmarked rule on the agenda.
    void markNextRule(const Ordering& ordering);
    bool rescoringIsDue() const;
    void rescore();
    /// The normalised pair of a site from the agenda, unless it joins or has lost a rule.
    std::optional<OpenEquation> takeUp(OverlapSite site);
    /// Puts a pair that was passed over at the front of the agenda.
    void takeUpAgain(OverlapSite place);

private:
    bool build(OverlapSite site, Criterion criterion, const Ordering& ordering, bool quiet);
    std::optional<std::uint32_t> score(OverlapSite site, bool built, bool quiet, bool waiting);
    Parents parentsAt(OverlapSite site) const;
    OpenEquation record(OverlapSite site);
    bool isOrphan(OverlapSite site) const;
    void noteShown(OverlapSite site);
    void noteWaiting(OverlapSite site, bool waits);

    CompletionContext& context_;
    std::set<std::pair<std::uint32_t, RuleId>> unmarked_; ///< by the size of the left side
    std::vector<RuleOverlap> done_;                       ///< sorted, like `quiet_`
    std::vector<RuleOverlap> quiet_;
    std::vector<RuleOverlap> shown_;
    LivePairs live_; ///< only while steps are recorded
    std::uint64_t rulesAtLastScoring_ = 0;
    std::uint64_t workAtNextScoring_ = 0;
    Equation pair_;
    std::vector<Rewrite> rewrites_;
    std::vector<OverlapSite> sites_;
};

} // namespace joinery
