#pragma once

#include "term/term.hpp"

#include <functional>
#include <optional>
#include <stop_token>
#include <string>

// String rules that change in batches, under one Aho-Corasick automaton whose transitions are worked out when they are
// first used. A new rule keeps the known transitions, so until the next `refresh` some of its redexes go unseen. That
// is harmless, and far cheaper than starting afresh for every rule.
namespace joinery {

using Letter = char8_t;
using Word = std::u8string;
using WordView = std::u8string_view;

class WordRules {
public:
    static constexpr std::uint32_t mostLetters = 64;
    /// Rules count from 0, in order of insertion.
    using Slot = std::uint32_t;

    struct Use {
        Slot rule;
        Position position;
    };
    struct Site {
        Slot outer;
        Slot inner;
        Position position;
    };

    explicit WordRules(std::uint32_t letters);

    /// `reduce` must have left the left side as it is.
    Slot insert(WordView lhs, WordView rhs);
    void replaceRhs(Slot rule, WordView rhs);
    /// Only for a rule whose left side another reduces. The automaton never reaches its end, so it stays as it is until
    /// the next `refresh`.
    void erase(Slot rule);
    void refresh();

    bool contains(Slot rule) const { return !entries_[rule].text.empty(); }
    WordView lhs(Slot rule) const { return {entries_[rule].text.data() + chunk, reductions_[rule].back + 1}; }
    WordView rhs(Slot rule) const {
        return {reductions_[rule].end - reductions_[rule].length, reductions_[rule].length};
    }

    /// Rewrites the two words joined, leftmost first, and appends what it did to `uses` unless that is null. Throws
    /// `Stopped` and `LimitReached`.
    void reduce(WordView first, WordView second, Word& result, std::vector<Use>* uses);
    /// After `refresh`: the redex that ends first, and of those the shortest. No rule reduces its rule's left side.
    std::optional<Use> firstRedex(WordView word);

    /// Marks the rules, and appends their overlaps with each other and with `older`, which were marked before. Those
    /// whose peak holds a third redex are left out. No left side may contain another.
    void findOverlaps(std::span<const Slot> fresh, std::span<const Slot> older, std::vector<Site>& sites);

    /// After `refresh`: calls `visit` with the numbers of two states for each transition that meets no redex, among the
    /// states that can be reached from state 0. Numbers are given in the order in which states are first visited.
    void forEachTransition(std::uint32_t letters, const std::function<void(std::uint32_t, std::uint32_t)>& visit);

    void setStop(const std::stop_token& stop) { stop_ = stop; }
    /// For each word on its own.
    void limitWork(std::uint64_t most) { mostWork_ = most; }
    std::uint64_t work() const { return work_; }
    std::size_t bytes() const;

private:
    /// A state is the offset of its row in the tables. A transition is a state, `unknown`, or the complement of the
    /// rule whose left side ends here.
    using State = std::int32_t;
    static constexpr State unknown = 0;
    /// A right side is copied in pieces of this size, from its end.
    static constexpr std::size_t chunk = 16;

    struct Node {
        std::uint64_t toMarked = 0; ///< a bit for each letter that may lead to a marked rule
        std::uint64_t toFresh = 0;
        State fallback = 0; ///< set with the transition that enters it
        State match = 0;
        std::uint32_t depth = 0;
        std::uint32_t words = 0;
    };
    struct Entry {
        std::vector<Letter> text; ///< a chunk of padding, the left side, the right side
        State last = 0;           ///< before the last letter of the left side
    };
    /// All that a rewrite reads.
    struct Reduction {
        const Letter* end = nullptr;
        std::uint32_t length = 0;
        std::uint32_t back = 0; ///< the letters of the left side but the last
    };
    struct Walk {
        State node;
        State state; ///< in the whole peak but its first letter
    };

    State root() const { return State(1) << shift_; }
    Node& node(State state) { return nodes_[std::size_t(state) >> shift_]; }
    State next(State state, Letter letter) {
        const State known = transitions_[std::size_t(state) + letter];
        return known != unknown ? known : workOut(state, letter);
    }
    State workOut(State state, Letter letter);
    State addNode(std::uint32_t depth);
    void store(Slot rule, WordView lhs, WordView rhs);
    template <bool Traced>
    void run(std::size_t input, Word& result, std::vector<Use>* uses);
    std::size_t widen(std::size_t input, std::size_t wanted);
    void setFresh(Slot rule, bool fresh);
    void findInner(Slot outer, std::uint64_t Node::*leads, std::vector<Site>& sites);

    unsigned shift_;
    std::vector<State> children_;
    std::vector<State> transitions_;
    std::vector<std::uint32_t> known_; ///< the transitions that have been worked out
    std::vector<Node> nodes_;
    std::vector<State> unused_;
    std::vector<std::vector<Letter>> erased_; ///< the padded left sides that are still in the trie
    std::vector<Entry> entries_;
    std::vector<Reduction> reductions_;
    std::size_t letters_ = 0;

    std::vector<Letter> buffer_; ///< the normal letters, a gap, and the letters still to be read
    std::vector<State> states_;  ///< before each normal letter
    std::vector<State> chain_;
    std::vector<Walk> walks_;
    std::stop_token stop_;
    std::uint64_t work_ = 0;
    std::uint64_t mostWork_ = ~std::uint64_t(0);
};

} // namespace joinery
