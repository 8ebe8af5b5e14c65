#pragma once

#include "rewrite/overlap.hpp"
#include "term/unifier.hpp"

namespace joinery {

/// Builds overlaps in stages, in buffers that it reuses, so that a criterion can drop one before its pair is built.
class OverlapBuilder {
public:
    /// Builds the peak, if the rules overlap there. They must live until `finish`.
    bool start(const Equation& outer, const Equation& inner, Position position);
    /// Builds the pair.
    void finish();
    Overlap& overlap() { return overlap_; }

private:
    Unifier unifier_;
    Overlap overlap_;
    const Equation* outer_ = nullptr;
    const Equation* inner_ = nullptr;
};

} // namespace joinery
