#include "completion/postponed_overlaps.hpp"

#include "ac/flat.hpp"
#include "ac/laws.hpp"
#include "check/proofs.hpp"
#include "rewrite/ac_overlap.hpp"
#include "term/substitution.hpp"

#include <algorithm>

namespace joinery {
namespace {

constexpr std::size_t mostEquationsOverlapped = 8;
constexpr std::size_t mostRulesOverlapped = 300;
constexpr std::size_t mostUnifiersOfTwo = 50;
constexpr std::size_t mostPairsExamined = 24;
/// A pair that rewrites no postponed equation is a gamble, so few of those are taken, and only at first.
constexpr std::size_t mostGambles = 3;
constexpr std::size_t mostRoundsOfGambles = 3;
constexpr std::size_t mostRoundsOfOverlaps = 30;
constexpr std::uint64_t leastWorkAllowed = 300'000;

bool rewritesSomewhere(const Theory& theory, TermView pattern, const Equation& equation, const std::stop_token& stop) {
    for (const Term* side : {&equation.lhs, &equation.rhs})
        for (Position at = 0; at < side->size(); ++at)
            if (isRedexOf(theory, side->at(at), pattern, stop))
                return true;
    return false;
}

/// Keeps the variables that only the right side has apart from all others in the overlap.
void bindOwnVariables(Substitution& unifier, const Equation& sides, std::uint32_t& next) {
    for (const VariableId variable : variablesOf(sides.rhs))
        if (!contains(sides.lhs, variable))
            unifier.bind(variable, Term::ofVariable(VariableId(next++)));
}

std::vector<Overlap> overlapsModulo(const Theory& theory, const Equation& outer, const Equation& inner,
                                    const std::stop_token& stop) {
    using enum AcOverlapSearch::Partners;
    if (theory.empty())
        return overlaps(outer, inner);
    TermPool pool(theory, stop);
    std::vector<Overlap> found;
    try {
        forEachAcOverlap(pool, outer, inner, outer == inner ? Same : Different, true, [&](AcOverlap unifier) {
            std::uint32_t next = variableBound(overlapBy(pool, outer, inner, unifier).peak);
            bindOwnVariables(unifier.outer, outer, next);
            bindOwnVariables(unifier.inner, inner, next);
            found.push_back(overlapBy(pool, outer, inner, unifier));
            return found.size() == mostUnifiersOfTwo;
        });
    } catch (const LimitReached&) {
        // These overlaps are a last try, so those found so far will do.
    }
    return found;
}

} // namespace

/// A rule, or one direction of a postponed equation.
struct PostponedOverlaps::Partner {
    Equation sides;
    StepId rule = StepId::None;
    Postponed::Key key = 0;
    bool reversed = false;

