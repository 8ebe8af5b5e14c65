#include "ac/step.hpp"

#include "ac/flat.hpp"
#include "ac/matcher.hpp"
#include "term/summands.hpp"

#include <algorithm>
#include <utility>

namespace joinery {

namespace {

/// A subterm of the first term, and what stands in its place in the second: a subterm, or some summands of a sum.
struct Difference {
    Position before;
    std::vector<Position> after;
    SymbolId sum{};
};

/// Removes from the places one for each of the terms, as far as it has them. Returns the terms that it lacks.
std::vector<TermView> cancel(TermView term, std::vector<Position>& places, std::span<const TermView> others) {
    std::vector<TermView> lacking;
    // Both are in order, so the search goes on from the last find.
    auto from = places.rbegin();
    for (auto other = others.rbegin(); other != others.rend(); ++other) {
        const auto found = std::find_if(from, places.rend(), [&](Position at) { return term.at(at) == *other; });
        if (found == places.rend())
            lacking.push_back(*other);
        else
            from = std::reverse_iterator(places.erase(std::next(found).base()));
    }
    return lacking;
}

/// From the root down, as long as all that differs lies in one part.
std::vector<Difference> differences(const Theory& theory, TermView before, TermView after) {
    std::vector<Difference> levels{{0, {0}}};
    while (levels.back().after.size() == 1) {
        const TermView s = before.at(levels.back().before);
        if (s.data()->head != after.at(levels.back().after[0]).data()->head)
            break;
        std::vector<Position> others = partsAt(theory, after, levels.back().after[0]);
        std::vector<TermView> changed;
        if (isSum(theory, s)) {
            changed = cancel(after, others, partsOf(theory, s));
        } else {
            auto argument = s.arguments().begin();
            for (const Position other : std::exchange(others, {})) {
                if (*argument != after.at(other)) {
                    changed.push_back(*argument);
                    others.push_back(other);
                }
                ++argument;
            }
        }
        if (changed.size() != 1 || others.empty())
            break;
        levels.push_back({Position(changed[0].data() - before.data()), std::move(others), s.symbol()});
    }
    return levels;
}

/// Looks for a step from the left side of an equation to its right side.
class StepSearch {
public:
    StepSearch(const Theory& theory, TermView before, TermView after, const Equation& equation,
               const std::stop_token& stop, std::optional<std::uint64_t> mostWork)
        : pool_(theory, stop), before_(before), after_(after), levels_(differences(theory, before, after)),

          offset_(std::max({variableBound(before), variableBound(after), variableBound(equation.lhs)})),
          lhs_(pool_.add(equation.lhs)), rhs_(pool_.add(withOwnVariablesShifted(equation))) {
        if (mostWork)
            pool_.limitWork(*mostWork);
    }

    /// Tries so many matches at each level, the deepest first.
    std::optional<AcStep> find(std::size_t patience) {
        for (auto level = levels_.rbegin(); level != levels_.rend(); ++level) {
            std::vector<Part> parts;
            for (const Position at : level->after)
                parts.push_back({pool_.add(after_.at(at)), 1});
            const NodeId wanted = parts.size() == 1 ? parts[0].node : pool_.make(level->sum, parts);
            bool found = false;
            std::size_t tried = 0;
            matcher_.match(lhs_, pool_.add(before_.at(level->before)), Extent::Extended,
                           [&] { return (found = leadsTo(wanted)) || ++tried == patience; });
            if (found)
                return stepAt(*level);
        }
        return std::nullopt;
    }

private:
    /// They must be told from the variables of the terms.
    Term withOwnVariablesShifted(const Equation& equation) {
        Term rhs = equation.rhs;
        for (Cell& cell : rhs.storage())
            if (cell.isVariable() && !contains(equation.lhs, cell.variable())) {
                cell = Cell::of(VariableId(raw(cell.variable()) + offset_));
                hasOwnVariables_ = true;
            }
        return rhs;
    }

    bool leadsTo(NodeId wanted) {
        const NodeId result = matcher_.contractum(rhs_);
        if (!hasOwnVariables_)
            return result == wanted;
        std::vector<NodeId> themselves(offset_);
        for (std::uint32_t variable = 0; variable < offset_; ++variable)
            themselves[variable] = pool_.variable(VariableId(variable));
        return ownMatcher_.match(
            result, wanted, Extent::Whole, [] { return true; }, themselves);
    }

