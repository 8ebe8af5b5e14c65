#pragma once

#include "dp/proof.hpp"
#include "term/stop.hpp"

namespace joinery {

/// Searches for proofs by dependency pairs. The same calls give the same proofs on every machine.
class DependencyProver {
public:
    /// A glance tries only small polynomials and matrices, and is for asking again and again.
    enum class Effort : std::uint8_t { Glance, Thorough };

    /// It gives up after so much work, in the units of `Circuit`.
    DependencyProver(Effort effort, std::uint64_t mostWork, std::stop_token stop)
        : effort_(effort), mostWork_(mostWork), stop_(std::move(stop)) {}

    /// Fills in the steps of a proof that has only its rules, which must suit dependency pairs, and says whether it is
    /// finished. Throws `Stopped` and `LimitReached`; the steps so far are then still there.
    bool prove(TerminationProof& proof);
    /// Removes rules until none of the first `count` is left, and says whether that worked. Those then terminate
    /// relative to the others.
    bool removeRules(TerminationProof& proof, std::size_t count);

    std::uint64_t work() const { return work_; }

    /// Orders that have served before are tried before any search. Those that are found join them.
    std::vector<ReductionPair> known;

private:
    class Attempt;

    Effort effort_;
    std::uint64_t mostWork_;
    std::stop_token stop_;
    std::uint64_t work_ = 0;
};

} // namespace joinery
