#pragma once

#include "run/run.hpp"
#include "term/message.hpp"
#include "term/stop.hpp"

namespace joinery {

/// Replays a log from outside, and appends it with its verdict if it has no fault: every id must exist, every inference
/// must hold, and its outcome must pass the checker. No input crashes it. The run's problem must be well-formed.
std::optional<Message> appendChecked(Run& run, Log log, const std::stop_token& stop);

/// Whether the cells are one term over the signature, with the right arities and sizes.
bool isWellFormed(const Signature& signature, std::span<const Cell> cells);

} // namespace joinery
