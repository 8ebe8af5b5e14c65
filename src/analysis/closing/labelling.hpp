#pragma once

#include "check/certificate.hpp"

namespace joinery {

/// Fills in labels for the claim's rules, and for each critical pair a diagram that is decreasing under them. Says
/// whether it found any.
bool labelRules(certificate::Closed& claim, const std::stop_token& stop);

} // namespace joinery
