#include "check/proofs.hpp"
#include "format/cpf/cpf.hpp"
#include "format/cpf/spelled_laws.hpp"
#include "format/cpf/writer.hpp"

#include <algorithm>

namespace joinery {
namespace cpf {
namespace {

/// Lemmas, each by a conversion from the axioms and those before it.
class LemmaList {
public:
    LemmaList(const Writer& writer, std::span<const Equation> axioms, const Proof& proof) : writer_(writer) {
        for (const Lemma& lemma : proof.lemmas) {
            if (lemma.kind == Lemma::Kind::Definition)
                throw Inexpressible{{JOINERY_PHRASE("Cpf", "CPF has no way to introduce new symbols.")}};
            if (lemma.kind == Lemma::Kind::Derived)
                derive(lemma.chain);
            else
                stated_.push_back(*std::ranges::find(axioms, canonical(lemma.equation),
                                                     [](const Equation& axiom) { return canonical(axiom); }));
        }
        known_.assign(axioms.begin(), axioms.end());
        known_.insert(known_.end(), stated_.begin(), stated_.end());
    }

    void derive(const Chain& chain) {
        std::string steps;
        for (std::size_t at = 0; at < chain.links.size(); ++at) {
            const ProofLink link = chain.links[at];
            steps += writer_.equationStep(stated_[link.lemma], link.reversed, link.position, chain.terms[at + 1]);
        }
        known_.push_back(stated_.emplace_back(Equation{chain.terms.front(), chain.terms.back()}));
        add(stated_.back(), steps);
    }

    /// CeTA wants each claim letter by letter, where a lemma may have it turned round or with other variables.
    void restate(const Equation& claim) {
        for (auto lemma = known_.rbegin(); lemma != known_.rend(); ++lemma)
            for (const bool reversed : {false, true})
                if (isStep(claim.lhs, claim.rhs, 0, reversed ? lemma->rhs : lemma->lhs,
                           reversed ? lemma->lhs : lemma->rhs))
                    return add(claim, writer_.equationStep(*lemma, reversed, 0, claim.rhs));
        throw Inexpressible{{JOINERY_PHRASE("Cpf", "The run does not hold the steps that the certificate needs.")}};
    }

    /// The same for a claim that the last lemma states with Skolem constants, which are written as variables.
    void generalise(const Equation& claim) { add(claim, writer_.equationStep(stated_.back(), false, 0, claim.rhs)); }

    std::string text() const { return tag("subsumptionProof", text_); }

private:
    void add(const Equation& claim, const std::string& steps) {
        text_ += tag("ruleSubsumptionProof",
                     writer_.rule(claim) + tag("conversion", tag("startTerm", writer_.term(claim.lhs)) + steps));
    }

    const Writer& writer_;
    std::vector<Equation> stated_; ///< by the numbers of the proof
    std::vector<Equation> known_;
    std::string text_;
};

std::string goalInput(const Writer& writer, std::span<const Equation> axioms, const Equation& goal) {
    return tag("equationalReasoningInput",
               writer.rules("equations", axioms) + tag("equation", writer.term(goal.lhs) + writer.term(goal.rhs)));
}

Cpf ofProof(const certificate::Proved& claim, const std::stop_token& stop) {
    if (!claim.goal)
        throw Inexpressible{{JOINERY_PHRASE("Cpf", "CPF cannot state that no complete system exists.")}};
    if (!claim.signature.theory().empty()) {
        const certificate::Proved plain = withLawsSpelledOut(claim, stop);
        if (!isSoundProof(plain, stop))
            throw Inexpressible{{JOINERY_PHRASE("Cpf", "The run does not hold the steps that the certificate needs.")}};
        return ofProof(plain, stop);
    }
    Writer writer(claim.signature, stop);
    writer.skolemsAsVariables = true;
    LemmaList lemmas(writer, claim.axioms, claim.proof);
    const Chain& chain = claim.proof.goal.value();
    lemmas.derive(chain);
    const bool existential = claim.goal->existential;
    const Equation goal = existential ? Equation{chain.terms.front(), chain.terms.back()} : claim.goal->equation;
    lemmas.generalise(goal);
    return {document(goalInput(writer, claim.axioms, goal), tag("equationalProof", lemmas.text())),
            existential
                ? Message{JOINERY_PHRASE("Cpf", "The certificate is of the instance of the goal that was found.")}
                : Message()};
}

std::string completionProof(const Run& run, const certificate::Convergent& claim, const std::stop_token& stop) {
    const RuleSystem& system = claim.system;
    if (std::ranges::any_of(system.rules, &Rule::twoWay))
        throw Inexpressible{
            {JOINERY_PHRASE("Cpf", "Systems that are complete only on ground terms are not written as CPF.")}};
    const Writer whole(run.signature(), stop);
    LemmaList lemmas(whole, claim.axioms, proofOf(run, stop));
    for (const Rule& rule : system.rules)
        lemmas.restate(run.body(rule.fact));
    return tag("completionProof", tag("wcrProof", tag("joinableCriticalPairsAuto")) +
                                      terminationProof({system.signature, stop}, system.equations(), system.ordering) +
                                      tag("equivalenceProof", lemmas.text()));
}

Cpf ofRun(const Run& run, const Verdict& verdict, const std::stop_token& stop) {
    if (const auto* proved = verdict.as<certificate::Proved>())
        return ofProof(*proved, stop);
    if (!run.theory().empty() || !run.problem().signature.theory().empty())
        throw Inexpressible{{JOINERY_PHRASE("Cpf", "CeTA does not check completion modulo AC.")}};
    const auto* disproved = verdict.as<certificate::Disproved>();
    const auto* claim = disproved != nullptr ? &disproved->convergent : verdict.as<certificate::Convergent>();
    if (claim == nullptr)
        throw Inexpressible{{JOINERY_PHRASE("Cpf", "CPF cannot refute a goal by a model.")}};
    const Writer writer(claim->system.signature, stop);
    const std::string system = writer.rules("trs", claim->system.equations());
    const std::string proof = completionProof(run, *claim, stop);
    if (disproved == nullptr)
        return {document(tag("completionInput", writer.rules("equations", claim->axioms) + system), proof), {}};
    return {document(goalInput(writer, claim->axioms, disproved->goal),
                     tag("equationalDisproof", tag("completionAndNormalization", system + proof))),
            {}};
}

} // namespace
} // namespace cpf

Cpf cpfOfRun(const Run& run, const std::stop_token& stop) {
    try {
        const VerdictPtr verdict = run.verdict();
        return verdict ? cpf::ofRun(run, *verdict, stop) : cpfOfRules(nullptr, stop);
    } catch (const cpf::Inexpressible& limit) {
        return {{}, limit.why};
    } catch (const LimitReached& reached) {
        return {{}, describe(reached.limit)};
    }
}

} // namespace joinery
