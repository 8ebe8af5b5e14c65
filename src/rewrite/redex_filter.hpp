#pragma once

// Finds the equations that a new rule may reduce. A run of symbols that no variable interrupts in the preorder of a
// left side appears unchanged in every term that contains an instance of it, so a Bloom filter of such runs rules out
// most.

#include "term/term.hpp"

#include <array>

namespace joinery {

class RedexFilter {
public:
    /// Keys are small numbers of the caller's choice.
    void insert(std::uint32_t key, const Equation& equation);
    void erase(std::uint32_t key);
    /// Appends the keys of the equations that may contain an instance of the pattern.
    void find(TermView pattern, std::vector<std::uint32_t>& keys) const;
    std::size_t size() const { return keys_.size(); }

private:
    using Runs = std::array<std::uint64_t, 4>;

    static void addRuns(Runs& runs, TermView term);

    std::vector<Runs> runs_;
    std::vector<std::uint32_t> keys_;  ///< beside `runs_`
    std::vector<std::uint32_t> slots_; ///< by key
};

} // namespace joinery
