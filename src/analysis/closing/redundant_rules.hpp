#pragma once

#include "check/certificate.hpp"

#include <functional>

namespace joinery {

/// Visits sets of rules that are confluent only if the system is, its own first, until `visit` returns true. Each claim
/// has its rules and what accounts for them.
void forEachVariant(const RuleSystem& system, const std::stop_token& stop,
                    const std::function<bool(const certificate::Closed&)>& visit);

} // namespace joinery
