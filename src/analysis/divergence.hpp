#pragma once

// Whether completion ends cannot be decided, but most endless runs show one sign: a family of lasting rules, each of
// which is an ancestor's left side with the same few symbols put in once more. Others grow with no pattern: their
// lasting rules only get ever longer.

#include "run/run.hpp"
#include "term/stop.hpp"

namespace joinery {

struct FamilyMember {
    StepId rule = StepId::None; ///< its current version
    /// The nodes of each side that the member before it lacks. Empty for the first member.
    std::vector<Position> grownLeft;
    std::vector<Position> grownRight;

    bool operator==(const FamilyMember&) const = default;
};

struct Divergence {
    std::vector<FamilyMember> family; ///< the first few, oldest first
    std::size_t size = 0;             ///< of the whole family
    StepId overlap = StepId::None;    ///< a `Deduce` that led from one member to the next, if one did
    /// The latest `Order` step that the family needs; failing that, the birth of its first member. Going back to this
    /// cursor undoes the choice.
    StepId choice = StepId::None;

    bool regular = true; ///< if not, the family is a sample of the lasting rules, and its size their number

    bool operator==(const Divergence&) const = default;
};

/// The longest family that is still growing at the end of the run, or else irregular growth. The cost is linear in the
/// size of the rules that hold there. Throws `Stopped`.
std::optional<Divergence> findDivergence(const Run& run, const std::stop_token& stop = {});

} // namespace joinery
