#pragma once

#include "check/certificate.hpp"

namespace joinery {

/// Evaluates every axiom under every assignment. The model may come from a file, so its shape is checked too.
bool isCountermodel(const certificate::Refuted& claim, const std::stop_token& stop);

} // namespace joinery
