#include "completion/orienter.hpp"

#include "order/dp_ordering.hpp"
#include "order/embedding.hpp"
#include "order/families.hpp"
#include "order/wreath_candidates.hpp"
#include "term/substitution.hpp"

#include <algorithm>

namespace joinery {
namespace {

/// Roughly, in units of work for each node of the equation.
std::uint64_t extensionCost(OrderKind kind) {
    return kind == OrderKind::Poly ? 200'000 : kind == OrderKind::Kbo || kind == OrderKind::Wreath ? 400 : 150;
}

/// Dependency pairs need no simplification ordering, so an embedding is no obstacle to them.
bool canNeverDecrease(OrderKind kind, TermView s, TermView t) {
    return !isRewriteRule(s, t) || (kind != OrderKind::Dp && isEmbedded(s, t)) || match(s, t) || unify(s, t);
}

} // namespace

void Orienter::start(std::span<const Rule> rules) {
    const Run& origin = context_.origin;
    const Settings& settings = context_.settings;
    guide_.emplace(origin.problem(), context_.signature, settings.ordering.kind, settings.seed);
    std::vector<Equation> directed;
    for (const Rule& rule : rules)
        if (!rule.twoWay)
            directed.push_back(rule.equation);
    if (ordered_.isOn())
        for (const Axiom& axiom : origin.problem().axioms)
            if (isForced(axiom, settings.keepOrientation))
                directed.push_back(axiom.equation);
    ordering_ = resumeOrdering(origin, context_.signature, directed, context_.stop);
    if (ordered_.isOn())
        ordering_ =
            makeOrdering(ordered_.fixOrdering(ordering_->spec(), !directed.empty(), *guide_), context_.signature);
}

bool Orienter::isGreater(TermView s, TermView t) {
    context_.otherWork += std::uint64_t(4) * (s.size() + t.size());
    const FixedOrdering* total = ordered_.ordering().total.get();
    return isRewriteRule(s, t) && (total != nullptr ? total->greater(s, t) : ordering_->greater(s, t));
}

std::vector<Choice> Orienter::choices(const OpenEquation& open, Directions directions) {
    const auto& [lhs, rhs] = open.equation;
    const OrderKind kind = context_.settings.ordering.kind;
    if (kind == OrderKind::Poly && canNeverDecrease(kind, lhs, rhs) && canNeverDecrease(kind, rhs, lhs))
        return {};
    const std::uint64_t before = ordering_->searchWork();
    std::vector<Choice> found = guide_.value().choices(*ordering_, open, context_.stop, directions);
    context_.orderingWork += extensionCost(kind) * (lhs.size() + rhs.size()) + ordering_->searchWork() - before;
    return found;
}

std::vector<Choice> Orienter::choicesOver(const Signature& wider, const OpenEquation& definition) {
    Guide guide(context_.origin.problem(), wider, context_.settings.ordering.kind, context_.settings.seed);
    const OrderingPtr widened = ordering_->widened(wider, context_.stop);
    std::vector<Choice> found = widened ? guide.choices(*widened, definition, context_.stop) : std::vector<Choice>();
    if (!found.empty())
        guide_.emplace(std::move(guide));
    return found;
}

bool Orienter::widenTo(const Signature& wider) {
    OrderingPtr widened = ordering_->widened(wider, context_.stop);
    if (!widened)
        return false;
    ordering_ = std::move(widened);
    guide_.emplace(context_.origin.problem(), wider, context_.settings.ordering.kind, context_.settings.seed);
    return true;
}

void Orienter::extend(const OpenEquation& open, const Choice& choice) {
    ordering_ = choice.ordering;
    context_.journal.extendOrdering(open, choice.reversed, *ordering_);
}

void Orienter::restore(const OpenEquation& open, Choice choice) {
    if (context_.signature.size() > context_.origin.problem().signature.size())
        if (OrderingPtr widened = choice.ordering->widened(context_.signature, context_.stop))
            choice.ordering = std::move(widened);
    extend(open, choice);
}

std::optional<Alphabet> Orienter::alphabet(std::span<const Rule> rules, bool mayFix) {
    const Signature& signature = context_.signature;
    const OrderingSpec decided = spec();
    const OrderingSpec& given = context_.settings.ordering;
    const bool inferredWeights =
        decided.kind == OrderKind::Kbo && given.weights.size() < signature.size() && !ordered_.isOn();
    if (std::optional<Alphabet> total = inferredWeights ? std::nullopt : Alphabet::of(signature, decided);
        total || !mayFix || (decided.kind != OrderKind::Kbo && !isPathOrdering(decided.kind)))
        return total;
    // The guide's weights are the plainer, so they are tried first.
    for (const OrderingSpec* weights : {&given, &decided}) {
        OrderingSpec total = guide_.value().totalised(decided, *weights);
        std::optional<Alphabet> letters = Alphabet::of(signature, total);
        const auto decreases = [&](const Rule& rule) {
            return letters->greater(letters->spell(rule.equation.lhs), letters->spell(rule.equation.rhs));
        };
        if (letters && std::ranges::all_of(rules, decreases)) {
            ordering_ = makeOrdering(total, signature);
            context_.journal.setOrdering(spec());
            return letters;
        }
    }
    return std::nullopt;
}

void Orienter::settleOnRules() {
    if (context_.settings.ordering.kind != OrderKind::Dp)
        return;
    std::vector<Equation> rules;
    for (Rule& rule : context_.rules->all())
        rules.push_back(std::move(rule.equation));
    const OrderingSpec earlier = spec();
    if (OrderingPtr settled = dpOrderingOf(rules, earlier, context_.signature, context_.stop);
        settled && settled->spec() != earlier) {
        ordering_ = std::move(settled);
        context_.journal.setOrdering(spec());
    }
}

bool Orienter::isHopeless(const OpenEquation& open) const {
    const OrderingPtr undecided = makeOrdering(context_.settings.ordering, context_.signature);
    return guide_.value().choices(*undecided, open, context_.stop).empty();
}

bool Orienter::hasTriedAll(const OpenEquation& open) const {
    const OrderingSpec& given = context_.settings.ordering;
    const auto isGiven = [&](Cell cell) { return cell.isVariable() || given.interpretation.contains(cell.symbol()); };
    const auto& [lhs, rhs] = open.equation;
    const bool exhaustive = given.kind == OrderKind::Wreath ? hasAllWreathCandidates(given, context_.signature)
                            : given.kind == OrderKind::Poly
                                ? std::ranges::all_of(lhs.cells(), isGiven) && std::ranges::all_of(rhs.cells(), isGiven)
                                : given.kind != OrderKind::Dp;
    return exhaustive ||
           (canNeverDecrease(given.kind, lhs, rhs) && (open.forced || canNeverDecrease(given.kind, rhs, lhs)));
}

} // namespace joinery
