// Most general unifiers differ only by a renaming. So a unifier is one exactly if the values that it gives the
// variables, taken together, are a variant of those that ours gives them.

#include "exercise/tasks.hpp"
#include "order/brief_text.hpp"
#include "term/limit.hpp"
#include "term/stop.hpp"
#include "term/substitution.hpp"

#include <algorithm>
#include <array>
#include <set>

namespace joinery {
namespace {

struct TypedBinding {
    AnswerText::Split parts;
    Equation sides;
};

[[noreturn]] void failNoBinding(const AnswerText& answer, TextRange range) {
    answer.fail(range, {JOINERY_PHRASE("Exercise", "Write each binding as “x -> t”, with a variable on the left. If "
                                                   "there is no unifier, write “none”.")});
}

/// Books write both `x/t` and `t/x`. One answer keeps to one of them, and some binding must show to which.
void settleSlashes(const AnswerText& answer, std::vector<TypedBinding>& bindings) {
    const auto slashed = [](const TypedBinding& binding) { return binding.parts.sign == "/"; };
    const auto first = std::ranges::find_if(bindings, slashed);
    const auto allHaveVariable = [&](Term Equation::*side) {
        return std::ranges::all_of(
            bindings, [&](const TypedBinding& it) { return !slashed(it) || (it.sides.*side).isVariable(); });
    };
    if (first == bindings.end())
        return;
    const bool onLeft = allHaveVariable(&Equation::lhs);
    if (onLeft == allHaveVariable(&Equation::rhs))
        failNoBinding(answer, {first->parts.left.begin, first->parts.right.end});
    for (TypedBinding& binding : bindings)
        if (!onLeft && slashed(binding))
            binding = {{binding.parts.right, "/", binding.parts.left}, binding.sides.reversed()};
}

Substitution readSubstitution(AnswerText& answer, const std::stop_token& stop) {
    constexpr std::array<std::string_view, 13> arrows{"->", "-->", "|->", "=>", "→", "↦",       "⟼",
                                                      "⇒",  ":=",  "≔",   "=",  "←", "\\mapsto"};
    constexpr std::array<std::string_view, 1> slash{"/"};
    if (const std::string_view all = answer[answer.whole()]; all == "id" || all == "ε")
        return {};
    std::vector<TypedBinding> bindings;
    for (const TextRange item : answer.items()) {
        poll(stop);
        std::optional<AnswerText::Split> parts = answer.split(item, arrows);
        if (!parts && !(parts = answer.split(item, slash)))
            failNoBinding(answer, item);
        bindings.push_back({*parts, {answer.term(parts->left), answer.term(parts->right)}});
    }
    settleSlashes(answer, bindings);
    Substitution substitution;
    std::set<VariableId> bound;
    for (const auto& [parts, sides] : bindings) {
        if (!sides.lhs.isVariable())
            failNoBinding(answer, parts.left);
        if (!bound.insert(sides.lhs.variable()).second)
            answer.fail(parts.left, {JOINERY_PHRASE("Exercise", "A substitution gives %1 only one value."),
                                     {std::string(answer[parts.left])}});
        if (sides.lhs != sides.rhs)
            substitution.bind(sides.lhs.variable(), sides.rhs);
    }
    return substitution;
}

Term boundedInstance(const Substitution& substitution, TermView term) {
    std::uint64_t size = 0;
    for (const Cell cell : term.cells())
        size += cell.isVariable() && substitution[cell.variable()] ? substitution[cell.variable()].size() : 1;
    if (size > largestTerm)
        throw LimitReached(Limit::TermSize);
    return substitution.apply(term);
}

/// Whether the sides become equal if the bindings are applied again and again, as those of a triangular form are.
bool unifiesInTheEnd(const Substitution& substitution, Equation sides, const std::stop_token& stop) {
    try {
        for (std::size_t rounds = substitution.domain().size() + 1; rounds > 0; --rounds) {
            poll(stop);
            Equation next{boundedInstance(substitution, sides.lhs), boundedInstance(substitution, sides.rhs)};
            if (next == sides)
                return sides.lhs == sides.rhs;
            sides = std::move(next);
        }
    } catch (const LimitReached&) {
        // The answer is wrong either way.
    }
    return false;
}

bool isAsGeneral(const Substitution& given, const Substitution& best, const Equation& subject) {
    std::vector<Term> variables;
    std::set<VariableId> seen;
    for (const auto& some : {variablesOf(subject.lhs), variablesOf(subject.rhs), given.domain()})
        for (const VariableId variable : some)
            if (seen.insert(variable).second)
                variables.push_back(Term::ofVariable(variable));
    const Term all = Term::apply({}, variables);
    const Term theirs = boundedInstance(given, all);
    const Term ours = boundedInstance(best, all);
    return Matcher().match(theirs, ours) && Matcher().match(ours, theirs);
}

} // namespace

Marking markUnifier(const Exercise& exercise, AnswerText& answer, const std::stop_token& stop) {
    const auto& [s, t] = exercise.subject;
    if (answer.saysNone())
        return unify(s, t) ? markedAs(Grade::Wrong, {JOINERY_PHRASE("Exercise", "These terms do have a unifier.")})
                           : markedRight();
    const Substitution given = readSubstitution(answer, stop);
    const Equation instance{boundedInstance(given, s), boundedInstance(given, t)};
    if (instance.lhs == instance.rhs)
        return isAsGeneral(given, unify(s, t).value(), exercise.subject)
                   ? markedRight()
                   : markedAs(Grade::Wrong, {JOINERY_PHRASE("Exercise", "This is a unifier, but not a most general "
                                                                        "one: it fixes more than it must.")});
    if (unifiesInTheEnd(given, instance, stop))
        return markedAs(Grade::Wrong,
                        {JOINERY_PHRASE("Exercise", "This is a triangular form. A substitution replaces all variables "
                                                    "at once, so apply your bindings to each other's right sides.")});
    return markedAs(Grade::Wrong,
                    {JOINERY_PHRASE("Exercise", "This does not unify the terms: it makes them %1 and %2."),
                     {briefText(answer.signature(), instance.lhs), briefText(answer.signature(), instance.rhs)}});
}

} // namespace joinery
