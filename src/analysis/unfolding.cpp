#include "analysis/unfolding.hpp"

#include <algorithm>
#include <utility>

namespace joinery {
namespace {

Position positionInInstance(TermView term, Position position, const Substitution& substitution) {
    Position moved = 0;
    for (const Cell cell : term.cells().first(position)) {
        const TermView binding = cell.isVariable() ? substitution[cell.variable()] : TermView();
        moved += binding ? binding.size() : 1;
    }
    return moved;
}

} // namespace

const Term& lastOf(const Derivation& derivation) {
    return derivation.links.back().result;
}

Derivation instanceOf(const Derivation& derivation, const Substitution& substitution) {
    Derivation instance{substitution.apply(derivation.start)};
    TermView before = derivation.start;
    for (const auto& [rule, position, result] : derivation.links) {
        instance.links.push_back(
            {rule, positionInInstance(before, position, substitution), substitution.apply(result)});
        before = result;
    }
    instance.recurrence = positionInInstance(before, derivation.recurrence, substitution);
    return instance;
}

std::uint32_t renumberVariables(Derivation& derivation) {
    std::map<VariableId, VariableId> names;
    const auto rename = [&](Term& term) {
        for (Cell& cell : term.storage())
            if (cell.isVariable())
                cell = Cell::of(names.try_emplace(cell.variable(), VariableId(names.size())).first->second);
    };
    rename(derivation.start);
    for (Derivation::Link& link : derivation.links)
        rename(link.result);
    return std::uint32_t(names.size());
}

Derivation withLastStep(Derivation derivation, std::size_t rule, Position position, const Equation& sides) {
    derivation.links.push_back({rule, position, replaceAt(lastOf(derivation), position, sides.rhs)});
    return derivation;
}

Derivation withFirstStep(Derivation derivation, std::size_t rule, Position position, const Equation& sides) {
    Term earlier = replaceAt(derivation.start, position, sides.lhs);
    derivation.links.insert(derivation.links.begin(),
                            {rule, position, std::exchange(derivation.start, std::move(earlier))});
    return derivation;
}

std::optional<Substitution> smallUnifier(TermView s, TermView t) {
    try {
        std::optional<Substitution> unifier = unify(s, t);
        const auto isSmall = [&](VariableId variable) { return (*unifier)[variable].size() <= largestLoopTerm; };
        return unifier && std::ranges::all_of(unifier->domain(), isSmall) ? unifier : std::nullopt;
    } catch (const LimitReached&) {
        return std::nullopt;
    }
}

} // namespace joinery
