#include "exercise/soundness.hpp"

#include "completion/journal.hpp"
#include "order/ordering.hpp"
#include "run/rule_system.hpp"

#include <algorithm>

namespace joinery {
namespace {

bool lacksOnlyPrecedence(const OrderingSpec& given, const Signature& signature) {
    if (given.kind == OrderKind::Kbo)
        return given.weights.size() == signature.size();
    if (given.kind == OrderKind::Rpos)
        return std::ranges::all_of(signature.symbols(),
                                   [&](SymbolId id) { return signature[id].arity < 2 || given.status.contains(id); });
    return given.kind == OrderKind::Lpo || given.kind == OrderKind::Rpo;
}

} // namespace

std::optional<Message> findFault(const Exercise& exercise) {
    const Problem& problem = exercise.problem;
    if (exercise.kind != TaskKind::Completion) {
        if (!problem.signature.theory().empty())
            return Message{JOINERY_PHRASE("Exercise", "Only a completion can be set modulo AC.")};
        if (std::optional<Message> fault = findForeignTheory(problem))
            return fault;
    }
    if (exercise.kind == TaskKind::Unifier) {
        if (problem.axioms.empty() && !problem.signature.showsWords())
            return std::nullopt;
        return Message{
            JOINERY_PHRASE("Exercise", "A task to unify has one equation, and its problem only declares names.")};
    }
    if (problem.axioms.empty())
        return Message{JOINERY_PHRASE("Exercise", "This task needs a problem with rules or equations.")};
    if (std::ranges::any_of(problem.axioms, [](const Axiom& axiom) { return !axiom.conditions.empty(); }))
        return Message{JOINERY_PHRASE("Exercise", "The rules of an exercise cannot have conditions.")};

    RuleSystem system = rulesAsWritten(problem);
    // Completion may turn or simplify the others.
    if (exercise.kind == TaskKind::Completion)
        std::erase_if(system.rules, [&](const Rule& rule) {
            return !isForced(problem.axioms[rule.number() - 1], problem.settings.keepOrientation);
        });
    if (std::optional<Message> fault = findUnusableRule(system))
        return fault;
    if (exercise.kind == TaskKind::Precedence && !lacksOnlyPrecedence(system.ordering, problem.signature))
        return Message{JOINERY_PHRASE("Exercise",
                                      "To ask for a precedence, the problem must give the rest: “order lpo”, "
                                      "“order rpo”, “order rpos” with every status, or “order kbo” with "
                                      "every weight.")};
    return findFault(system.ordering, problem.signature);
}

} // namespace joinery
