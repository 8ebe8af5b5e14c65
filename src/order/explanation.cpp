// The tree is built level by level, so that cutting it off leaves the cases nearest to the question.

#include "order/explanation.hpp"

#include "ac/flat.hpp"
#include "order/brief_text.hpp"
#include "order/explainer.hpp"
#include "order/families.hpp"
#include "order/polynomial.hpp"
#include "term/unifier.hpp"

namespace joinery {
namespace {

constexpr std::size_t mostReasons = 300;

Finding explainByPolynomials(const OrderingSpec& ordering, const Signature& signature, TermView s, TermView t) {
    try {
        const auto [holds, left, right, difference, shifted] = comparePolynomials(ordering, signature, s, t);
        const std::string least = std::to_string(ordering.minimum);
        if (variableBound(s) == 0 && variableBound(t) == 0)
            return {
                holds,
                {JOINERY_PHRASE("Reason", "The left side has the value %1, and the right side %2."), {left, right}}};
        if (holds)
            return {
                true,
                {JOINERY_PHRASE(
                     "Reason",
                     "The left side is %1 and the right side %2. Their difference, %3, is positive for all values from %4 up."),
                 {left, right, difference, least}}};
        return {
            false,
            {JOINERY_PHRASE(
                 "Reason",
                 "The left side is %1 and the right side %2. Their difference is %3. Counting each variable from %4, that is %5, which would need a positive constant and no negative coefficient."),
             {left, right, difference, least, shifted}}};
    } catch (const LimitReached&) {
        return {false, {JOINERY_PHRASE("Reason", "The polynomials of these terms are too large to compute.")}};
    }
}

Explainer explainerFor(const OrderingSpec& ordering, const Signature& signature) {
    if (!makeFixedOrdering(ordering, signature))
        return [](TermView, TermView) {
            return Finding{false, {JOINERY_PHRASE("Reason", "The ordering has not been decided yet.")}};
        };
    if (isPathOrdering(ordering.kind))
        return pathExplainer(ordering, signature);
    if (ordering.kind == OrderKind::Kbo)
        return kboExplainer(ordering, signature);
    if (ordering.kind == OrderKind::Wreath)
        return wreathExplainer(ordering, signature);
    return [&](TermView s, TermView t) { return explainByPolynomials(ordering, signature, s, t); };
}

} // namespace

Explanation explainGreater(const OrderingSpec& ordering, const Signature& signature, TermView s, TermView t,
                           const std::stop_token& stop) {
    const Explainer explain = explainerFor(ordering, signature);
    const Finding same{false,
                       {JOINERY_PHRASE("Reason", "The terms are the same, and no term is greater than itself.")}};
    std::vector<Reason> reasons(1);
    for (std::size_t at = 0; at < reasons.size(); ++at) {
        poll(stop);
        Reason reason = reasons[at];
        const TermView left = s.at(reason.left);
        const TermView right = t.at(reason.right);
        Finding finding = areEqual(signature.theory(), left, right) ? same : explain(left, right);
        reason.holds = finding.holds;
        reason.claim = briefText(signature, left) + (finding.holds ? " > " : " ≯ ") + briefText(signature, right);
        reason.message = std::move(finding.message);
        reason.pair = finding.pair;
        if (reasons.size() + finding.grounds.size() <= mostReasons)
            for (const auto& [above, below] : finding.grounds) {
                reason.children.push_back(reasons.size());
                reasons.push_back({Position(above.data() - s.data()), Position(below.data() - t.data())});
            }
        reasons[at] = std::move(reason);
    }
    return {std::move(reasons)};
}

} // namespace joinery
