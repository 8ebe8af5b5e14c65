#include "rewrite/overlap.hpp"

#include "rewrite/overlap_builder.hpp"

namespace joinery {

bool OverlapBuilder::start(const Equation& outer, const Equation& inner, Position position) {
    const TermView site = outer.lhs.at(position);
    if (site.isVariable() || !unifier_.unify({site, Bank::First}, {inner.lhs, Bank::Second}))
        return false;
    outer_ = &outer;
    inner_ = &inner;
    overlap_.position = position;
    overlap_.peak.storage().clear();
    overlap_.peakPosition = unifier_.append(overlap_.peak.storage(), {outer.lhs, Bank::First}, position);
    return true;
}

void OverlapBuilder::finish() {
    overlap_.pair.lhs.storage().clear();
    unifier_.append(overlap_.pair.lhs.storage(), {outer_->rhs, Bank::First});

    const auto peak = overlap_.peak.cells();
    const Position site = overlap_.peakPosition;
    std::vector<Cell>& cells = overlap_.pair.rhs.storage();
    cells.assign(peak.begin(), peak.begin() + site);
    unifier_.append(cells, {inner_->rhs, Bank::Second});
    cells.insert(cells.end(), peak.begin() + site + peak[site].size, peak.end());
    const auto growth = std::uint32_t(cells.size() - peak.size());
    for (Position above = 0; above < site; ++above)
        if (above + peak[above].size > site)
            cells[above].size += growth;
}

std::optional<Overlap> overlapAt(const Equation& outer, const Equation& inner, Position position) {
    OverlapBuilder builder;
    if (position >= outer.lhs.size() || !builder.start(outer, inner, position))
        return std::nullopt;
    builder.finish();
    return std::move(builder.overlap());
}

std::vector<Overlap> overlaps(const Equation& outer, const Equation& inner) {
    std::vector<Overlap> result;
    OverlapBuilder builder;
    for (Position position = 0; position < outer.lhs.size(); ++position)
        if (builder.start(outer, inner, position)) {
            builder.finish();
            result.push_back(builder.overlap());
        }
    return result;
}

} // namespace joinery
