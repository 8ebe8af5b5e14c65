#pragma once

#include "dp/proof.hpp"
#include "term/stop.hpp"

namespace joinery {

/// Lowers the numbers of a proof as far as each step stays true, so that it reads as one made on paper. Large steps are
/// left as they are. Throws `Stopped`; the proof then still holds.
void simplifyNumbers(TerminationProof& proof, const std::stop_token& stop);

} // namespace joinery
