#include "rewrite/all_overlaps.hpp"

#include "rewrite/ac_overlap.hpp"
#include "rewrite/overlap_builder.hpp"
#include "rewrite/overlap_index.hpp"

#include <algorithm>

namespace joinery {

namespace {

bool forEachOverlapModulo(const Theory& theory, std::span<const Equation> rules, const std::stop_token& stop,
                          const std::function<bool(std::size_t, std::size_t, const Overlap&)>& visit) {
    using enum AcOverlapSearch::Partners;
    for (std::size_t outer = 0; outer < rules.size(); ++outer)
        for (std::size_t inner = 0; inner < rules.size(); ++inner) {
            TermPool pool(theory, stop);
            const auto ends = [&](const AcOverlap& unifier) {
                return !visit(outer, inner, overlapBy(pool, rules[outer], rules[inner], unifier));
            };
            if (forEachAcOverlap(pool, rules[outer], rules[inner], outer == inner ? Same : Different, true, ends))
                return false;
        }
    return true;
}

} // namespace

bool forEachOverlap(const Theory& theory, std::span<const Equation> rules, const std::stop_token& stop,
                    const std::function<bool(std::size_t, std::size_t, const Overlap&)>& visit) {
    if (!theory.empty())
        return forEachOverlapModulo(theory, rules, stop, visit);
    OverlapIndex index;
    std::vector<Handle> variables; // left sides that no index holds, since they unify with everything
    for (std::uint32_t rule = 0; rule < rules.size(); ++rule) {
        index.insert(Handle(rule), rules[rule].lhs);
        if (rules[rule].lhs.isVariable())
            variables.push_back(Handle(rule));
    }
    OverlapBuilder builder;
    std::vector<OverlapSite> sites;
    for (std::uint32_t outer = 0; outer < rules.size(); ++outer) {
        poll(stop);
        sites.clear();
        index.findInner(Handle(outer), rules[outer].lhs, sites);
        for (const Handle inner : variables)
            for (Position position = 0; position < rules[outer].lhs.size(); ++position)
                sites.push_back({Handle(outer), inner, position});
        std::ranges::sort(sites, {}, [](OverlapSite site) { return std::pair(site.inner, site.position); });
        for (const auto [ignored, inner, position] : sites) {
            poll(stop);
            if ((raw(inner) == outer && position == 0) || !builder.start(rules[outer], rules[raw(inner)], position))
                continue;
            builder.finish();
            if (!visit(outer, raw(inner), builder.overlap()))
                return false;
        }
    }
    return true;
}

} // namespace joinery
