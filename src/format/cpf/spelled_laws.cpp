#include "format/cpf/spelled_laws.hpp"

#include "ac/flat.hpp"
#include "ac/laws.hpp"
#include "ac/step.hpp"

#include "run/theory.hpp"

#include <algorithm>

namespace joinery::cpf {
namespace {

constexpr std::size_t longestSpelledChain = 200'000;

class LawSpeller {
public:
    LawSpeller(const certificate::Proved& claim, const std::stop_token& stop)
        : theory_(claim.signature.theory()), plain_{withTheory(claim.signature, {}), claim.axioms, claim.goal},
          stop_(stop) {
        const Theory stated(symbolsWithBothLaws(claim.axioms));
        for (const SymbolId symbol : theory_.symbols())
            if (!stated.has(symbol))
                plain_.axioms.insert(plain_.axioms.end(), {associativity(symbol), commutativity(symbol)});
        for (const Equation& axiom : plain_.axioms)
            plain_.proof.lemmas.push_back({Lemma::Kind::Axiom, StepId::None, axiom, {}});
    }

    certificate::Proved spell(const Proof& proof) && {
        for (Lemma lemma : proof.lemmas) {
            if (lemma.kind != Lemma::Kind::Definition) {
                lemma.chain =
                    lemma.kind == Lemma::Kind::Axiom ? fromAxiom(lemma.equation) : spelled(lemma.chain, lemma.equation);
                lemma.kind = Lemma::Kind::Derived;
            }
            plain_.proof.lemmas.push_back(std::move(lemma));
        }
        const Chain& chain = proof.goal.value();
        const Equation ends{chain.terms.front(), chain.terms.back()};
        Equation goal = ends;
        for (const Equation& written :
             {plain_.goal.value().equation, skolemised(plain_.goal.value().equation, plain_.signature)})
            if (flat(theory_, written) == flat(theory_, ends))
                goal = written;
        plain_.proof.goal = spelled(chain, goal);
        return std::move(plain_);
    }

private:
    Chain fromAxiom(const Equation& stated) const {
        const auto axiom = std::size_t(
            std::ranges::find_if(plain_.axioms,
                                 [&](const Equation& one) { return areVariants(theory_, one, stated, stop_); }) -
            plain_.axioms.begin());
        Chain chain{{stated.lhs}, {}};
        addStep(chain, stated.rhs, axiom, false);
        return chain;
    }

    Chain spelled(const Chain& modulo, const Equation& ends) const {
        Chain chain{{ends.lhs}, {}};
        for (std::size_t at = 0; at < modulo.links.size(); ++at)
            addStep(chain, modulo.terms[at + 1], plain_.axioms.size() + modulo.links[at].lemma,
                    modulo.links[at].reversed);
        rearrange(chain, ends.rhs);
        return chain;
    }

    /// Arranges the summands so that the lemma applies as it stands, uses it, and arranges them as in the result.
    void addStep(Chain& chain, const Term& result, std::size_t lemma, bool reversed) const {
        const Equation& stated = plain_.proof.lemmas.at(lemma).equation;
        const Equation used = reversed ? stated.reversed() : stated;
        const Term before = flat(theory_, chain.terms.back());
        const AcStep step = findAcStep(theory_, before, flat(theory_, result), used, stop_).value();
        const Term hole = Term::ofVariable(VariableId(variableBound(before)));
        const Term context = replaceTaken(theory_, before, step, hole);
        const auto position = Position(std::ranges::find(context.cells(), hole.cells()[0]) - context.cells().begin());
        rearrange(chain, replaceAt(context, position, step.match.apply(used.lhs)));
        chain.terms.push_back(replaceAt(context, position, step.match.apply(used.rhs)));
        chain.links.push_back({lemma, position, reversed});
        rearrange(chain, result);
    }

    /// Both terms are sorted, and the second way is walked backwards.
    void rearrange(Chain& chain, const Term& target) const {
        if (chain.terms.back() == target)
            return;
        sortAt(chain, 0);
        Chain back{{target}, {}};
        sortAt(back, 0);
        for (std::size_t at = back.links.size(); at-- > 0;) {
            chain.terms.push_back(std::move(back.terms[at]));
            chain.links.push_back({back.links[at].lemma, back.links[at].position, !back.links[at].reversed});
        }
    }

    void useLaw(Chain& chain, Position position, const Equation& law) const {
        if (poll(stop_); chain.links.size() > longestSpelledChain)
            throw LimitReached(Limit::Work);
        const auto isLaw = [&](const Equation& axiom) { return canonical(axiom) == canonical(law); };
        const auto axiom = std::ranges::find_if(
            plain_.axioms, [&](const Equation& one) { return isLaw(one) || isLaw(one.reversed()); });
        chain.terms.push_back(rewriteAt(chain.terms.back(), position, law.lhs, law.rhs).value());
        chain.links.push_back({std::size_t(axiom - plain_.axioms.begin()), position, !isLaw(*axiom)});
    }

    void sortAt(Chain& chain, Position position) const {
        const auto node = [&](Position at) { return chain.terms.back().at(at); };
        const SymbolId sum = node(position).symbol();
        while (theory_.has(sum) && node(position + 1).symbol() == sum)
            useLaw(chain, position, associativity(sum));
        for (Position at = position + 1; at < position + node(position).size(); at += node(at).size())
            sortAt(chain, at);
        // The first summand sinks into the others, which are in order.
        for (Position at = position; theory_.has(sum) && node(at).symbol() == sum; at += 1 + node(at + 1).size()) {
            const TermView rest = node(at).argument(1);
            const bool isLast = rest.symbol() != sum;
            if (!std::ranges::lexicographical_compare((isLast ? rest : rest.argument(0)).cells(), node(at + 1).cells(),
                                                      {}, &Cell::head, &Cell::head))
                break;
            if (!isLast)
                useLaw(chain, at, associativity(sum).reversed());
            useLaw(chain, isLast ? at : at + 1, commutativity(sum));
            if (!isLast)
                useLaw(chain, at, associativity(sum));
        }
    }

    const Theory& theory_;
    certificate::Proved plain_;
    const std::stop_token& stop_;
};

} // namespace

certificate::Proved withLawsSpelledOut(const certificate::Proved& claim, const std::stop_token& stop) {
    return LawSpeller(claim, stop).spell(claim.proof);
}

} // namespace joinery::cpf
