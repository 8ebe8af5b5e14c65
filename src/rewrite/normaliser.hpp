#pragma once

// Innermost rewriting in a gap buffer. The term's nodes move one by one, from right to left, from the pending side to
// the normal side, where they are tried as redexes. A rewrite puts the right side back on the pending side, so the
// number of pending nodes is always the position of the redex.

#include "order/ordering.hpp"
#include "rewrite/rule_index.hpp"
#include "term/substitution.hpp"

namespace joinery {

struct RuleUse {
    Handle rule;
    Position position;
};

class Normaliser {
public:
    using Trace = std::vector<RuleUse>;

    explicit Normaliser(const RuleIndex& rules) : rules_(rules) {}

    /// Two-way rules apply only once this is set. `least` stands in for variables that only the right side has.
    void setOrdering(const FixedOrdering* ordering, std::optional<SymbolId> least);
    /// While set, two-way rules also apply where they decrease given this order among the variables.
    void assumeRanks(std::span<const std::uint32_t> ranks) { ranks_ = ranks; }

    /// Rewrites the term to a normal form, and says whether it changed. Throws `Stopped` and `LimitReached`.
    bool normalise(Term& term, const std::stop_token& stop, Trace* trace = nullptr);
    /// The normal form of the term whose preorder is the one stretch of nodes and then the other. Sizes are ignored.
    void normalise(std::span<const Cell> first, std::span<const Cell> second, Term& result, const std::stop_token& stop,
                   Trace* trace = nullptr);

    /// The instance of the right side, if the rule applies to the term at its root. Valid until the next call.
    TermView contract(const RuleIndex::Entry& entry, TermView term);
    /// Whether one use of a two-way rule, in either direction, turns one side into the other; and of which.
    Handle subsumer(const Equation& equation);

    /// Rewriting throws `LimitReached` once this much more work has been done.
    void limitWork(std::uint64_t more) { mostMoves_ = moves_ + more; }
    std::uint64_t work() const { return moves_ + rules_.tree().visits(); }

private:
    struct Stretch {
        std::size_t begin;
        std::size_t end;
    };

    void load(std::span<const Cell> cells);
    bool run(const std::stop_token& stop, Trace* trace);
    void push(std::span<const Cell> cells);
    void widenGap(std::size_t wanted);
    Handle findRedex(const std::stop_token& stop);
    Handle findInTree(TermView term, const std::stop_token& stop);
    bool decreases(const RuleIndex::Entry& entry, TermView term, std::span<const TermView> bindings);
    void replaceTerm(const RuleIndex::Entry& entry);
    void moveNormalStretch();
    void store(Term& result) const;

    const RuleIndex& rules_;
    const FixedOrdering* ordering_ = nullptr;
    std::span<const std::uint32_t> ranks_;
    Term least_;
    std::vector<Cell> cells_{Cell{}}; ///< pending up to `gap_`; normal from `front_` to one before the end
    std::vector<WordAutomaton::State> states_{WordAutomaton::start}; ///< beside the normal cells
    std::size_t gap_ = 0;
    std::size_t front_ = 0;
    std::vector<Stretch> normalStretches_; ///< among the pending: values of variables, which need no second look
    std::vector<Cell> contractum_;
    Matcher matcher_;
    std::uint64_t moves_ = 0;
    std::uint64_t mostMoves_ = ~std::uint64_t(0);
};

} // namespace joinery
