#pragma once

#include "check/certificate.hpp"

namespace joinery {

/// Looks for a finite ordered algebra that separates the ends of one of the forks, and fills in the claim with both.
bool separateByModel(certificate::Separated& claim, std::span<const Join> forks, const std::stop_token& stop);

} // namespace joinery
