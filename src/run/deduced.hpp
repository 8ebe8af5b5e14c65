#pragma once

// Which overlaps a run has dealt with. A rule keeps its number and its left side while its right side changes, so an
// overlap is known by numbers.

#include "run/run.hpp"

#include <stop_token>

namespace joinery {

struct RuleOverlap {
    RuleId outer = RuleId::None;
    RuleId inner = RuleId::None;
    Position position = 0;
    bool outerReversed = false;
    bool innerReversed = false;
    std::uint32_t variant = 0; ///< as in `Overlap`

    /// At the root, both ways round are one overlap. This names it in one of them.
    RuleOverlap normal() const;
    auto operator<=>(const RuleOverlap&) const = default;
};

/// The overlaps among the rules at the end of the run that a `Deduce` or `Skip` in force has taken up. They are sorted,
/// and in their normal form.
std::vector<RuleOverlap> deducedOverlaps(const Run& run, const std::stop_token& stop = {});

/// The critical overlaps of one of the run's rules in another. One at the root counts where the outer rule is the
/// older.
std::vector<Overlap> criticalOverlaps(const Run& run, StepId outer, StepId inner, const std::stop_token& stop = {});
/// How the run knows one of those.
RuleOverlap nameOf(const Run& run, StepId outer, StepId inner, const Overlap& overlap);

/// The critical overlaps of one rule in another.
struct OverlapTally {
    RuleId outer = RuleId::None;
    RuleId inner = RuleId::None;
    std::uint32_t all = 0;
    std::uint32_t open = 0; ///< not yet deduced
};

/// For each two one-way rules at the end of the run that overlap, by their numbers.
std::vector<OverlapTally> tallyOverlaps(const Run& run, const std::stop_token& stop = {});

} // namespace joinery
