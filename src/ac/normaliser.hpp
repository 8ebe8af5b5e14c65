#pragma once

#include "ac/matcher.hpp"

#include <limits>
#include <optional>
#include <vector>

namespace joinery {

// Innermost rewriting modulo AC, with the normal form of every pooled term remembered until the rules change.
// `normalForm` and `trace` reach the same term even where the rules are not confluent: both use the first rule that
// fits, by its first match, and leave a sum that lands in a sum of its symbol to that one.

class AcNormaliser {
public:
    /// A rule's place among the rules: the lowest that fits is used.
    using Key = std::uint32_t;
    struct Use {
        Key rule;
        Position position; ///< in the flat term
    };

    explicit AcNormaliser(Theory theory) : pool_(std::move(theory)) {}

    /// The left side must be no variable, and have every variable of the right side. It replaces a rule with this key.
    void insert(Key key, Equation rule);
    void erase(Key key);

    TermPool& pool() { return pool_; }
    const TermPool& pool() const { return pool_; }
    /// To be called while no pooled term is held: frees them all if they have become many.
    void tidy();

    // These throw `Stopped` and `LimitReached`.
    NodeId normalForm(NodeId term) { return reduce(term, noSum); }
    NodeId trace(NodeId term, std::vector<Use>& uses);
    bool isReducible(NodeId term);
    /// The first place, in preorder, at which this rule applies; and the term after it has.
    std::optional<std::pair<Position, NodeId>> rewriteBy(Key key, NodeId term);

    /// The rewrites that `normalForm` has made. One whose result was remembered counts once.
    std::uint64_t steps() const { return steps_; }
    void limitSteps(std::uint64_t most) {
        steps_ = 0;
        mostSteps_ = most;
    }

private:
    struct PooledRule {
        Key key;
        Equation sides;
        NodeId lhs = NodeId::None;
        NodeId rhs = NodeId::None;
    };
    /// What is known of a term under the present rules.
    struct Memory {
        std::uint32_t epoch = 0;
        std::int32_t sum = 0; ///< the sum in which it gave the result
        NodeId result = NodeId::None;
    };
    static constexpr std::int32_t noSum = std::numeric_limits<std::int32_t>::min();

    Memory recall(NodeId term) const {
        return raw(term) < memory_.size() && memory_[raw(term)].epoch == epoch_ ? memory_[raw(term)] : Memory();
    }
    bool isKnownNormal(NodeId term) const { return recall(term).result == term; }
    void remember(NodeId term, std::int32_t sum, NodeId result);
    const PooledRule* matchAtRoot(NodeId term);
    NodeId reduce(NodeId term, std::int32_t sum);
    NodeId stepInside(NodeId term, Position position, std::vector<Use>& uses);
    std::optional<std::pair<Position, NodeId>> rewriteBy(const PooledRule& rule, NodeId term);
    template <class Visitor>
    bool anyPart(NodeId term, Visitor visitor);

    TermPool pool_;
    AcMatcher matcher_{pool_};
    std::vector<std::vector<PooledRule>> rules_; ///< by the head of the left side, then by key
    std::vector<std::uint32_t> heads_;           ///< by key
    std::vector<Memory> memory_;
    std::uint32_t epoch_ = 1;
    std::uint64_t steps_ = 0;
    std::uint64_t mostSteps_ = std::numeric_limits<std::uint64_t>::max();
};

} // namespace joinery
