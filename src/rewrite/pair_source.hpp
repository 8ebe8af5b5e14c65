#pragma once

#include "rewrite/criteria.hpp"
#include "rewrite/normaliser.hpp"
#include "rewrite/overlap_builder.hpp"
#include "rewrite/overlap_index.hpp"

namespace joinery {

/// Finds and builds the critical pairs among the marked rules of an index: those whose overlaps have been asked for.
class PairSource {
public:
    PairSource(const RuleIndex& rules, Normaliser& normaliser) : rules_(rules), normaliser_(normaliser) {}

    /// Marks the rule, and appends its possible overlaps with the marked rules, itself among them. With `prune`,
    /// overlaps of two word rules that the connectedness criterion would skip are never even listed.
    void mark(Handle handle, bool prune, std::vector<OverlapSite>& sites);
    /// Before the rule leaves the index for good.
    void forget(Handle handle);

    /// After the rule's right side has changed, which can make it a word rule or stop it being one.
    void refile(Handle handle);

    bool isBetweenWords(OverlapSite site) const { return rules_[site.outer].word && rules_[site.inner].word; }
    /// The normalised pair of an overlap between word rules that is known to exist. It needs no unification.
    void normaliseWords(OverlapSite site, Equation& pair, const std::stop_token& stop,
                        Normaliser::Trace* left = nullptr, Normaliser::Trace* right = nullptr);

    /// Builds the peak, if the left sides unify.
    bool start(OverlapSite site);
    /// After `start`. The third redex's rule is a handle.
    std::optional<ThirdRedex> thirdRedex(OverlapSite site, Criterion criterion, const Ordering* ordering);
    /// After `start`. Valid until the next call of that.
    Overlap& finish();
    Overlap& overlap() { return builder_.overlap(); }
    /// After `finish`: whether a two-way rule would have to increase the peak, so that no instance needs the pair.
    bool goesUphill(OverlapSite site, const FixedOrdering& ordering);

    std::uint64_t work() const { return work_; }
    std::size_t bytes() const { return words_.bytes() + terms_.bytes(); }

private:
    enum class Mark : std::uint8_t { None, Word, Term };

    Mark markOf(Handle handle) const { return raw(handle) < marks_.size() ? marks_[raw(handle)] : Mark::None; }
    void findAmong(const OverlapIndex& index, Handle handle, std::vector<OverlapSite>& sites);

    const RuleIndex& rules_;
    Normaliser& normaliser_;
    std::vector<Mark> marks_;
    OverlapIndex words_;
    OverlapIndex terms_;
    OverlapBuilder builder_;
    std::uint64_t work_ = 0;
};

} // namespace joinery
