#include "analysis/termination.hpp"
#include "check/checker.hpp"
#include "exercise/tasks.hpp"
#include "format/ordering_text.hpp"
#include "order/brief_text.hpp"

#include <algorithm>

namespace joinery {
namespace {

std::vector<PrecedencePair> readTypedPrecedence(const AnswerText& answer) {
    std::vector<PrecedencePair> pairs;
    for (const TextRange item : answer.items()) {
        Read<std::vector<PrecedencePair>> read = readPrecedence(answer.signature(), answer[item]);
        if (auto* error = std::get_if<ReadError>(&read))
            answer.failWithin(item, std::move(*error));
        const auto& chain = std::get<std::vector<PrecedencePair>>(read);
        // Whoever writes `f > g, h` means more than it says.
        if (chain.empty())
            answer.fail(item, {JOINERY_PHRASE("Exercise", "Write a precedence as chains, such as “f > g > h, f > k”. "
                                                          "If there is no such precedence, write “none”.")});
        pairs.insert(pairs.end(), chain.begin(), chain.end());
    }
    return pairs;
}

Marking markNoPrecedence(const RuleSystem& system, const std::stop_token& stop) {
    const Termination found = orient(system.signature, system.equations(), system.ordering, stop, Diagnosis::None);
    poll(stop);
    if (found.status == Orientability::Limit)
        return markedAs(Grade::Unknown, found.reason);
    if (found.status == Orientability::Impossible)
        return markedRight();
    return markedAs(Grade::Wrong,
                    {JOINERY_PHRASE("Exercise", "There is a precedence under which every rule decreases.")});
}

} // namespace

Marking markPrecedence(const Exercise& exercise, const AnswerText& answer, const std::stop_token& stop) {
    RuleSystem system = rulesAsWritten(exercise.problem);
    if (answer.saysNone())
        return markNoPrecedence(system, stop);
    std::ranges::copy(readTypedPrecedence(answer), std::back_inserter(system.ordering.precedence));
    if (check(certificate::Oriented{system}, stop).verdict)
        return markedRight();

    if (std::optional<Message> fault = findFault(system.ordering, system.signature))
        return markedAs(Grade::Wrong, std::move(*fault));
    const std::unique_ptr<FixedOrdering> ordering = makeFixedOrdering(system.ordering, system.signature);
    // The exercise gives every weight, so nothing else can be amiss.
    if (!ordering)
        return markedAs(Grade::Wrong, {JOINERY_PHRASE("Exercise", "In the KBO, a unary symbol that weighs 0 must be "
                                                                  "greater than every other symbol.")});
    Marking marking{Grade::Wrong};
    for (const Rule& rule : system.rules) {
        poll(stop);
        const auto& [lhs, rhs] = rule.equation;
        if (!ordering->greater(lhs, rhs))
            marking.remarks.push_back(
                {{JOINERY_PHRASE("Exercise", "Rule %1 does not decrease: %2 is not greater than %3."),
                  {std::to_string(rule.number()), briefText(system.signature, lhs),
                   briefText(system.signature, rhs)}}});
    }
    return marking;
}

} // namespace joinery
