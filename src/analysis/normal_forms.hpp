#pragma once

// Ground terms are as in check/counts.hpp.

#include "run/rule_system.hpp"
#include "term/stop.hpp"

namespace joinery {

struct NormalFormList {
    std::vector<Term> terms; ///< by size
    bool whole = false;      ///< there are no others
};

/// The smallest ground normal forms, up to `limit` of them; fewer if they are hard to find or a limit is met. Throws
/// `Stopped`.
NormalFormList listNormalForms(const RuleSystem& system, std::size_t limit, const std::stop_token& stop = {});

struct NormalFormCount {
    enum class Kind : std::uint8_t { Exactly, AtLeast, Infinite };

    Kind kind = Kind::AtLeast;
    std::string number = "0"; ///< in decimal, since it may have any size
    VerdictPtr verdict;       ///< unless it is only a bound

    bool operator==(const NormalFormCount& other) const { return kind == other.kind && number == other.number; }
};

/// For a complete system, this is the number of elements of its initial model. A limit makes it a bound. Throws
/// `Stopped`.
NormalFormCount countNormalForms(const RuleSystem& system, const std::stop_token& stop = {});

/// The count that goes beside a verdict of completeness, where there is one worth stating. Axioms such as those of
/// groups have one ground term or none, and most others infinitely many, which says nothing. Throws `Stopped`.
std::optional<NormalFormCount> countElements(const VerdictPtr& verdict, const std::stop_token& stop = {});

} // namespace joinery
