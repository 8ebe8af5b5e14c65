#pragma once

#include "order/explanation.hpp"

#include <functional>

namespace joinery {

/// The case of a definition that settles one comparison.
struct Finding {
    bool holds = false;
    Message message;
    std::optional<PrecedencePair> pair;
    std::vector<std::pair<TermView, TermView>> grounds; ///< the comparisons of subterms that it rests on
};

/// For two different terms. It refers to the spec and the signature that it was made from.
using Explainer = std::function<Finding(TermView s, TermView t)>;

Explainer pathExplainer(const OrderingSpec& ordering, const Signature& signature);
Explainer kboExplainer(const OrderingSpec& ordering, const Signature& signature);
Explainer wreathExplainer(const OrderingSpec& ordering, const Signature& signature);

class FixedOrdering;
/// The case of the AC-RPO and of the ACKBO in which both terms are sums of one symbol.
Finding explainSums(const OrderingSpec& spec, const Signature& signature, const FixedOrdering& ordering, TermView s,
                    TermView t);

} // namespace joinery
