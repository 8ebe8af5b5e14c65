#pragma once

#include "rewrite/word_rules.hpp"

#include <array>

// Letters with inverses can be cancelled, and moved from one side of an equation to the other.
namespace joinery {

class Inverses {
public:
    /// How an equation is multiplied, and the rewrites that then cancel letters in each side.
    struct Balancing {
        Word left;
        Word right;
        std::array<std::vector<WordRules::Use>, 2> cancellations;
    };

    /// Learns of the rules that delete two letters. `rules` must be refreshed.
    void update(WordRules& rules, std::uint32_t letters);

    /// The letters on both sides together, without those that cancel.
    std::size_t lengthOf(WordView u, WordView v) const;
    /// Cancels what the sides have in common at either end. Under shortlex it then moves letters from the end of the
    /// longer side, as long as that side stays the greater. False if there was nothing to do.
    bool balance(Word& u, Word& v, bool shortLex, Balancing& done) const;

private:
    struct Inverse {
        Letter letter = 0;
        WordRules::Slot after = 0;  ///< the rule for a letter and then its inverse
        WordRules::Slot before = 0; ///< and for the other way round
    };

    bool has(Letter letter) const { return (invertible_ >> letter & 1U) != 0; }
    std::pair<std::size_t, std::size_t> commonEnds(WordView u, WordView v) const;

    std::array<Inverse, WordRules::mostLetters> inverses_{};
    std::uint64_t invertible_ = 0;
};

} // namespace joinery