    bool isPostponed() const { return rule == StepId::None; }
};

struct PostponedOverlaps::Candidate {
    const Partner* outer;
    const Partner* inner;
    Overlap overlap;
    Equation normal;
};

std::vector<PostponedOverlaps::Partner> PostponedOverlaps::partners() const {
    std::vector<Partner> all;
    for (const Postponed::Key key : postponed_.smallestKeys(mostEquationsOverlapped)) {
        const Equation sides = canonical(theory(), postponed_[key].equation);
        // Only a rule for the symbol on two variables could remove commutativity.
        if (commutes(sides) || sides.lhs.isVariable() || sides.rhs.isVariable())
            continue;
        all.push_back({.sides = sides, .key = key});
        all.push_back(
            {.sides = isModuloAc() ? canonical(sides.reversed()) : sides.reversed(), .key = key, .reversed = true});
    }
    const std::size_t most = all.empty() ? 0 : all.size() + mostRulesOverlapped;
    for (Rule& rule : context_.rules->all())
        if (all.size() < most)
            all.push_back({std::move(rule.equation), rule.fact});
    return all;
}

std::vector<PostponedOverlaps::Candidate> PostponedOverlaps::candidates(std::span<const Partner> partners) {
    std::vector<Candidate> found;
    for (const Partner& outer : partners)
        for (const Partner& inner : partners) {
            if (!outer.isPostponed() && !inner.isPostponed())
                break;
            poll(context_.stop);
            context_.otherWork += std::uint64_t(20) * outer.sides.lhs.size();
            for (Overlap& overlap : overlapsModulo(theory(), outer.sides, inner.sides, context_.stop)) {
                Equation normal = overlap.pair;
                context_.rules->normalise(normal.lhs, Side::Left, nullptr, context_.stop);
                context_.rules->normalise(normal.rhs, Side::Right, nullptr, context_.stop);
                const auto& [lhs, rhs] = normal;
                if (makesAllTermsEqual(normal) ||
                    ((isRewriteRule(lhs, rhs) || isRewriteRule(rhs, lhs)) && !unify(lhs, rhs)))
                    found.push_back({&outer, &inner, std::move(overlap), canonical(theory(), normal)});
            }
        }
    std::ranges::stable_sort(found, {},
                             [](const Candidate& one) { return one.normal.lhs.size() + one.normal.rhs.size(); });
    return found;
}

bool PostponedOverlaps::deduce() {
    if (++rounds_ > mostRoundsOfOverlaps)
        return false;
    const std::vector<Partner> all = partners();
    std::vector<Candidate> chosen;
    std::vector<Equation> examined;
    for (Candidate& candidate : candidates(all)) {
        const Equation& normal = candidate.normal;
        if (examined.size() == 2 * mostPairsExamined || std::ranges::find(examined, normal) != examined.end())
            continue;
        examined.insert(examined.end(), {normal, canonical(theory(), normal.reversed())});
        const std::vector<Choice> ways = orienter_.choices({normal}, Directions::BestOnly);
        const auto isRewritten = [&](const Partner& partner) {
            return partner.isPostponed() && rewritesSomewhere(theory(), ways[0].reversed ? normal.rhs : normal.lhs,
                                                              partner.sides, context_.stop);
        };
        if (makesAllTermsEqual(normal) || (!ways.empty() && std::ranges::any_of(all, isRewritten))) {
            chosen = {std::move(candidate)};
            break;
        }
        if (!ways.empty() && rounds_ <= mostRoundsOfGambles && chosen.size() < mostGambles)
            chosen.push_back(std::move(candidate));
    }
    record(chosen);
    if (!chosen.empty() && !deadline_)
        deadline_ = 4 * context_.rewritingWork() + leastWorkAllowed;
    return !chosen.empty();
}

void PostponedOverlaps::record(std::span<const Candidate> chosen) {
    Journal& journal = context_.journal;
    std::map<Postponed::Key, Rule> kept;
    const auto factOf = [&](const Partner& partner) {
        if (partner.isPostponed() && !kept.contains(partner.key))
            kept.emplace(partner.key, journal.orient(postponed_.take(partner.key), false, true));
        return partner.isPostponed() ? kept.at(partner.key).fact : partner.rule;
    };
    for (const auto& [outer, inner, overlap, normal] : chosen) {
        OpenEquation pair =
            journal.deduce({factOf(*outer), factOf(*inner), overlap.position, outer->reversed, inner->reversed},
                           isModuloAc() ? std::optional(overlap) : std::nullopt);
        ++journal.statistics().pairsGenerated;
        ++journal.statistics().pairsNormalised;
        pair.equation = overlap.pair;
        context_.agenda.push(std::move(pair));
    }
    for (auto& [key, rule] : kept)
        context_.agenda.push(journal.reopen(std::move(rule)));
}

bool PostponedOverlaps::hasRunOut() {
    if (!deadline_ || context_.rewritingWork() < *deadline_)
        return false;
    deadline_.reset();
    return !postponed_.empty();
}

void PostponedOverlaps::reset() {
    rounds_ = 0;
    deadline_.reset();
}

} // namespace joinery
