#pragma once

#include "term/limit.hpp"
#include "term/stop.hpp"
#include "term/term.hpp"
#include "term/theory.hpp"

#include <span>
#include <stop_token>
#include <vector>

namespace joinery {

// Terms modulo AC. A pool keeps each term once, with the summands of a sum sorted and counted. So equality modulo AC is
// equality of ids. The order depends only on the terms, and so every pool gives the same answers.

enum class NodeId : std::uint32_t { None = ~0U };

/// An argument, or a summand with the number of its copies.
struct Part {
    NodeId node;
    std::uint32_t times;
    bool operator==(const Part&) const = default;
};

class TermPool {
public:
    /// Work on pooled terms is recursive, so their depth is bounded. The length of a sum does not count.
    static constexpr std::uint32_t deepest = 5000;

    struct Node {
        const Part* first;
        std::uint32_t count;
        std::int32_t head;  ///< as in `Cell`
        std::uint32_t size; ///< as a binary term

        std::uint32_t symbols;   ///< a bit for each, by id modulo 32
        std::uint32_t variables; ///< likewise
        std::uint32_t repeated;  ///< the variables that may occur more than once
        std::uint16_t depth;
        bool sum;

        bool isVariable() const { return head < 0; }
        SymbolId symbol() const { return SymbolId(head); }
        VariableId variable() const { return VariableId(~head); }
        /// They never move.
        std::span<const Part> parts() const { return {first, count}; }
    };

    /// Counts one level of a recursion, and throws `LimitReached` where there are too many.
    class Level {
    public:
        explicit Level(TermPool& pool) : pool_(pool) {
            if (pool.levels_ == 2 * deepest)
                throw LimitReached(Limit::TermSize);
            ++pool.levels_;
        }
        Level(const Level&) = delete;
        Level& operator=(const Level&) = delete;
        ~Level() { --pool_.levels_; }

    private:
        TermPool& pool_;
    };

    explicit TermPool(Theory theory, std::stop_token stop = {}) : theory_(std::move(theory)), stop_(std::move(stop)) {}
    TermPool(const TermPool&) = delete;
    TermPool& operator=(const TermPool&) = delete;

    const Theory& theory() const { return theory_; }
    /// Valid until the next term is made.
    const Node& operator[](NodeId id) const { return nodes_[raw(id)]; }
    std::size_t size() const { return nodes_.size(); }
    std::size_t bytes() const {
        return nodes_.size() * (sizeof(Node) + 2 * sizeof(Slot)) + storedParts_ * sizeof(Part);
    }
    /// Forgets every term.
    void clear();

    // These throw `LimitReached` for a term that is too large or too deep.
    NodeId add(TermView term);
    /// Both sides as one term, under a symbol that no signature has.
    NodeId add(const Equation& equation);
    NodeId variable(VariableId id) { return intern(Cell::of(id).head, false, {}); }
    /// Merges and sorts the summands of a sum. A sum of one is that one, and of none is `None`.
    NodeId make(SymbolId symbol, std::span<const Part> parts);
    /// The same for summands that are merged and sorted already.
    NodeId sortedSum(SymbolId symbol, std::span<const Part> parts);
    /// The second may be `None`.
    NodeId plus(SymbolId symbol, NodeId first, NodeId second);
    /// With each part replaced by what the function gives for it.
    template <class Function>
    NodeId mapParts(NodeId id, Function function);
    /// With one copy of one part replaced.
    NodeId withPart(NodeId id, std::size_t part, NodeId replacement);
    /// Variables without a value stay.
    NodeId instance(NodeId pattern, std::span<const NodeId> values);

    /// Flat: the summands of each sum in order, and nested to the right.
    Term term(NodeId id) const;
    /// Variables first, and then by size.
    bool precedes(NodeId first, NodeId second) const;
    bool contains(NodeId id, VariableId variable) const;

    /// Everything that works on the pool counts its effort here, which throws `Stopped` and `LimitReached`.
    void spend(std::uint64_t work) {
        if ((work_ += work) >= nextLook_)
            look();
    }
    std::uint64_t work() const { return work_; }
    void limitWork(std::uint64_t more) { mostWork_ = work_ + more; }
    void limitSize(std::uint32_t nodes) { largest_ = nodes; }
    void setStop(const std::stop_token& stop) {
        if (stop != stop_)
            stop_ = stop;
    }

private:
    /// With the hash at hand, a search reads no node but the one that it finds.
    struct Slot {
        NodeId node = NodeId::None;
        std::uint32_t hash = 0;
    };

    NodeId intern(std::int32_t head, bool sum, std::span<const Part> parts);
    Node describe(std::int32_t head, bool sum, std::span<const Part> parts) const;
    const Part* store(std::span<const Part> parts);
    void growTable();
    void mergeIn(std::span<const Part> more, std::uint32_t times);
    void append(NodeId id, std::vector<Cell>& cells) const;
    void look();

    Theory theory_;
    std::stop_token stop_;
    std::vector<Node> nodes_;
    std::vector<Slot> table_;
    std::vector<std::vector<Part>> chunks_; ///< none grows past its capacity
    std::vector<Part> stack_;               ///< the parts of the terms that are being made
    std::vector<Part> merged_;
    std::vector<Part> spare_;
    std::size_t storedParts_ = 0;
    std::uint64_t work_ = 0;
    std::uint64_t nextLook_ = 0;
    std::uint64_t mostWork_ = ~std::uint64_t(0);
    std::uint32_t largest_ = largestTerm;
    std::uint32_t levels_ = 0;
};

template <class Function>
NodeId TermPool::mapParts(NodeId id, Function function) {
    const Level level(*this);
    const std::size_t base = stack_.size();
    bool changed = false;
    for (const Part part : (*this)[id].parts()) {
        const NodeId mapped = function(part.node);
        changed = changed || mapped != part.node;
        stack_.push_back({mapped, part.times});
    }
    const NodeId result = changed ? make((*this)[id].symbol(), std::span(stack_).subspan(base)) : id;
    stack_.resize(base);
    return result;
}

} // namespace joinery
