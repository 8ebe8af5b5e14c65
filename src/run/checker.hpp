#pragma once

// Nothing is called complete until this has confirmed it from the rules alone: the ordering orients them, the axioms
// join, and so do the critical pairs. That the rules follow from the axioms is shown by the run's steps.

#include "order/spec.hpp"
#include "run/run.hpp"
#include "term/stop.hpp"

namespace joinery {

struct ClaimedRule {
    Equation rule;
    bool twoWay = false;
};

/// An overlap whose pair does not join. The numbers index the claimed rules.
struct OpenPair {
    std::size_t outer = 0;
    bool outerReversed = false;
    std::size_t inner = 0;
    bool innerReversed = false;
    Position position = 0;
};

struct Verdict {
    Status status = Status::Undecided; ///< or `Complete`, or `GroundComplete`
    std::vector<OpenPair> open;        ///< some of the pairs that do not join, if that is what is wrong
};

/// Systems up to this size are checked with no index and no criterion. Larger ones, which must be reduced, have
/// millions of overlaps: they are checked with the indexes and the connectedness criterion.
constexpr std::size_t largestPlainCheck = 64;

Verdict checkComplete(const Signature& signature, std::span<const Equation> axioms, std::span<const ClaimedRule> rules,
                      const OrderingSpec& ordering, const std::stop_token& stop,
                      std::size_t plainUpTo = largestPlainCheck);

/// Whether the sides of a universal goal have different normal forms under rules that `checkComplete` has confirmed.
/// With two-way rules, the signature's Skolem constants must be enough to stand for the goal's variables.
bool checkDisproved(const Signature& signature, Equation goal, std::span<const ClaimedRule> rules,
                    const OrderingSpec& ordering, const std::stop_token& stop);

/// The rules at the end of a run, in the order of its state.
std::vector<ClaimedRule> claimedRules(const Run& run);

/// Checks the state at the end of a run.
Verdict checkComplete(const Run& run, const std::stop_token& stop);

} // namespace joinery
