#pragma once

#include "ac/unifier.hpp"
#include "rewrite/overlap.hpp"
#include "term/substitution.hpp"

#include <functional>

namespace joinery {

// Overlaps modulo AC (Peterson and Stickel 1981). A rule l → r whose left side is a sum also overlaps through its
// extension l + z → r + z. Extensions are no rules of their own here: z is the rest that unification may give to either
// sum.

/// One unifier of two left sides. Its variables are numbered as in the peak.
struct AcOverlap {
    Position position = 0;
    std::uint32_t variant = 0;
    Substitution outer;
    Substitution inner;
    Term outerRest; ///< empty unless the rule is extended
    Term innerRest;
};

/// The peak and the pair. The rules may have other right sides than when the unifier was found.
Overlap overlapBy(TermPool& pool, const Equation& outer, const Equation& inner, const AcOverlap& unifier);

class AcOverlapSearch {
public:
    enum class Partners : std::uint8_t { Different, Same };
    /// A sum with a variable of its own, as in x + 0, can put the rest into that. So its extension is needed only once,
    /// against the rule itself.
    enum class Extensions : std::uint8_t { Needed, All };

    explicit AcOverlapSearch(TermPool& pool) : pool_(pool) {}

    /// Visits the unifiers of the inner left side with the outer one at the position, until `visit` returns true. The
    /// position must be no inner sum. Throws `Stopped` and `LimitReached`.
    bool forEach(TermView outer, TermView inner, Position position, Partners partners, Extensions extensions,
                 Visit visit);

    // During a visit:
    /// Of the variables of both rules, and the rests.
    std::span<const NodeId> values() const { return values_; }
    NodeId innerRedex() { return unifier_.instance(inner_); }
    AcOverlap current();

private:
    TermPool& pool_;
    AcUnifier unifier_{pool_};
    NodeId outer_ = NodeId::None;
    NodeId inner_ = NodeId::None;
    std::uint32_t firstInner_ = 0;
    std::vector<NodeId> values_;
    Position position_ = 0;
    std::uint32_t variant_ = 0;
};

/// Visits the unifiers at every position in preorder, with or without the root.
bool forEachAcOverlap(TermPool& pool, const Equation& outer, const Equation& inner, AcOverlapSearch::Partners partners,
                      bool atRoot, const std::function<bool(const AcOverlap&)>& visit);

} // namespace joinery
