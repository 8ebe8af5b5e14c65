#include "check/checker.hpp"

#include "ac/flat.hpp"
#include "check/counts.hpp"
#include "check/joins.hpp"
#include "check/models.hpp"
#include "check/proofs.hpp"
#include "check/separation.hpp"
#include "rewrite/all_overlaps.hpp"
#include "run/theory.hpp"

#include <algorithm>

namespace joinery {

namespace {

/// A symbol that nobody declared AC must have its laws among the axioms.
bool theoryFollows(const Signature& signature, std::span<const Equation> axioms) {
    if (signature.theory().empty())
        return true;
    const Theory given(symbolsWithBothLaws(axioms));
    return std::ranges::all_of(signature.theory().symbols(),
                               [&](SymbolId id) { return signature[id].ac == Ac::Declared || given.has(id); });
}

} // namespace

/// Says for each kind of certificate whether it holds.
struct Checker {
    const std::stop_token& stop;
    std::vector<OpenPair>& open;

    static VerdictPtr verdictOn(Certificate certificate) {
        return std::make_shared<const Verdict>(Verdict(std::move(certificate)));
    }

    bool operator()(const certificate::Convergent& claim) const {
        if (!claim.axioms.empty() && !theoryFollows(claim.system.signature, claim.axioms))
            return false;
        Convergence found = checkConvergence(claim.system, claim.axioms, stop);
        open = std::move(found.open);
        return found.holds;
    }

    bool operator()(certificate::Disproved& claim) const {
        if (!(*this)(claim.convergent))
            return false;
        const RuleSystem& system = claim.convergent.system;
        const auto [lhs, rhs] = skolemised(claim.goal, system.signature);
        if (std::ranges::any_of(system.rules, &Rule::twoWay) && variableBound(lhs) + variableBound(rhs) > 0)
            return false;
        Rewriter rewriter(system);
        claim.normalForms = {rewriter.normalForm(lhs, stop), rewriter.normalForm(rhs, stop)};
        return claim.normalForms.lhs != claim.normalForms.rhs;
    }

    bool operator()(const certificate::Refuted& claim) const { return isCountermodel(claim, stop); }

    bool operator()(const certificate::Proved& claim) const {
        return theoryFollows(claim.signature, claim.axioms) && isSoundProof(claim, stop);
    }

    bool operator()(const certificate::Oriented& claim) const {
        return std::ranges::none_of(claim.system.rules, &Rule::twoWay) && orientingOrdering(claim.system, stop);
    }

    bool operator()(const certificate::Looping& claim) const {
        if (claim.loop.links.empty() || !isSequence(claim.rules, claim.loop.start, claim.loop.links))
            return false;
        const TermView last = claim.loop.links.back().result;
        return claim.loop.recurrence < last.size() &&
               isRedexOf(claim.signature.theory(), last.at(claim.loop.recurrence), claim.loop.start, stop);
    }

    bool operator()(const certificate::Orthogonal& claim) const {
        const auto fits = [](const Rule& rule) { return isPlain(rule) && isLinear(rule.equation.lhs); };
        return claim.system.signature.theory().empty() && std::ranges::all_of(claim.system.rules, fits) &&
               forEachOverlap({}, claim.system.equations(), stop, [](std::size_t, std::size_t, const Overlap& overlap) {
                   return overlap.pair.lhs == overlap.pair.rhs;
               });
    }

    bool operator()(certificate::Forking& claim) const {
        // The rules may not terminate.
        constexpr std::uint64_t mostSteps = 10'000'000;
        Rewriter rewriter(claim.system);
        rewriter.limitSteps(mostSteps);
        auto& [left, right] = claim.normalForms = flat(claim.system.signature.theory(), {claim.term, claim.term});
        for (std::size_t way = 0; Term * term : {&left, &right}) {
            for (const RedexSite site : claim.beginnings[way++]) {
                if (site.rule >= claim.system.rules.size() || site.position >= term->size() ||
                    (site.reversed && !claim.system.rules[site.rule].twoWay) || !rewriter.applies(*term, site, stop))
                    return false;
                *term = rewriter.contract(*term, site);
            }
            *term = rewriter.normalForm(std::move(*term), stop);
        }
        return left != right && rewriter.isSurelyNormal(left) && rewriter.isSurelyNormal(right);
    }

    bool operator()(const certificate::Closed& claim) const { return isClosed(claim, stop); }

    bool operator()(const certificate::Separated& claim) const { return isSeparated(claim, stop); }

    bool operator()(const certificate::Counted& claim) const { return isRightCount(claim, stop); }
};

Check check(Certificate certificate, const std::stop_token& stop) {
    Check result;
    if (std::visit(Checker{stop, result.open}, certificate))
        result.verdict = Checker::verdictOn(std::move(certificate));
    return result;
}

Status Verdict::status() const {
    if (const auto* claim = as<certificate::Convergent>())
        return std::ranges::any_of(claim->system.rules, &Rule::twoWay) ? Status::GroundComplete : Status::Complete;
    if (const auto* claim = as<certificate::Proved>())
        return claim->goal ? Status::Proved : Status::Trivial;
    return as<certificate::Disproved>() != nullptr || as<certificate::Refuted>() != nullptr ? Status::Disproved
                                                                                            : Status::Undecided;
}

certificate::Convergent claimOfCompleteness(const Run& run, Skolems skolems) {
    const bool ground =
        std::ranges::any_of(run.stateAt(run.size()).rules, [&](StepId rule) { return run.isTwoWay(rule); });
    return {rulesAt(run, run.size(), ground ? Skolems::With : skolems), run.axioms()};
}

certificate::Proved claimOfProof(const Run& run, StepId collapse, const std::stop_token& stop) {
    const Problem& problem = run.problem();
    if (collapse != StepId::None)
        return {run.signature(), run.axioms(), std::nullopt, proofOf(run, std::span(&collapse, 1), stop)};
    return {run.signature(), run.axioms(), problem.goal, proofOf(run, stop)};
}

certificate::Refuted claimOfModel(const Problem& problem, Model model) {
    return {problem.signature, problem.equations(), problem.goal.value(), std::move(model)};
}

certificate::Proved moduloDeclaredLaws(certificate::Proved claim, const Problem& problem, const std::stop_token& stop) {
    for (const SymbolId symbol : problem.signature.theory().symbols())
        claim.signature.setAc(symbol, Ac::Declared);
    claim.axioms = problem.equations();
    claim.proof = moduloTheory(claim.signature.theory(), std::move(claim.proof), stop);
    return claim;
}

} // namespace joinery
