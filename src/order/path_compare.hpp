#pragma once

#include "order/ordering.hpp"
#include "order/precedence.hpp"

namespace joinery {

enum class PathResult : std::uint8_t { NotGreater, Equivalent, Greater };

/// A path ordering in which every status is known. Any number of threads may compare at once.
class PathComparator final : public FixedOrdering {
public:
    /// `statuses` is indexed by symbol. A missing or empty permutation means left to right.
    PathComparator(Precedence precedence, std::vector<ArgumentStatus> statuses)
        : precedence_(std::move(precedence)), statuses_(std::move(statuses)) {}
    /// The spec must have no fault.
    PathComparator(const OrderingSpec& spec, const Signature& signature);

    /// Terms are equivalent if they differ only in the order of arguments that are compared as multisets.
    PathResult compare(TermView s, TermView t, std::span<const std::uint32_t> ranks = {}) const;
    using FixedOrdering::greater;
    bool greater(TermView s, TermView t, std::span<const std::uint32_t> ranks) const override {
        return compare(s, t, ranks) == PathResult::Greater;
    }

    const Precedence& precedence() const { return precedence_; }
    /// Null for left to right.
    const ArgumentStatus* status(SymbolId symbol) const {
        if (raw(symbol) >= statuses_.size())
            return nullptr;
        const ArgumentStatus& status = statuses_[raw(symbol)];
        return status.multiset || !status.permutation.empty() ? &status : nullptr;
    }

private:
    Precedence precedence_;
    std::vector<ArgumentStatus> statuses_;
};

} // namespace joinery
