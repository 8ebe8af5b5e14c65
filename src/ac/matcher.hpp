#pragma once

#include "ac/pool.hpp"
#include "ac/visit.hpp"

#include <vector>

namespace joinery {

// Matching modulo AC. It first pairs off the summands that are no variables, in all sums of the pattern. Then it shares
// out what is left: to the variables that occur several times, and last to those that occur once, which cannot fail.
//
// A saved run names a rewrite by its rule and position, and means the first match there. So the first match is part of
// the file format.

/// Whether a sum at the root of the pattern may leave summands over, as the extension of a rule does.
enum class Extent : std::uint8_t { Whole, Extended };

class AcMatcher {
public:
    explicit AcMatcher(TermPool& pool) : pool_(pool) {}

    /// Visits each match once, until `visit` returns true; and says whether it did. That match stays readable.
    /// Variables of the subject count as constants. `given` has values that some variables must take.
    bool match(NodeId pattern, NodeId subject, Extent extent, Visit visit, std::span<const NodeId> given = {});
    bool matches(NodeId pattern, NodeId subject, Extent extent) {
        return mayMatch(pattern, subject) && match(pattern, subject, extent, [] { return true; });
    }

    /// By variable.
    std::span<const NodeId> values() const { return values_; }
    /// The summands that the match leaves, or `None`.
    NodeId rest();
    /// What the subject becomes if the pattern is the left side of a rule.
    NodeId contractum(NodeId rhs);

private:
    struct Sum {
        std::span<const Part> patterns; ///< the variables come first
        std::span<const Part> summands;
        SymbolId symbol;
        std::size_t counts; ///< where its part of `left_` begins
        bool extended;
    };
    /// A variable of a sum.
    struct Turn {
        std::size_t sum;
        std::size_t pattern;
    };
    enum class Pass : std::uint8_t { Repeated, Single };

    bool mayMatch(NodeId pattern, NodeId subject) const {
        const TermPool::Node& wanted = pool_[pattern];
        const TermPool::Node& has = pool_[subject];
        return wanted.isVariable() ||
               (wanted.head == has.head && wanted.size <= has.size && (wanted.symbols & ~has.symbols) == 0);
    }
    NodeId& valueOf(NodeId variable);
    std::span<std::uint32_t> leftOf(const Sum& sum) {
        return std::span(left_).subspan(sum.counts, sum.summands.size());
    }
    std::size_t indexIn(const Sum& sum, NodeId summand) const;

    bool solve(NodeId pattern, NodeId subject, bool extended, Visit then);
    bool solveArguments(std::span<const Part> patterns, const Part* subjects, Visit then);
    bool pairOff(std::size_t sum, std::size_t patterns, Visit then);

    bool share(Pass pass, Turn turn, Visit then);
    bool isIn(Pass pass, NodeId variable) const;
    bool takeBound(const Sum& sum, NodeId value, std::uint32_t times, Visit then);
    bool choose(Pass pass, Turn turn, Visit then);
    void limitByOtherSums(Turn turn, std::span<std::uint32_t> most);
    void prefer(Turn turn, std::size_t waiting, std::span<const std::uint32_t> most,
                std::span<std::uint32_t> taken) const;
    bool take(Turn turn, std::size_t counts, Visit then);
    NodeId sumOf(const Sum& sum, std::span<const std::uint32_t> counts);

    TermPool& pool_;
    std::vector<NodeId> values_;
    std::vector<Sum> sums_;
    std::vector<std::uint32_t> left_; ///< a stack of counts, each list with one for every summand of a sum
    std::vector<Part> parts_;
    std::uint32_t repeated_ = 0;
};

} // namespace joinery
