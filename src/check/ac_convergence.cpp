#include "ac/matcher.hpp"
#include "ac/unifier.hpp"
#include "check/convergence.hpp"
#include "term/summands.hpp"

#include <algorithm>
#include <unordered_map>

namespace joinery {

// The theorem of Peterson and Stickel (1981), as they state it: each rule whose left side is a sum gets its extension
// as a rule of its own, and every critical pair of every unifier must join. This shares only matching and unification
// of whole terms with the engine: no rests, no criteria, and another normaliser.

namespace {

class AcCheck {
public:
    AcCheck(const RuleSystem& system, const std::stop_token& stop)
        : theory_(system.signature.theory()), pool_(theory_, stop) {
        for (std::size_t number = 0; number < system.rules.size(); ++number) {
            const auto& [lhs, rhs] = system.rules[number].equation;
            rules_.push_back({number, {lhs, rhs}, false});
            const Term rest = Term::ofVariable(VariableId(variableBound(lhs)));
            if (isSum(theory_, lhs))
                rules_.push_back({number, {plus(lhs.symbol(), lhs, rest), plus(lhs.symbol(), rhs, rest)}, true});
        }
        startAfresh();
    }

    Convergence check(std::span<const Equation> axioms) {
        constexpr std::size_t enoughOpen = 20;
        Convergence result;
        for (const Way& outer : rules_) {
            const InnerSums innerSums(theory_, outer.sides.lhs);
            // Below its root, an extension has only the overlaps of its rule.
            for (Position position = 0; position < (outer.extension ? 1 : outer.sides.lhs.size()); ++position)
                for (const Way& inner : rules_)
                    if (!innerSums[position] && (position > 0 || &outer <= &inner) && result.open.size() < enoughOpen &&
                        !allJoin(outer, inner, position))
                        result.open.push_back({.outer = outer.rule, .inner = inner.rule, .position = position});
        }
        result.holds = result.open.empty() && std::ranges::all_of(axioms, [&](const Equation& axiom) {
                           const NodeId left = normalForm(pool_.add(axiom.lhs));
                           return left == normalForm(pool_.add(axiom.rhs));
                       });
        return result;
    }

private:
    struct Way {
        std::size_t rule;
        Equation sides;
        bool extension;
        NodeId lhs = NodeId::None;
        NodeId rhs = NodeId::None;
    };

    void startAfresh() {
        pool_.clear();
        normalForms_.clear();
        for (Way& way : rules_) {
            way.lhs = pool_.add(way.sides.lhs);
            way.rhs = pool_.add(way.sides.rhs);
        }
    }

    bool allJoin(const Way& outer, const Way& inner, Position position) {
        constexpr std::size_t mostKeptBytes = 64'000'000;
        const TermView site = outer.sides.lhs.at(position);
        if (site.data()->head != inner.sides.lhs.view().data()->head)
            return true;
        if (&outer == &inner && position == 0 && variableBound(outer.sides.rhs) == 0)
            return true;
        if (pool_.bytes() > mostKeptBytes)
            startAfresh();
        const std::uint32_t apart = variableBound(outer.sides.lhs);
        const Term redex = shiftVariables(inner.sides.lhs, apart);
        const NodeId byInner = pool_.add(replaceAt(outer.sides.lhs, position, shiftVariables(inner.sides.rhs, apart)));
        const NodeId first = pool_.add(site);
        AcUnifier unifier(pool_);
        return !unifier.unify(first, pool_.add(redex), std::max(apart, variableBound(redex)), {}, [&] {
            const NodeId left = normalForm(unifier.instance(outer.rhs));
            return left != normalForm(unifier.instance(byInner));
        });
    }

    NodeId normalForm(NodeId term) {
        if (const auto known = normalForms_.find(term); known != normalForms_.end())
            return known->second;
        NodeId result = term;
        for (bool normal = false; !normal;) {
            result = pool_.mapParts(result, [&](NodeId part) { return normalForm(part); });
            const auto fits = [&](const Way& way) { return matcher_.matches(way.lhs, result, Extent::Whole); };
            const auto way = std::ranges::find_if(rules_, fits);
            normal = way == rules_.end();
            if (!normal)
                result = pool_.instance(way->rhs, matcher_.values());
        }
        normalForms_.emplace(result, result);
        return normalForms_[term] = result;
    }

    Theory theory_;
    TermPool pool_;
    AcMatcher matcher_{pool_};
    std::vector<Way> rules_;
    std::unordered_map<NodeId, NodeId> normalForms_;
};

} // namespace

Convergence checkConvergenceModuloAc(const RuleSystem& system, std::span<const Equation> axioms,
                                     const std::stop_token& stop) {
    return AcCheck(system, stop).check(axioms);
}

} // namespace joinery
