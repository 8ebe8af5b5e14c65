#pragma once

#include "dp/proof.hpp"
#include "term/signature.hpp"
#include "term/stop.hpp"

namespace joinery {

/// Whether the proof is finished, and every step of it holds by the definitions. It takes any data.
bool provesTermination(const TerminationProof& proof, const Signature& signature, const std::stop_token& stop);

/// Whether the proof soundly removes its first `count` rules, so that those cannot apply for ever among the others.
bool provesRelativeTermination(const TerminationProof& proof, std::size_t count, const Signature& signature,
                               const std::stop_token& stop);

} // namespace joinery
