#pragma once

#include "order/spec.hpp"
#include "term/message.hpp"
#include "term/signature.hpp"
#include "term/stop.hpp"
#include "term/term.hpp"

#include <optional>

namespace joinery {

/// One case of an ordering's definition, applied to a subterm of each side.
struct Reason {
    Position left = 0;  ///< in s
    Position right = 0; ///< in t
    bool holds = false;
    std::string claim; ///< in symbols, such as `i(x * y) > i(y)` or `x ≯ y`; long terms are cut short
    Message message;   ///< one sentence on why
    /// The pair of the precedence that this case uses; or, if it does not hold, the pair that it lacks.
    std::optional<PrecedencePair> pair;
    std::vector<std::size_t> children; ///< the cases that it rests on, as indexes greater than its own
};

/// A tree of reasons with its root first. It is never empty, and is cut off after a few hundred nodes.
struct Explanation {
    std::vector<Reason> reasons;

    bool holds() const { return reasons.front().holds; }
};

/// Why s > t, or why not, under an ordering of any kind that names everything, as `Ordering::spec` gives it.
Explanation explainGreater(const OrderingSpec& ordering, const Signature& signature, TermView s, TermView t,
                           const std::stop_token& stop = {});

} // namespace joinery