    AcStep stepAt(const Difference& level) {
        AcStep step{level.before, {level.before}, level.after};
        for (std::uint32_t variable = 0; variable < matcher_.values().size(); ++variable)
            if (const NodeId value = matcher_.values()[variable]; value != NodeId::None)
                step.match.bind(VariableId(variable), pool_.term(value));
        for (std::uint32_t variable = offset_; variable < ownMatcher_.values().size(); ++variable)
            if (const NodeId value = ownMatcher_.values()[variable]; value != NodeId::None)
                step.match.bind(VariableId(variable - offset_), pool_.term(value));
        const NodeId rest = matcher_.rest();
        if (rest == NodeId::None)
            return step;
        const Theory& theory = pool_.theory();
        step.rest = pool_.term(rest);
        const std::vector<TermView> left =
            pool_[rest].head == pool_[lhs_].head ? partsOf(theory, step.rest) : std::vector{step.rest.view()};
        step.from = partsAt(theory, before_, level.before);
        step.to = partsAt(theory, after_, level.after[0]);
        cancel(before_, step.from, left);
        cancel(after_, step.to, left);
        return step;
    }

    TermPool pool_;
    AcMatcher matcher_{pool_};
    AcMatcher ownMatcher_{pool_}; ///< for the variables that only the right side has
    TermView before_;
    TermView after_;
    std::vector<Difference> levels_;
    std::uint32_t offset_;
    bool hasOwnVariables_ = false;
    NodeId lhs_;
    NodeId rhs_;
};

/// The one subterm that the step takes, or else the sum of which it takes some summands.
Position placeOf(const Theory& theory, TermView before, const AcStep& step) {
    Position place = step.from[0];
    if (step.from.size() == 1)
        return place;
    const InnerSums inner(theory, before);
    for (--place; inner[place] || place + before.at(place).size() <= step.from[0];)
        --place;
    return place;
}

} // namespace

std::vector<Term> acReducts(const Theory& theory, TermView term, Position position, const Equation& rule,
                            std::size_t limit, const std::stop_token& stop, bool* cutShort) {
    // Very many matches may give one and the same term.
    constexpr std::size_t mostTries = 20'000;
    TermPool pool(theory, stop);
    AcMatcher matcher(pool);
    const NodeId lhs = pool.add(rule.lhs);
    const NodeId rhs = pool.add(rule.rhs);
    std::vector<NodeId> results;
    std::size_t tries = 0;
    const bool ended = matcher.match(lhs, pool.add(term.at(position)), Extent::Extended, [&] {
        if (const NodeId result = matcher.contractum(rhs); std::ranges::count(results, result) == 0)
            results.push_back(result);
        return results.size() == limit || ++tries == mostTries;
    });
    if (ended && cutShort != nullptr)
        *cutShort = true;
    std::vector<Term> reducts;
    reducts.reserve(results.size());
    for (const NodeId result : results)
        reducts.push_back(pool.term(pool.add(replaceAt(term, position, pool.term(result)))));
    return reducts;
}

std::optional<AcStep> findAcStep(const Theory& theory, TermView before, TermView after, const Equation& equation,
                                 const std::stop_token& stop, std::optional<std::uint64_t> mostWork) {
    // A sum has exponentially many matches, but the step is mostly among the first, in one direction or the other.
    StepSearch forwards(theory, before, after, equation, stop, mostWork);
    std::optional<StepSearch> backwards;
    for (const std::size_t patience : {std::size_t(2), std::size_t(200), ~std::size_t(0)}) {
        if (std::optional<AcStep> step = forwards.find(patience))
            return step;
        if (!backwards)
            backwards.emplace(theory, after, before, equation.reversed(), stop, mostWork);
        if (std::optional<AcStep> step = backwards->find(patience)) {
            std::swap(step->from, step->to);
            step->position = placeOf(theory, before, *step);
            return step;
        }
    }
    return std::nullopt;
}

Term replaceTaken(const Theory& theory, TermView before, const AcStep& step, Term replacement) {
    if (step.from[0] != step.position)
        for (const Position part : partsAt(theory, before, step.position))
            if (std::ranges::count(step.from, part) == 0)
                replacement = plus(before.at(step.position).symbol(), Term(before.at(part)), replacement);
    return flat(theory, replaceAt(before, step.position, replacement));
}

} // namespace joinery
