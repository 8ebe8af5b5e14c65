#include "rewrite/pair_source.hpp"

#include "rewrite/third_redex.hpp"

#include <algorithm>

namespace joinery {

void PairSource::findAmong(const OverlapIndex& index, Handle handle, std::vector<OverlapSite>& sites) {
    const TermView lhs = rules_[handle].rule.lhs;
    work_ += index.findOuter(handle, lhs, sites);
    work_ += index.findInner(handle, lhs, sites);
}

void PairSource::mark(Handle handle, bool prune, std::vector<OverlapSite>& sites) {
    const RuleIndex::Entry& entry = rules_[handle];
    if (marks_.size() <= raw(handle))
        marks_.resize(raw(handle) + 1);
    marks_[raw(handle)] = entry.word ? Mark::Word : Mark::Term;
    (entry.word ? words_ : terms_).insert(handle, entry.rule.lhs);
    work_ += std::uint64_t(20) * entry.rule.lhs.size();

    const auto first = std::ptrdiff_t(sites.size());
    findAmong(terms_, handle, sites);
    if (entry.word && prune) {
        work_ += rules_.findOuterWords(handle, sites) / 2;
        work_ += rules_.findInnerWords(handle, sites) / 2;
    } else {
        findAmong(words_, handle, sites);
    }
    // A rule meets itself at the root to some effect only if its right side has a variable of its own.
    const bool trivialAtRoot = variableBound(entry.rule.rhs) <= entry.variables;
    const auto needless = [&](OverlapSite site) {
        if (markOf(site.outer) == Mark::None || markOf(site.inner) == Mark::None)
            return true;
        return site.outer == site.inner && site.position == 0 && trivialAtRoot;
    };
    sites.erase(std::remove_if(sites.begin() + first, sites.end(), needless), sites.end());
}

void PairSource::forget(Handle handle) {
    if (markOf(handle) == Mark::None)
        return;
    (markOf(handle) == Mark::Word ? words_ : terms_).erase(handle, rules_[handle].rule.lhs);
    marks_[raw(handle)] = Mark::None;
}

void PairSource::refile(Handle handle) {
    const RuleIndex::Entry& entry = rules_[handle];
    const Mark wanted = entry.word ? Mark::Word : Mark::Term;
    if (markOf(handle) == Mark::None || markOf(handle) == wanted)
        return;
    forget(handle);
    marks_[raw(handle)] = wanted;
    (entry.word ? words_ : terms_).sweep();
    (entry.word ? words_ : terms_).insert(handle, entry.rule.lhs);
}

void PairSource::normaliseWords(OverlapSite site, Equation& pair, const std::stop_token& stop, Normaliser::Trace* left,
                                Normaliser::Trace* right) {
    const Equation& outer = rules_[site.outer].rule;
    const Equation& inner = rules_[site.inner].rule;
    const std::uint32_t shared = outer.lhs.size() - 1 - site.position;
    normaliser_.normalise(outer.rhs.cells().first(outer.rhs.size() - 1), inner.lhs.cells().subspan(shared), pair.lhs,
                          stop, left);
    normaliser_.normalise(outer.lhs.cells().first(site.position), inner.rhs.cells(), pair.rhs, stop, right);
    work_ += 10;
}

bool PairSource::start(OverlapSite site) {
    work_ += 10;
    if (!builder_.start(rules_[site.outer].rule, rules_[site.inner].rule, site.position))
        return false;
    work_ += std::uint64_t(2) * builder_.overlap().peak.size();
    return true;
}

std::optional<ThirdRedex> PairSource::thirdRedex(OverlapSite site, Criterion criterion, const Ordering* ordering) {
    const auto anyMatch = [&](TermView term, auto accept) {
        return rules_.anyMatch(term, [&](Handle rule) { return accept(raw(rule), rules_[rule].rule.lhs.view()); });
    };
    return searchThirdRedex(criterion, rules_[site.outer].rule.lhs, rules_[site.inner].rule.lhs, builder_.overlap(),
                            ordering, anyMatch);
}

Overlap& PairSource::finish() {
    builder_.finish();
    work_ += builder_.overlap().pair.lhs.size() + builder_.overlap().pair.rhs.size();
    return builder_.overlap();
}

bool PairSource::goesUphill(OverlapSite site, const FixedOrdering& ordering) {
    const Overlap& overlap = builder_.overlap();
    const auto uphill = [&](Handle rule, const Term& result) {
        return rules_[rule].twoWay && (result == overlap.peak || ordering.greater(result, overlap.peak));
    };
    return uphill(site.outer, overlap.pair.lhs) || uphill(site.inner, overlap.pair.rhs);
}

} // namespace joinery
