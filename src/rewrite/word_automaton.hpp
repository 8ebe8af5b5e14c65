#pragma once

// Aho and Corasick's automaton over a changing set of words, none of which contains another. A change only starts a new
// epoch; the transitions that leave the trie are worked out again when they are next used.

#include "rewrite/handle.hpp"

#include <span>
#include <vector>

namespace joinery {

class WordAutomaton {
public:
    using Letter = std::int32_t;
    using State = std::uint32_t;
    static constexpr State start = 0;
    /// Bounds the recursion that works out transitions.
    static constexpr std::uint32_t longestWord = 1000;

    explicit WordAutomaton(std::uint32_t letters);

    void insert(std::span<const Letter> word, Handle handle);
    void erase(std::span<const Letter> word);

    /// The state must not be a match. Letters outside the alphabet lead to the start.
    State next(State state, Letter letter) const {
        if (std::uint32_t(letter) >= letters_)
            return start;
        const Edge edge = edges_[slot(state, letter)];
        return edge.epoch >= epoch_ ? edge.target : workOut(state, letter);
    }
    /// Like `next`, but the start unless the text so far is the beginning of a word.
    State child(State state, Letter letter) const {
        if (std::uint32_t(letter) >= letters_)
            return start;
        const Edge edge = edges_[slot(state, letter)];
        return edge.epoch == always ? edge.target : start;
    }
    /// Whether a word ends here.
    static bool isMatch(State state) { return (state & matchBit) != 0; }
    Handle handle(State match) const { return nodes_[match & ~matchBit].handle; }

    struct Continuation {
        Handle handle;
        std::uint32_t shared; ///< letters in which the two words overlap
    };
    /// The words that begin inside `word` and go on past it, with no third word in the text that the two cover.
    /// Returns the number of states visited.
    std::size_t findContinuations(std::span<const Letter> word, std::vector<Continuation>& found) const;

    std::size_t bytes() const { return edges_.capacity() * sizeof(Edge) + nodes_.capacity() * sizeof(Node); }

private:
    static constexpr State matchBit = 1U << 31;
    static constexpr std::uint32_t always = ~0U;

    struct Edge {
        State target = start;
        std::uint32_t epoch = 0;
    };
    struct Node {
        State parent = start;
        Letter letter = 0;
        std::uint32_t depth = 0;
        std::uint32_t words = 0;
        Handle handle = Handle::None;
        mutable Edge fallback; ///< to the longest proper suffix that is in the trie
    };

    std::size_t slot(State state, Letter letter) const { return std::size_t(state) * letters_ + std::size_t(letter); }
    State workOut(State state, Letter letter) const;
    State fallback(State state) const;
    State addNode(State parent, Letter letter);

    std::uint32_t letters_;
    std::uint32_t epoch_ = 1;
    std::vector<Node> nodes_;
    mutable std::vector<Edge> edges_;
    std::vector<State> unused_;
};

} // namespace joinery
