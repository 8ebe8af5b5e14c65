#pragma once

#include "check/certificate.hpp"
#include "term/message.hpp"

namespace joinery {

/// The instances of left sides in which every variable is one and the same left side. Rules that repeat a variable can
/// fork there without any critical pair.
std::vector<Term> forkSeeds(const RuleSystem& system);

/// A verdict that some term has two reducts that can never join, or null. The rules must be plain. Throws `Stopped`.
VerdictPtr separateFork(const RuleSystem& system, const std::stop_token& stop);

Message describe(const certificate::Separated& claim);

} // namespace joinery
