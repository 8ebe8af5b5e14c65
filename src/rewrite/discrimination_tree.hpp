#pragma once

// A perfect discrimination tree (McCune 1992): the trie of left sides in preorder, with variables numbered in order of
// appearance, so that reaching a leaf is a match and leaves the bindings behind.

#include "rewrite/handle.hpp"
#include "term/term.hpp"

namespace joinery {

class DiscriminationTree {
public:
    /// The pattern's variables must be numbered in order of appearance, and it must not be a variable.
    void insert(TermView pattern, Handle handle);
    void erase(TermView pattern, Handle handle);

    bool hasRoot(std::int32_t head) const { return std::uint32_t(head) < roots_.size() && roots_[head] != none; }

    /// A quick test that rules out most terms: some pattern with this root must accept the top of one of the first two
    /// arguments, or have variables there.
    bool mayMatch(const Cell* term) const {
        if (!hasRoot(term->head))
            return false;
        const Gate& gate = gates_[term->head];
        return gate.open || (gate.first & bitOf(term[1])) != 0 ||
               (gate.second != 0 && (gate.second & bitOf(term[1 + term[1].size])) != 0);
    }

    /// Offers `accept` each pattern that matches the term, until it takes one. `bindings` then holds that match.
    template <class Accept>
    bool match(TermView term, Accept accept) const;
    std::span<const TermView> bindings() const { return bindings_; }
    std::uint64_t visits() const { return visits_; }
    std::size_t bytes() const { return nodes_.capacity() * sizeof(Node); }

private:
    using NodeId = std::uint32_t;
    static constexpr NodeId none = 0;

    struct Node {
        std::int32_t head = 0;
        NodeId sibling = none;
        NodeId symbols = none;   ///< the first child that is a symbol
        NodeId variables = none; ///< the first child that is a variable
        Handle leaf = Handle::None;
        bool binds = false; ///< the first occurrence of its variable
    };
    struct Alternative {
        NodeId node;
        const Cell* at;
    };

    struct Gate {
        std::uint64_t first = 0;
        std::uint64_t second = 0;
        bool open = false;
    };

    static std::uint64_t bitOf(Cell cell) { return std::uint64_t(1) << (std::uint32_t(cell.head) % 64); }
    void openGate(TermView pattern);
    NodeId* link(NodeId parent, std::int32_t head);

    std::vector<Node> nodes_{1};
    std::vector<NodeId> roots_;
    std::vector<Gate> gates_; ///< beside `roots_`; never closed again
    std::vector<NodeId> unused_;
    std::vector<Handle> nextInLeaf_;
    mutable std::vector<TermView> bindings_;
    mutable std::vector<Alternative> alternatives_; ///< room for one at each node of the longest pattern
    mutable std::uint64_t visits_ = 0;
};

template <class Accept>
bool DiscriminationTree::match(TermView term, Accept accept) const {
    const Cell* at = term.data();
    if (!hasRoot(at->head))
        return false;
    const Node* nodes = nodes_.data();
    Alternative* top = alternatives_.data();
    NodeId current = roots_[(at++)->head];
    while (true) {
        while (current != none) {
            const Node& node = nodes[current];
            ++visits_;
            for (Handle handle = node.leaf; handle != Handle::None; handle = nextInLeaf_[raw(handle)])
                if (accept(handle))
                    return true;
            if (node.variables != none)
                *top++ = {node.variables, at};
            current = node.symbols;
            while (current != none && nodes[current].head != at->head)
                current = nodes[current].sibling;
            ++at;
        }
        if (top == alternatives_.data())
            return false;
        const Alternative alternative = *--top;
        const Node& node = nodes[alternative.node];
        if (node.sibling != none)
            *top++ = {node.sibling, alternative.at};
        TermView& binding = bindings_[~node.head];
        if (node.binds)
            binding = TermView(alternative.at);
        else if (binding != TermView(alternative.at))
            continue;
        current = alternative.node;
        at = alternative.at + alternative.at->size;
    }
}

} // namespace joinery
