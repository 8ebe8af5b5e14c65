#pragma once

#include "check/certificate.hpp"
#include "term/message.hpp"

namespace joinery {

/// A verdict that plain rules are confluent by one of the theorems of `Closure`, or null. It prefers the rules as they
/// are, and what CeTA can check. Throws `Stopped`.
VerdictPtr closeCriticalPairs(const RuleSystem& system, const std::stop_token& stop);

/// Names the theorem, and says why it applies.
Message describe(const certificate::Closed& claim);
/// The sentence to follow that. Empty if the rules are the system's own.
Message describeChange(const certificate::Closed& claim);

} // namespace joinery
