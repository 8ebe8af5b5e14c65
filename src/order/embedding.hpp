#pragma once

#include "term/term.hpp"

namespace joinery {

/// Whether striking out nodes of `outer` leaves `inner`, with each variable standing for itself. Then no ordering that
/// Joinery knows has inner > outer. False also where the terms are too large to tell quickly.
bool isEmbedded(TermView inner, TermView outer);

} // namespace joinery
