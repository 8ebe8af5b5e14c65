#pragma once

// Sims's wreath product of shortlex orderings. Two words are compared by their letters of the highest level, in
// shortlex. If those agree, the first stretch between them in which the words differ decides, in the same way.

#include "order/ordering.hpp"
#include "order/precedence.hpp"

#include <algorithm>

namespace joinery {

/// The letters of a word, without the variable at its end.
using Stretch = std::span<const Cell>;

struct Stretches {
    Stretch left;
    Stretch right;
};

/// None unless both terms are words that end alike.
std::optional<Stretches> stretchesOf(TermView s, TermView t);

/// What one level says about two words.
struct LevelComparison {
    std::size_t leftCount = 0;
    std::size_t rightCount = 0;
    std::optional<PrecedencePair> letters; ///< the first of the level that differ, if the counts are the same
    Stretches gaps;                        ///< failing that, the first stretches between them that differ

    bool decides() const { return leftCount != rightCount || letters; }
};

template <std::predicate<Cell> OnLevel>
LevelComparison compareOnLevel(Stretches words, OnLevel onLevel) {
    LevelComparison found{std::size_t(std::ranges::count_if(words.left, onLevel)),
                          std::size_t(std::ranges::count_if(words.right, onLevel))};
    if (found.decides())
        return found;
    bool gapsDiffer = false;
    for (auto left = words.left.begin(), right = words.right.begin();; ++left, ++right) {
        const auto leftEnd = std::find_if(left, words.left.end(), onLevel);
        const auto rightEnd = std::find_if(right, words.right.end(), onLevel);
        if (!gapsDiffer && !std::ranges::equal(left, leftEnd, right, rightEnd, {}, &Cell::head, &Cell::head)) {
            gapsDiffer = true;
            found.gaps = {{left, leftEnd}, {right, rightEnd}};
        }
        left = leftEnd;
        right = rightEnd;
        if (left != words.left.end() && left->head != right->head)
            found.letters = {left->symbol(), right->symbol()};
        if (left == words.left.end() || found.letters)
            return found;
    }
}

/// Where the comparison of two words ends.
struct WreathDecision {
    std::int64_t level = 0;
    Stretches stretches;
    LevelComparison comparison;
};

/// `levels` is by symbol. None if the words are the same.
std::optional<WreathDecision> wreathDecision(std::span<const std::int64_t> levels, Stretches words);

/// The given levels by symbol. A letter that is left out is on the level of its inverse, or else on level 1.
std::vector<std::int64_t> levelsOf(const OrderingSpec& given, const Signature& signature);

class WreathComparator final : public FixedOrdering {
public:
    WreathComparator(std::vector<std::int64_t> levels, Precedence precedence)
        : levels_(std::move(levels)), precedence_(std::move(precedence)) {}

    using FixedOrdering::greater;
    bool greater(TermView s, TermView t, std::span<const std::uint32_t> ranks) const override;

private:
    std::vector<std::int64_t> levels_;
    Precedence precedence_;
};

} // namespace joinery
