#include "rewrite/ac_overlap.hpp"

#include "term/summands.hpp"

#include <algorithm>

namespace joinery {

namespace {

bool absorbsRest(const Theory& theory, TermView lhs) {
    return std::ranges::any_of(partsOf(theory, lhs), [&](TermView summand) {
        return summand.isVariable() && std::ranges::count(lhs.cells(), *summand.data()) == 1;
    });
}

} // namespace

Overlap overlapBy(TermPool& pool, const Equation& outer, const Equation& inner, const AcOverlap& unifier) {
    const auto flattened = [&](const Term& term) { return pool.term(pool.add(term)); };
    const auto extended = [&](const Term& side) {
        return plus(outer.lhs.symbol(), unifier.outer.apply(side), unifier.outerRest);
    };
    const auto hole = VariableId(variableBound(outer.lhs));
    Substitution filling = unifier.outer;
    filling.bind(hole, plus(inner.lhs.symbol(), unifier.inner.apply(inner.rhs), unifier.innerRest));
    const Term byInner = filling.apply(replaceAt(outer.lhs, unifier.position, Term::ofVariable(hole)));
    return {.position = unifier.position,
            .peak = flattened(extended(outer.lhs)),
            .pair = {flattened(extended(outer.rhs)), flattened(byInner)},
            .variant = unifier.variant};
}

bool AcOverlapSearch::forEach(TermView outer, TermView inner, Position position, Partners partners,
                              Extensions extensions, Visit visit) {
    const Theory& theory = pool_.theory();
    if (inner.isVariable() || outer.at(position).data()->head != inner.data()->head)
        return false;
    firstInner_ = variableBound(outer);
    const std::uint32_t variables = firstInner_ + variableBound(inner);
    outer_ = pool_.add(outer);
    inner_ = pool_.add(shiftVariables(inner, firstInner_));
    position_ = position;
    // The two ways to extend number their unifiers apart.
    variant_ = extensions == Extensions::All ? AcUnifier::mostUnifiers : 0;
    const bool withItself = partners == Partners::Same && position == 0;
    const auto isExtended = [&](TermView lhs) {
        return isSum(theory, lhs) && (extensions == Extensions::All || !absorbsRest(theory, lhs));
    };
    const AcUnifier::Rests rests{position == 0 && (isExtended(outer) || (withItself && isSum(theory, outer))),
                                 isExtended(inner)};

    return unifier_.unify(pool_.add(outer.at(position)), inner_, variables, rests, [&] {
        values_.clear();
        for (std::uint32_t variable = 0; variable < variables; ++variable)
            values_.push_back(unifier_.instance(pool_.variable(VariableId(variable))));
        const auto [outerRest, innerRest] = unifier_.rests();
        const bool identical =
            withItself && outerRest == innerRest &&
            std::ranges::equal(std::span(values_).first(firstInner_), std::span(values_).subspan(firstInner_));
        values_.insert(values_.end(), {outerRest, innerRest});
        const bool ended = !identical && visit();
        ++variant_;
        return ended;
    });
}

AcOverlap AcOverlapSearch::current() {
    const std::size_t rests = values_.size() - 2;
    const NodeId peak = pool_.plus(pool_[outer_].symbol(), unifier_.instance(outer_), values_[rests]);
    const Term spelled = pool_.term(peak);
    std::vector<NodeId> names(variableBound(spelled), NodeId::None);
    for (std::uint32_t next = 0; const VariableId variable : variablesOf(spelled))
        names[raw(variable)] = pool_.variable(VariableId(next++));
    const auto renamed = [&](NodeId value) {
        return value == NodeId::None ? Term() : pool_.term(pool_.instance(value, names));
    };
    AcOverlap result{position_, variant_, {}, {}, renamed(values_[rests]), renamed(values_[rests + 1])};
    for (std::uint32_t variable = 0; variable < rests; ++variable)
        if (variable < firstInner_)
            result.outer.bind(VariableId(variable), renamed(values_[variable]));
        else
            result.inner.bind(VariableId(variable - firstInner_), renamed(values_[variable]));
    return result;
}

bool forEachAcOverlap(TermPool& pool, const Equation& outer, const Equation& inner, AcOverlapSearch::Partners partners,
                      bool atRoot, const std::function<bool(const AcOverlap&)>& visit) {
    const InnerSums innerSums(pool.theory(), outer.lhs);
    AcOverlapSearch search(pool);
    for (Position position = atRoot ? 0 : 1; position < outer.lhs.size(); ++position)
        if (!innerSums[position] &&
            search.forEach(outer.lhs, inner.lhs, position, partners, AcOverlapSearch::Extensions::Needed,
                           [&] { return visit(search.current()); }))
            return true;
    return false;
}

} // namespace joinery
