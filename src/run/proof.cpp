#include "run/proof.hpp"

#include "ac/flat.hpp"
#include "run/replay.hpp"

#include <algorithm>
#include <map>
#include <set>

namespace joinery {
namespace {

/// Axioms, definitions and rules become lemmas. The life of an equation between them is inlined in one chain.
bool isLemma(StepKind kind) {
    return makesRule(kind) || kind == StepKind::Axiom || kind == StepKind::Define;
}

void turnRound(Chain& chain) {
    std::ranges::reverse(chain.terms);
    std::ranges::reverse(chain.links);
    for (ProofLink& link : chain.links)
        link.reversed = !link.reversed;
}

/// Renames the chain so that its ends are numbered as `canonical` numbers an equation.
void renameLikeRule(Chain& chain) {
    std::map<VariableId, VariableId> names;
    const auto learn = [&](const Term& term) {
        for (const VariableId variable : variablesOf(term))
            names.emplace(variable, VariableId(names.size()));
    };
    learn(chain.terms.front());
    learn(chain.terms.back());
    std::ranges::for_each(chain.terms, learn);
    for (Term& term : chain.terms)
        for (Cell& cell : term.storage())
            if (cell.isVariable())
                cell = Cell::of(names[cell.variable()]);
}

class ProofBuilder {
public:
    ProofBuilder(const Run& run, const std::stop_token& stop) : run_(run), stop_(stop) {}

    Proof build(std::span<const StepId> facts) {
        stated_.insert(facts.begin(), facts.end());
        for (const StepId id : ancestors(facts)) {
            poll(stop_);
            const StepKind kind = run_[id].kind;
            if (kind == StepKind::Prove)
                proof_.goal = goalChain(id);
            else if (isLemma(kind) || stated_.contains(id))
                addLemma(id);
        }
        return moduloTheory(run_.theory(), std::move(proof_), stop_);
    }

private:
    /// How a fact is cited: a rule that only restates its axiom shares the axiom's lemma.
    struct Citation {
        std::size_t lemma;
        bool reversed;
    };

    std::set<StepId> ancestors(std::span<const StepId> facts) {
        std::set<StepId> seen(facts.begin(), facts.end());
        std::vector<StepId> pending(facts.begin(), facts.end());
        while (!pending.empty()) {
            poll(stop_);
            const StepId id = pending.back();
            pending.pop_back();
            if (run_[id].kind == StepKind::Define && run_[id].premise != StepId::None)
                stated_.insert(run_[id].premise);
            for (const StepId parent : parentsOf(run_, id))
                if (seen.insert(parent).second)
                    pending.push_back(parent);
        }
        return seen;
    }

    ProofLink cite(StepId fact, Position position, bool reversed) const {
        const Citation citation = citations_.at(fact);
        return {citation.lemma, position, reversed != citation.reversed};
    }

    /// Lengthens the chain at its two ends by the step's rewrites.
    void addRewrites(Chain& chain, StepId id) const {
        for (const Side side : {Side::Left, Side::Right}) {
            turnRound(chain);
            for (const Rewrite rewrite : run_.rewrites(id))
                if (rewrite.side == side) {
                    chain.terms.push_back(applyRewrite(run_, chain.terms.back(), rewrite).value());
                    chain.links.push_back(cite(rewrite.rule, rewrite.position, rewrite.reversed));
                }
        }
    }

    void multiply(Chain& chain, StepId id) const {
        const Equation premise{chain.terms.front(), chain.terms.back()};
        for (Term& term : chain.terms)
            term = multipliedBy(run_, id, premise, term);
        for (ProofLink& link : chain.links)
            link.position += run_[id].position;
    }

    Chain firstChain(StepId id) const {
        const Step& step = run_[id];
        if (step.kind != StepKind::Deduce)
            return {{run_.body(id).lhs, run_.body(id).rhs}, {cite(id, 0, false)}};
        const Overlap overlap = overlapOf(run_, id);
        return {{overlap.pair.lhs, overlap.peak, overlap.pair.rhs},
                {cite(step.premise, 0, !step.reversed), cite(step.other, overlap.peakPosition, step.otherReversed)}};
    }

    Chain chainOf(StepId fact) const {
        std::vector<StepId> changes;
        StepId id = fact;
        for (; run_[id].kind != StepKind::Deduce && (id == fact || !isLemma(run_[id].kind)); id = run_[id].premise)
            changes.push_back(id);
        Chain chain = firstChain(id);
        for (; !changes.empty(); changes.pop_back())
            if (run_[changes.back()].kind == StepKind::Balance)
                multiply(chain, changes.back());
            else
                addRewrites(chain, changes.back());
        const Step& step = run_[fact];
        if (makesRule(step.kind)) {
            if (step.reversed)
                turnRound(chain);
            renameLikeRule(chain);
        }
        return chain;
    }

