#include "check/proofs.hpp"

#include "ac/flat.hpp"
#include "ac/matcher.hpp"
#include "ac/step.hpp"

#include <algorithm>
#include <set>
#include <unordered_map>

namespace joinery {
namespace {

class ProofCheck {
public:
    ProofCheck(const certificate::Proved& claim, const std::stop_token& stop)
        : claim_(claim), lemmas_(claim.proof.lemmas), stop_(stop), used_(claim.signature.size()) {}

    bool holds() {
        for (const Equation& axiom : claim_.axioms) {
            axioms_.emplace(hashOf(flat(theory(), axiom)), &axiom);
            noteSymbols(axiom);
        }
        if (claim_.goal)
            noteSymbols(claim_.goal->equation);
        // A Skolem constant stands for any element, and a defined symbol for what it is given, only if both are new.
        for (const SymbolId symbol : claim_.signature.symbols())
            if (used_[raw(symbol)] && claim_.signature[symbol].origin != SymbolOrigin::Input)
                return false;
        for (std::size_t number = 0; number < lemmas_.size(); ++number) {
            if (!isJustified(number))
                return false;
            noteSymbols(lemmas_[number].equation);
        }
        if (!claim_.goal)
            return std::ranges::any_of(lemmas_, makesAllTermsEqual, &Lemma::equation);
        const std::optional<Chain>& chain = claim_.proof.goal;
        return chain && follows(*chain, lemmas_.size()) &&
               statesGoal({chain->terms.front(), chain->terms.back()}, *claim_.goal, claim_.signature);
    }

private:
    const Theory& theory() const { return claim_.signature.theory(); }
    static std::size_t hashOf(const Equation& sides) { return TermHash()(sides.lhs) * 31 + TermHash()(sides.rhs); }

    void noteSymbols(const Equation& equation) {
        for (const Term* side : {&equation.lhs, &equation.rhs})
            for (const Cell cell : side->cells())
                if (!cell.isVariable())
                    used_[raw(cell.symbol())] = true;
    }

    bool isJustified(std::size_t number) {
        const auto& [kind, step, equation, chain] = lemmas_[number];
        if (kind == Lemma::Kind::Definition)
            return isDefinition(equation, number);
        if (kind == Lemma::Kind::Derived)
            return follows(chain, number) && chain.terms.front() == equation.lhs && chain.terms.back() == equation.rhs;
        const auto [first, last] = axioms_.equal_range(hashOf(equation));
        return std::any_of(first, last, [&, &equation = equation](const auto& known) {
            return flat(theory(), *known.second) == equation;
        });
    }

    bool follows(const Chain& chain, std::size_t known) const {
        if (chain.terms.size() != chain.links.size() + 1)
            return false;
        for (std::size_t at = 0; at < chain.links.size(); ++at) {
            poll(stop_);
            const ProofLink link = chain.links[at];
            if (link.lemma >= known)
                return false;
            const auto& [lhs, rhs] = lemmas_[link.lemma].equation;
            const Term& before = chain.terms[at];
            const Term& after = chain.terms[at + 1];
            if (theory().empty()
                    ? !isStep(before, after, link.position, link.reversed ? rhs : lhs, link.reversed ? lhs : rhs)
                    : !findAcStep(theory(), flat(theory(), before), flat(theory(), after),
                                  link.reversed ? Equation{rhs, lhs} : Equation{lhs, rhs}, stop_))
                return false;
        }
        return true;
    }

    /// A new symbol on distinct variables names a term that depends on no others.
    bool isDefinition(const Equation& equation, std::size_t known) const {
        const Term& call = equation.lhs;
        const Term& value = equation.rhs;
        if (call.isVariable() || claim_.signature[call.symbol()].origin != SymbolOrigin::Defined ||
            used_[raw(call.symbol())] || variablesOf(call).size() + 1 != call.size() ||
            std::ranges::count(value.cells(), call.cells()[0].head, &Cell::head) > 0)
            return false;
        const auto showsConstant = [&](const Lemma& lemma) {
            return sharedVariables(lemma.equation).empty() &&
                   (Matcher().match(lemma.equation.lhs, value) || Matcher().match(lemma.equation.rhs, value));
        };
        return isRewriteRule(call, value) || std::ranges::any_of(lemmas_.first(known), showsConstant);
    }

    const certificate::Proved& claim_;
    std::span<const Lemma> lemmas_;
    const std::stop_token& stop_;
    std::unordered_multimap<std::size_t, const Equation*> axioms_;
    std::vector<bool> used_; ///< by symbol: in the problem, or in a lemma so far
};

bool statesGoalModuloAc(const Equation& claim, const Goal& goal, const Signature& signature) {
    if (flat(signature.theory(), claim) == flat(signature.theory(), goal.equation))
        return true;
    TermPool pool(signature.theory());
    pool.limitWork(100'000'000);
    AcMatcher matcher(pool);
    const NodeId general = pool.add(goal.equation);
    return matcher.match(general, pool.add(claim), Extent::Whole, [&] {
        std::set<NodeId> used;
        return goal.existential || std::ranges::all_of(matcher.values(), [&](NodeId value) {
                   return value == NodeId::None || ((pool[value].isVariable() ||
                                                     signature[pool[value].symbol()].origin == SymbolOrigin::Skolem) &&
                                                    used.insert(value).second);
               });
    });
}

} // namespace

bool isStep(TermView before, TermView after, Position position, TermView source, TermView target) {
    if (position >= before.size() || position >= after.size())
        return false;
    Matcher matcher;
    return matcher.match(source, before.at(position)) && matcher.extend(target, after.at(position)) &&
           replaceAt(before, position, after.at(position)).view() == after;
}

bool makesAllTermsEqual(const Equation& equation) {
    const auto& [lhs, rhs] = equation;
    return (lhs.isVariable() && !contains(rhs, lhs.variable())) || (rhs.isVariable() && !contains(lhs, rhs.variable()));
}

bool statesGoal(const Equation& claim, const Goal& goal, const Signature& signature) {
    if (!signature.theory().empty())
        return statesGoalModuloAc(claim, goal, signature);
    Matcher matcher;
    if (!matcher.match(goal.equation.lhs, claim.lhs) || !matcher.extend(goal.equation.rhs, claim.rhs))
        return false;
    std::set<std::int32_t> used;
    return goal.existential || std::ranges::all_of(matcher.bindings(), [&](TermView value) {
               return !value || ((value.isVariable() || signature[value.symbol()].origin == SymbolOrigin::Skolem) &&
                                 used.insert(value.data()->head).second);
           });
}

bool isSoundProof(const certificate::Proved& claim, const std::stop_token& stop) {
    return ProofCheck(claim, stop).holds();
}

} // namespace joinery
