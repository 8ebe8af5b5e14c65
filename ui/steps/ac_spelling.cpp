#include "steps/ac_spelling.hpp"
#include "ac/flat.hpp"
#include "ac/step.hpp"
#include "picture/redex.hpp"
#include "rewrite/ac_overlap.hpp"
#include "term/summands.hpp"
#include <algorithm>

namespace joinery::ui {

namespace {

constexpr std::size_t mostUnifiersPaged = 500;

struct Unifiers {
    std::vector<AcOverlap> all;
    std::optional<std::size_t> own;
    bool hasMore = false;
};

Unifiers unifiersOf(TermPool& pool, const OverlapDiagram& diagram, AcOverlapSearch::Extensions extensions) {
    using enum AcOverlapSearch::Partners;
    const Equation& outer = diagram.outer.rule;
    const Equation& inner = diagram.inner.rule;
    Unifiers found;
    AcOverlapSearch search(pool);
    found.hasMore = search.forEach(
        outer.lhs, inner.lhs, diagram.overlap.position, outer == inner ? Same : Different, extensions, [&] {
            const Overlap overlap = overlapBy(pool, outer, inner, found.all.emplace_back(search.current()));
            if (!found.own && overlap.peak == diagram.overlap.peak && overlap.pair == diagram.overlap.pair)
                found.own = found.all.size() - 1;
            return found.own && found.all.size() >= mostUnifiersPaged;
        });
    return found;
}

/// Every turn of a page leaves its link among the unfolded ones, numbered so that the last can be told.
void turnToPage(AcSpelling& spelling, const Overlap& overlap, const Unfolded& unfolded) {
    const QString stem = makeLink("fold:page", TermHash()(overlap.peak) * 31 + TermHash()(overlap.pair.rhs));
    for (std::uint64_t turn = 0;; ++turn) {
        spelling.pageLinks = makeLink(stem, turn) + ':';
        const auto link = unfolded.lower_bound(spelling.pageLinks);
        if (link == unfolded.end() || !link->startsWith(spelling.pageLinks))
            return;
        spelling.page = link->mid(spelling.pageLinks.size()).toULongLong() % spelling.pages;
    }
}

/// Adds the rule's variables to the names, with the mark after each.
AcRedex redexOf(const Signature& plain, Signature& names, Equation rule, Substitution values, const Term& rest,
                const char* primes) {
    if (!rest.empty()) {
        const auto extension = VariableId(variableBound(rule.lhs));
        values.bind(extension, rest);
        rule = {plus(rule.lhs.symbol(), rule.lhs, Term::ofVariable(extension)),
                plus(rule.lhs.symbol(), rule.rhs, Term::ofVariable(extension))};
    }
    const auto offset = std::uint32_t(names.variables().size());
    AcRedex redex{{shiftVariables(rule.lhs, offset), shiftVariables(rule.rhs, offset)}, !rest.empty()};
    for (std::uint32_t id = 0; id < variableBound(rule.lhs); ++id) {
        const VariableId renamed = names.addVariable(names.freshName(plain.variableName(VariableId(id)) + primes));
        if (contains(rule.lhs, VariableId(id)))
            redex.bindings.push_back({Term::ofVariable(renamed), Term(values[VariableId(id)])});
    }
    return redex;
}

/// Where the summands of `part` stand in the sum at the position. Empty if one is missing.
std::vector<Position> summandsAmong(const Theory& theory, TermView term, Position position, TermView part) {
    std::vector<TermView> wanted = partsOf(theory, part);
    std::vector<Position> found;
    for (const Position summand : isSum(theory, part) ? partsAt(theory, term, position) : std::vector<Position>())
        if (const auto same = std::ranges::find(wanted, term.at(summand)); same != wanted.end()) {
            wanted.erase(same);
            found.push_back(summand);
        }
    return wanted.empty() ? found : std::vector<Position>();
}

Mark placeInPeak(const Theory& theory, const Term& peak, const Term& result, const Equation& rule,
                 const Substitution& values) {
    const auto [redex, contractum] = flat(theory, Equation{values.apply(rule.lhs), values.apply(rule.rhs)});
    const InnerSums inner(theory, peak);
    for (Position position = 0; position < peak.size(); ++position) {
        if (inner[position] || peak.at(position).symbol() != redex.symbol())
            continue;
        const bool whole = peak.at(position) == redex.view();
        AcStep step{position, whole ? std::vector{position} : summandsAmong(theory, peak, position, redex)};
        if (!step.from.empty() && replaceTaken(theory, peak, step, contractum) == result)
            return {position, Ink::Outer, whole ? std::vector<Position>() : std::move(step.from)};
    }
    return {.ink = Ink::None};
}

/// Of equal summands, the rules take different ones as far as there are enough.
void spreadOverCopies(const Theory& theory, TermView peak, const Mark& outer, Mark& inner) {
    for (Position& taken : inner.summands)
        for (const Position copy : partsAt(theory, peak, 0))
            if (outer.covers(peak, taken) && peak.at(copy) == peak.at(taken) && !outer.covers(peak, copy) &&
                !inner.covers(peak, copy))
                taken = copy;
    std::ranges::sort(inner.summands);
}

AcSpelling spelledOut(AcSpelling spelling, const Signature& plain, const OverlapDiagram& diagram,
                      const AcOverlap& unifier) {
    const Theory& theory = plain.theory();
    const Term& peak = spelling.overlap.peak;
    for (const SymbolId symbol : plain.symbols())
        spelling.signature.add(plain[symbol]);
    for (std::uint32_t id = 0; id < variableBound(peak); ++id)
        spelling.signature.addVariable(plain.variableName(VariableId(id)));
    spelling.outer = redexOf(plain, spelling.signature, diagram.outer.rule, unifier.outer, unifier.outerRest, "′");
    spelling.inner = redexOf(plain, spelling.signature, diagram.inner.rule, unifier.inner, unifier.innerRest, "″");
    if (spelling.outer.extended)
        spelling.outer.mark = placeInPeak(theory, peak, spelling.overlap.pair.lhs, diagram.outer.rule, unifier.outer);
    spelling.inner.mark =
        inked(placeInPeak(theory, peak, spelling.overlap.pair.rhs, diagram.inner.rule, unifier.inner), Ink::Inner);
    if (unifier.position == 0 && isSum(theory, peak) && spelling.inner.mark.position == 0 &&
        spelling.outer.mark.position == 0) {
        spreadOverCopies(theory, peak, spelling.outer.mark, spelling.inner.mark);
        std::ranges::copy_if(partsAt(theory, peak, 0), std::back_inserter(spelling.shared), [&](Position summand) {
            return spelling.outer.mark.covers(peak, summand) && spelling.inner.mark.covers(peak, summand);
        });
    }
    return spelling;
}

} // namespace

std::optional<AcSpelling> spellAcOverlap(const Signature& signature, const OverlapDiagram& diagram,
                                         const Unfolded& unfolded) {
    constexpr std::uint64_t mostWork = 20'000'000;
    TermPool pool(signature.theory());
    pool.limitWork(mostWork);
    try {
        Unifiers unifiers = unifiersOf(pool, diagram, AcOverlapSearch::Extensions::Needed);
        if (!unifiers.own)
            unifiers = unifiersOf(pool, diagram, AcOverlapSearch::Extensions::All);
        if (!unifiers.own)
            return std::nullopt;
        AcSpelling spelling{.page = *unifiers.own, .pages = unifiers.all.size(), .hasMore = unifiers.hasMore};
        if (diagram.pages)
            turnToPage(spelling, diagram.overlap, unfolded);
        spelling.isOwn = spelling.page == unifiers.own;
        const AcOverlap& shown = unifiers.all[spelling.page];
        spelling.overlap = overlapBy(pool, diagram.outer.rule, diagram.inner.rule, shown);
        return spelledOut(std::move(spelling), signature, diagram, shown);
    } catch (const LimitReached&) {
        return std::nullopt;
    }
}

} // namespace joinery::ui
