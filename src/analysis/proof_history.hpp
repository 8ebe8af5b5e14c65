#pragma once

// Steele (1989), section 3.3: each inference of completion is also a pattern that rewrites proofs. Followed through a
// run, the patterns turn a proof by equations into a valley of rewrites.

#include "analysis/mixed_proof.hpp"
#include "term/stop.hpp"

namespace joinery {

enum class EliminationPattern : std::uint8_t {
    Start,        ///< none yet
    Orient,       ///< a flat step becomes a slope
    Simplify,     ///< a flat step sinks
    Delete,       ///< a flat step goes
    Compose,      ///< a slope goes further down, and comes back up
    Collapse,     ///< a slope becomes another rule's slope, and a flat step
    CriticalPair, ///< a peak becomes a flat step
    Join,         ///< a peak or a flat step becomes a valley
};

struct ProofStage {
    std::size_t cursor = 0; ///< it is the proof from here until the next stage
    EliminationPattern pattern = EliminationPattern::Start;
    std::size_t peaksRemoved = 0; ///< besides, since their rewrites do not overlap or their sides join
    MixedProof proof;
};

/// How a proof of the equation changes through the run. It starts from the axioms, or as early as it is short enough
/// to follow. Empty unless the rules at the end of the run join the sides. Throws `Stopped` and `LimitReached`.
std::vector<ProofStage> proofHistory(const Run& run, const Equation& equation, const std::stop_token& stop = {});

/// Null before the first stage.
const ProofStage* stageAt(std::span<const ProofStage> history, std::size_t cursor);

} // namespace joinery
