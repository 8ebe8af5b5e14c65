#pragma once

// Ground terms are built from the symbols of the signature, without those that stand for a goal's variables. Where all
// of those are unary, the ground terms are the words, each ending in the first variable.

#include "analysis/rule_system.hpp"
#include "term/stop.hpp"

namespace joinery {

struct NormalFormList {
    std::vector<Term> terms; ///< by size
    bool whole = false;      ///< there are no others
};

/// The smallest ground normal forms, up to `limit` of them; fewer if they are hard to find. Throws `Stopped`.
NormalFormList listNormalForms(const RuleSystem& system, std::size_t limit, const std::stop_token& stop = {});

struct NormalFormCount {
    enum class Kind : std::uint8_t { Exactly, AtLeast, Infinite };

    Kind kind = Kind::AtLeast;
    std::string number = "0"; ///< in decimal, since it may have any size

    bool operator==(const NormalFormCount&) const = default;
};

/// For a complete system, this is the number of elements of its initial model. Throws `Stopped`.
NormalFormCount countNormalForms(const RuleSystem& system, const std::stop_token& stop = {});

} // namespace joinery
