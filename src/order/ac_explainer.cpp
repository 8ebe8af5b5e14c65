#include "ac/flat.hpp"
#include "order/explainer.hpp"
#include "order/ordering.hpp"
#include "order/precedence.hpp"
#include "term/summands.hpp"

#include <algorithm>

namespace joinery {

Finding explainSums(const OrderingSpec& spec, const Signature& signature, const FixedOrdering& ordering, TermView s,
                    TermView t) {
    const Theory& theory = signature.theory();
    const SymbolId symbol = s.symbol();
    const std::string& name = signature[symbol].name;
    const Precedence precedence = precedenceOf(signature, spec);
    const bool holds = ordering.greater(s, t);
    std::vector<TermView> lefts = partsOf(theory, s);
    std::vector<TermView> rights = partsOf(theory, t);
    const std::vector<std::string> counts{name, std::to_string(lefts.size()), std::to_string(rights.size())};
    const bool longer = lefts.size() > rights.size();
    const bool asLong = lefts.size() == rights.size();

    for (const std::vector<TermView>* side : {&lefts, &rights})
        for (const TermView summand : *side)
            if (const PrecedencePair pair{symbol, summand.symbol()};
                !holds && !summand.isVariable() && !precedence.has(pair) && precedence.allows(pair))
                return {
                    false,
                    {JOINERY_PHRASE(
                         "Reason",
                         "Both sides are sums of %1. How they compare depends on whether %1 > %2, which is not decided."),
                     {name, signature[pair.below].name}},
                    pair};

    std::erase_if(rights, [&](TermView right) {
        const auto twin = std::ranges::find_if(lefts, [&](TermView left) { return areEqual(theory, left, right); });
        if (twin == lefts.end())
            return false;
        lefts.erase(twin);
        return true;
    });
    const auto isBig = [&](TermView summand) {
        return !summand.isVariable() && !precedence.greater(symbol, summand.symbol());
    };
    const bool byBig = std::ranges::any_of(lefts, isBig) || std::ranges::any_of(rights, isBig);
    Finding finding{holds, {{}, counts}};
    bool covered = true;
    for (const TermView right : rights) {
        if (byBig && !isBig(right) && !right.isVariable())
            continue;
        const auto above = std::ranges::find_if(
            lefts, [&](TermView left) { return (!byBig || isBig(left)) && ordering.greater(left, right); });
        if (above != lefts.end())
            finding.grounds.emplace_back(*above, right);
        covered = covered && above != lefts.end();
    }

    if (holds && covered && byBig) {
        finding.message = {
            JOINERY_PHRASE(
                "Reason",
                "Both sides are sums of %1. The summands whose heads are above %1 count first, and as a multiset those on the left are greater."),
            {name}};
        return finding;
    }
    if (holds && covered && asLong) {
        finding.message = {
            JOINERY_PHRASE(
                "Reason",
                "Both sides are sums of %1 with the same number of summands. After equal ones cancel, each on the right is less than one on the left."),
            {name}};
        return finding;
    }
    if (holds && longer && !byBig)
        return {
            true,
            {JOINERY_PHRASE(
                 "Reason",
                 "Both sides are sums of %1, and agree in the summands whose heads are above %1. The left has %2 summands, and the right only %3."),
             counts}};
    if (holds)
        return {
            true,
            {JOINERY_PHRASE(
                 "Reason",
                 "Both sides are sums of %1. With a summand whose head is below %1 replaced by one of its arguments, the left side is still at least the right."),
             {name}}};
    return {
        false,
        {JOINERY_PHRASE(
             "Reason",
             "Both sides are sums of %1. The left wins neither by the summands whose heads are above %1, nor by the number of summands, nor by the summands as a multiset."),
         {name}}};
}

} // namespace joinery
