#include "ac/flat.hpp"
#include "order/explainer.hpp"
#include "order/kbo_compare.hpp"
#include "term/summands.hpp"

#include <fmt/format.h>

namespace joinery {
namespace {

class KboCases {
public:
    KboCases(const OrderingSpec& ordering, const Signature& signature)
        : spec_(ordering), signature_(signature), precedence_(precedenceOf(signature, ordering)),
          ordering_(makeFixedOrdering(ordering, signature)) {}

    Finding operator()(TermView s, TermView t) const {
        if (const auto variable = duplicated(s, t))
            return {false,
                    {JOINERY_PHRASE(
                         "Reason", "The variable %1 occurs more often on the right, and could stand for a heavy term."),
                     {signature_.variableName(*variable)}}};
        const std::string left = fmt::to_string(weight(s));
        if (weight(s) > weight(t))
            return {
                true,
                {JOINERY_PHRASE(
                     "Reason",
                     "The left side weighs %1 and the right side only %2, and no variable occurs more often on the right."),
                 {left, fmt::to_string(weight(t))}}};
        if (weight(s) < weight(t))
            return {false,
                    {JOINERY_PHRASE("Reason", "The left side weighs only %1, and the right side %2."),
                     {left, fmt::to_string(weight(t))}}};
        if (s.isVariable())
            return {false, {JOINERY_PHRASE("Reason", "A variable is greater than nothing.")}};
        const std::string& head = signature_[s.symbol()].name;
        if (t.isVariable())
            return {
                true,
                {JOINERY_PHRASE(
                     "Reason",
                     "Both sides weigh %1, and the left side is the right side with the weightless %2 applied to it."),
                 {left, head}}};
        if (const PrecedencePair pair{s.symbol(), t.symbol()}; pair.above != pair.below) {
            const Phrase phrase =
                precedence_.has(pair)
                    ? JOINERY_PHRASE("Reason", "Both sides weigh %1, and %2 > %3 in the precedence.")
                    : JOINERY_PHRASE("Reason", "Both sides weigh %1, and the precedence does not have %2 > %3.");
            return {precedence_.has(pair), {phrase, {left, head, signature_[pair.below].name}}, pair};
        }
        if (isSum(signature_.theory(), s))
            return explainSums(spec_, signature_, *ordering_, s, t);
        std::uint32_t first = 0;
        while (areEqual(signature_.theory(), s.argument(first), t.argument(first)))
            ++first;
        return {ordering_->greater(s, t),
                {JOINERY_PHRASE("Reason",
                                "Both sides weigh %1 and begin with %2, so argument %3, the first to differ, decides."),
                 {left, head, std::to_string(first + 1)}},
                {},
                {{s.argument(first), t.argument(first)}}};
    }

private:
    static std::optional<VariableId> duplicated(TermView s, TermView t) {
        std::map<VariableId, std::int64_t> spare;
        for (const Cell cell : s.cells())
            if (cell.isVariable())
                ++spare[cell.variable()];
        for (const Cell cell : t.cells())
            if (cell.isVariable() && --spare[cell.variable()] < 0)
                return cell.variable();
        return std::nullopt;
    }

    WideInteger weight(TermView term) const {
        WideInteger sum = 0;
        for (const Cell cell : term.cells())
            sum += cell.isVariable() ? spec_.variableWeight : spec_.weights.at(cell.symbol());
        return sum;
    }

    const OrderingSpec& spec_;
    const Signature& signature_;
    Precedence precedence_;
    std::shared_ptr<const FixedOrdering> ordering_;
};

} // namespace

Explainer kboExplainer(const OrderingSpec& ordering, const Signature& signature) {
    return KboCases(ordering, signature);
}

} // namespace joinery
