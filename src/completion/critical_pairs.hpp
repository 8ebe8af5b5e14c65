#pragma once

#include "completion/context.hpp"

#include <set>

namespace joinery {

/// Deduces the critical pairs of each rule once, scores them for the agenda, and keeps those scores fresh.
class CriticalPairs {
public:
    explicit CriticalPairs(CompletionContext& context) : context_(context) {}

    /// Starts again from no rules. The overlaps among the rules that the run has had so far are not shown again.
    void reset();
    void add(const Rule& rule) { unmarked_.emplace(rule.equation.lhs.size(), rule.id); }
    void remove(const Rule& rule) { unmarked_.erase({rule.equation.lhs.size(), rule.id}); }

    bool allAreMarked() const { return unmarked_.empty(); }
    bool markingIsDue() const;
    /// Puts the pairs of the smallest unmarked rule on the agenda.
    void markNextRule(const Ordering& ordering);
    bool rescoringIsDue() const;
    void rescore();
    /// The normalised pair of a site from the agenda, unless it joins or has lost a rule.
    std::optional<OpenEquation> takeUp(OverlapSite site);

private:
    bool build(OverlapSite site, Criterion criterion, const Ordering& ordering, bool quiet);
    std::optional<std::uint32_t> score(OverlapSite site, bool built, bool quiet);
    Parents parentsAt(OverlapSite site) const;
    OpenEquation record(OverlapSite site);
    bool isOrphan(OverlapSite site) const;

    CompletionContext& context_;
    std::set<std::pair<std::uint32_t, RuleId>> unmarked_; ///< by the size of the left side
    RuleId lastShown_ = RuleId::None;
    std::uint64_t rulesAtLastScoring_ = 0;
    std::uint64_t workAtNextScoring_ = 0;
    Equation pair_;
    std::vector<Rewrite> rewrites_;
    std::vector<OverlapSite> sites_;
};

} // namespace joinery
