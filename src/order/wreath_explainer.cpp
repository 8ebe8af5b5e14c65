#include "order/brief_text.hpp"
#include "order/explainer.hpp"
#include "order/wreath_compare.hpp"

namespace joinery {
namespace {

std::string stretchText(const Signature& signature, Stretch stretch) {
    if (stretch.empty())
        return "ε";
    TermBuilder builder;
    for (const Cell cell : stretch)
        builder.push(cell.symbol(), 1);
    builder.push(VariableId(0));
    return briefText(signature, builder.take());
}

Finding explainByLevels(const OrderingSpec& ordering, const Signature& signature, TermView s, TermView t) {
    const std::optional<Stretches> words = stretchesOf(s, t);
    const std::optional<WreathDecision> decision =
        words ? wreathDecision(levelsOf(ordering, signature), *words) : std::nullopt;
    if (!words || !decision)
        return {false,
                {JOINERY_PHRASE("Reason", "A wreath ordering compares only words that end in the same variable.")}};
    const auto& [leftCount, rightCount, letters, gaps] = decision->comparison;
    const bool whole = decision->stretches.left.size() == words->left.size();
    Finding finding{makeFixedOrdering(ordering, signature)->greater(s, t), {}, letters};
    if (letters)
        finding.message = {
            whole
                ? JOINERY_PHRASE(
                      "Reason",
                      "On level %1, the highest here, both words have equally many letters. The first that differ are %2 and %3, so the precedence decides.")
                : JOINERY_PHRASE(
                      "Reason",
                      "The words have the same letters above level %1. Between those, they first differ in %4 and %5. There the first letters of level %1 that differ are %2 and %3, so the precedence decides."),
            {std::to_string(decision->level), signature[letters->above].name, signature[letters->below].name}};
    else
        finding.message = {
            whole
                ? JOINERY_PHRASE(
                      "Reason",
                      "The number of letters on level %1, the highest here, is %2 on the left and %3 on the right.")
                : JOINERY_PHRASE(
                      "Reason",
                      "The words have the same letters above level %1. Between those, they first differ in %4 and %5. There the number of letters on level %1 is %2 on the left and %3 on the right."),
            {std::to_string(decision->level), std::to_string(leftCount), std::to_string(rightCount)}};
    if (!whole)
        for (const Stretch stretch : {decision->stretches.left, decision->stretches.right})
            finding.message.arguments.push_back(stretchText(signature, stretch));
    return finding;
}

} // namespace

Explainer wreathExplainer(const OrderingSpec& ordering, const Signature& signature) {
    return [&](TermView s, TermView t) { return explainByLevels(ordering, signature, s, t); };
}

} // namespace joinery
