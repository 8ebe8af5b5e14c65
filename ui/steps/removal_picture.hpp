#pragma once

#include "dp/proof.hpp"
#include "picture/picture.hpp"

namespace joinery::ui {

constexpr double removalWidth = 440;

/// A pair or a rule that a reduction pair looks at.
struct Compared {
    Equation sides;
    Text line;
    bool removed = false;
};

/// The method, what it makes of each symbol, and how the sides of each subject and each usable rule compare.
Picture removalPicture(const Signature& marked, const ReductionPair& order, std::span<const Compared> subjects,
                       std::span<const Equation> usable);
Picture ruleRemovalPicture(const Signature& signature, const TerminationProof& proof, const Removal& removal);

} // namespace joinery::ui
