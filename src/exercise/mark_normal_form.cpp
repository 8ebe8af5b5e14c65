// The rules may be neither confluent nor terminating. An answer is right only if a derivation leads to it, and wrong
// only if there can be none: every reduct has been seen, or the rules are confluent and lead to another normal form.

#include "analysis/termination.hpp"
#include "check/checker.hpp"
#include "exercise/reducts.hpp"
#include "exercise/tasks.hpp"

#include <algorithm>

namespace joinery {
namespace {

constexpr std::size_t mostNodesOnOnePath = 50'000'000;
constexpr std::size_t mostNodesOnAllPaths = 8'000'000;

std::optional<Term> normalFormBy(Rewriter& rewriter, Term term, RedexStrategy strategy, const std::stop_token& stop) {
    // A step costs something even in a tiny term.
    constexpr std::size_t costOfStep = 50;
    try {
        for (std::size_t nodes = 0; nodes < mostNodesOnOnePath; nodes += term.size() + costOfStep) {
            poll(stop);
            const std::optional<RedexSite> site = rewriter.choose(term, strategy, stop);
            if (!site)
                return term;
            term = rewriter.contract(term, *site);
        }
    } catch (const LimitReached&) {
        // Another strategy may still end.
    }
    return std::nullopt;
}

bool isShownConvergent(RuleSystem system, const std::stop_token& stop) {
    const Termination found = orient(system.signature, system.equations(), {}, stop, Diagnosis::None);
    poll(stop);
    if (found.ordering() == nullptr)
        return false;
    system.ordering = *found.ordering();
    return check(certificate::Convergent{std::move(system), {}}, stop).verdict != nullptr;
}

/// Throws `LimitReached` if that cannot be settled.
bool rewritesTo(Rewriter& rewriter, const Term& start, const Term& normal, const std::stop_token& stop) {
    if (!std::ranges::all_of(variablesOf(normal), [&](VariableId variable) { return contains(start, variable); }))
        return false;
    bool hasAnother = false;
    for (const RedexStrategy strategy : {RedexStrategy::Innermost, RedexStrategy::Outermost})
        if (const std::optional<Term> end = normalFormBy(rewriter, start, strategy, stop)) {
            if (*end == normal)
                return true;
            hasAnother = true;
        }
    if (hasAnother && check(certificate::Orthogonal{rewriter.system()}, stop).verdict)
        return false;
    const Reducts reducts = reductsOf(rewriter, start, mostNodesOnAllPaths, stop);
    if (reducts.terms.contains(normal))
        return true;
    if (reducts.areAll || (hasAnother && isShownConvergent(rewriter.system(), stop)))
        return false;
    throw LimitReached(Limit::Work);
}

} // namespace

Marking markNormalForm(const Exercise& exercise, AnswerText& answer, const std::stop_token& stop) {
    const Term given = answer.term(answer.whole());
    Rewriter rewriter(rulesAsWritten(exercise.problem));
    if (!rewriter.isSurelyNormal(given))
        return markedAs(Grade::Wrong, {JOINERY_PHRASE("Exercise", "This is not a normal form: a rule still applies.")});
    if (rewritesTo(rewriter, exercise.subject.lhs, given, stop))
        return markedRight();
    return markedAs(Grade::Wrong,
                    {JOINERY_PHRASE("Exercise", "This is a normal form, but the given term does not rewrite to it.")});
}

} // namespace joinery
