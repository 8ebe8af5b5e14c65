#pragma once

// Directed rules, indexed for rewriting. A rule that is ground, or whose one variable ends both sides, acts on the
// preorder of a term exactly as a string rule acts on a word. Such "word rules" cover group presentations in both their
// usual encodings, and go into automata; all others go into a discrimination tree.

#include "rewrite/discrimination_tree.hpp"
#include "rewrite/word_automaton.hpp"
#include "term/signature.hpp"

namespace joinery {

class RuleIndex {
public:
    struct Entry {
        Equation rule;               ///< its variables are numbered in order of appearance
        std::uint32_t variables = 0; ///< of the left side
        bool twoWay = false;         ///< applies only to the instances that it decreases
        bool word = false;
        bool keepsTail = false; ///< both sides end in the same variable
    };

    explicit RuleIndex(const Signature& signature);
    void addSymbol(const Symbol& symbol) { arities_.push_back(symbol.arity); }

    /// No left side of a word rule may contain another, as in every reduced system.
    void insert(Handle handle, Equation rule, bool twoWay);
    void erase(Handle handle);
    const Entry& operator[](Handle handle) const { return entries_[raw(handle)]; }

    /// Offers `accept` the one-way rules that match the term at its root, until it takes one.
    template <class Accept>
    bool anyMatch(TermView term, Accept accept) const {
        WordAutomaton::State state = WordAutomaton::start;
        for (const Cell cell : term.cells()) {
            state = forward_.child(state, cell.head);
            if (state == WordAutomaton::start || WordAutomaton::isMatch(state))
                break;
        }
        return (WordAutomaton::isMatch(state) && accept(forward_.handle(state))) ||
               tree_.match(term, [&](Handle handle) { return !(*this)[handle].twoWay && accept(handle); });
    }

    /// The overlaps of word rules in this word rule that the connectedness criterion keeps. Returns the work done.
    std::size_t findInnerWords(Handle outer, std::vector<OverlapSite>& found) const;
    /// The same for the overlaps of this word rule in others.
    std::size_t findOuterWords(Handle inner, std::vector<OverlapSite>& found) const;

    const DiscriminationTree& tree() const { return tree_; }
    /// Reads the left sides of word rules from right to left.
    const WordAutomaton& backward() const { return backward_; }
    std::span<const std::uint32_t> arities() const { return arities_; }
    std::size_t cells() const { return cells_; }
    std::size_t bytes() const;

private:
    bool isWordRule(const Equation& rule) const;

    std::vector<std::uint32_t> arities_;
    std::uint32_t letters_;
    std::vector<Entry> entries_;
    DiscriminationTree tree_;
    WordAutomaton forward_;
    WordAutomaton backward_;
    std::size_t cells_ = 0;
};

} // namespace joinery
