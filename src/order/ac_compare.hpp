#pragma once

#include "ac/pool.hpp"
#include "order/cone.hpp"
#include "order/path_formula.hpp"
#include "order/path_space.hpp"

#include <functional>
#include <optional>
#include <unordered_map>

namespace joinery {

// The two orderings that are compatible with AC: Rubio's AC-RPO (2002), and the ACKBO of Yamada, Winkler, Hirokawa and
// Middeldorp (2016). Both need a total precedence, and deciding one more pair can turn their answer either way. So they
// are evaluated in Kleene's three values: true means true however the rest is decided.

/// Something that an ordering can decide: a pair of its `PathSpace`, or that a sum of weights is positive or at least
/// 0.
struct AcDecision {
    PrecedencePair pair{};
    std::optional<LinearForm> excess;
    bool strict = false;

    AcDecision opposite() const;
};

class AcComparison {
public:
    using Scales = std::function<Truth(const LinearForm& excess, bool strict)>;

    struct Answer {
        Truth truth = Truth::False;
        std::uint32_t question = 0; ///< if it is open
    };

    /// The kind of the space says which ordering it is. Only the ACKBO uses the scales. All must outlive this.
    AcComparison(TermPool& pool, const PathSpace& space, const Precedence& decided, Scales scales)
        : pool_(pool), space_(space), decided_(decided), scales_(std::move(scales)) {}

    Answer greater(NodeId s, NodeId t);
    /// A decision that an open answer waits for.
    const AcDecision& question(Answer open) const { return questions_[open.question]; }

private:
    using Parts = std::vector<Part>;
    /// The summands of a sum, by how their heads stand to its symbol.
    struct Summands {
        Parts variables, small, big;
        std::uint64_t count = 0;
    };

    Answer ask(PrecedencePair pair);
    Answer weigh(const LinearForm& excess, bool strict);
    Answer atLeast(NodeId s, NodeId t) { return s == t ? Answer{Truth::True} : greater(s, t); }
    Answer aboveAll(NodeId s, std::span<const Part> parts);
    Answer multisets(Parts left, Parts right, bool orEqual);
    Answer inOrder(NodeId s, NodeId t);
    Answer sort(NodeId sum, Summands& summands);
    std::vector<NodeId> embedded(NodeId sum);

    Answer byPaths(NodeId s, NodeId t);
    Answer sumsByPaths(NodeId s, NodeId t);
    Answer byWeights(NodeId s, NodeId t);
    Answer sumsByWeights(NodeId s, NodeId t);

    TermPool& pool_;
    const PathSpace& space_;
    const Precedence& decided_;
    Scales scales_;
    std::vector<AcDecision> questions_;
    std::unordered_map<std::uint64_t, Answer> known_;
};

} // namespace joinery