    Chain goalChain(StepId id) const {
        const Equation& goal = run_.body(id);
        Chain left{{goal.lhs}, {}};
        Chain right{{goal.rhs}, {}};
        for (const Reduction& reduction : reductionsOf(run_, id)) {
            const Rewrite rewrite = reduction.rewrite;
            Chain& chain = rewrite.side == Side::Left ? left : right;
            chain.terms.push_back(reduction.after);
            chain.links.push_back(cite(rewrite.rule, rewrite.position, rewrite.reversed));
        }
        turnRound(right);
        left.terms.insert(left.terms.end(), right.terms.begin() + 1, right.terms.end());
        left.links.insert(left.links.end(), right.links.begin(), right.links.end());
        return left;
    }

    /// From s(x, y) = t(x, z) the step concludes s(x, y) = F(x). What defines F is an instance without y, and the
    /// conclusion follows from it: s(x, y) = t(x, z) = s(x, x) = F(x).
    void addDefinition(StepId id) {
        const auto& [side, call] = run_.body(id);
        Substitution closing;
        for (const VariableId variable : variablesOf(side))
            if (!contains(call, variable))
                closing.bind(variable, fillerFor(call));
        const Term instance = closing.apply(side);
        const std::size_t definition = proof_.lemmas.size();
        proof_.lemmas.push_back({Lemma::Kind::Definition, id, {call, instance}, {}});
        citations_[id] = {definition, true};
        if (instance == side)
            return;
        const StepId premise = run_[id].premise;
        Chain chain{{side, factOf(run_, premise).rhs, instance, call},
                    {cite(premise, 0, false), cite(premise, 0, true), {definition, 0, true}}};
        citations_[id] = {proof_.lemmas.size(), false};
        proof_.lemmas.push_back({Lemma::Kind::Derived, id, run_.body(id), std::move(chain)});
    }

    /// A term with no variables but the call's. If the problem has none, F names the value at an arbitrary element.
    Term fillerFor(TermView call) const {
        if (call.size() > 1)
            return Term(call.at(1));
        for (std::uint32_t symbol = 0; symbol < raw(call.symbol()); ++symbol)
            if (const Symbol& known = run_.signature()[SymbolId(symbol)];
                known.arity == 0 && known.origin == SymbolOrigin::Input)
                return Term::apply(SymbolId(symbol));
        return Term::ofVariable(VariableId(0));
    }

    void addLemma(StepId id) {
        const StepKind kind = run_[id].kind;
        citations_[id] = {proof_.lemmas.size(), false};
        if (kind == StepKind::Axiom) {
            proof_.lemmas.push_back({Lemma::Kind::Axiom, id, run_.body(id), {}});
        } else if (kind == StepKind::Define) {
            addDefinition(id);
        } else if (Chain chain = chainOf(id); chain.links.size() == 1) {
            citations_[id] = {chain.links[0].lemma, chain.links[0].reversed};
        } else {
            Equation ends{chain.terms.front(), chain.terms.back()};
            proof_.lemmas.push_back({Lemma::Kind::Derived, id, std::move(ends), std::move(chain)});
        }
    }

    const Run& run_;
    const std::stop_token& stop_;
    Proof proof_;
    std::set<StepId> stated_; ///< equations that need a lemma of their own
    std::map<StepId, Citation> citations_;
};

} // namespace

Proof proofOf(const Run& run, std::span<const StepId> facts, const std::stop_token& stop) {
    return ProofBuilder(run, stop).build(facts);
}

Proof proofOf(const Run& run, const std::stop_token& stop) {
    if (run.size() > 0 && run[StepId(run.size() - 1)].kind == StepKind::Prove)
        return proofOf(run, std::vector{StepId(run.size() - 1)}, stop);
    return proofOf(run, run.stateAt(run.size()).rules, stop);
}

Proof moduloTheory(const Theory& theory, Proof proof, const std::stop_token& stop) {
    if (theory.empty())
        return proof;
    Proof result;
    std::vector<std::size_t> numbers;
    const auto flattened = [&](const Chain& chain) {
        Chain shorter;
        for (std::size_t at = 0; at < chain.terms.size(); ++at) {
            poll(stop);
            Term term = flat(theory, chain.terms[at]);
            if (at > 0 && term == shorter.terms.back())
                continue;
            if (at > 0)
                shorter.links.push_back({numbers[chain.links[at - 1].lemma], 0, chain.links[at - 1].reversed});
            shorter.terms.push_back(std::move(term));
        }
        return shorter;
    };
    for (Lemma& lemma : proof.lemmas) {
        numbers.push_back(result.lemmas.size());
        Equation sides = flat(theory, std::move(lemma.equation));
        if (sides.lhs != sides.rhs)
            result.lemmas.push_back({lemma.kind, lemma.step, std::move(sides), flattened(lemma.chain)});
    }
    if (proof.goal)
        result.goal = flattened(*proof.goal);
    return result;
}

} // namespace joinery
