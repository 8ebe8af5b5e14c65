#pragma once

#include "run/step.hpp"

#include <vector>

namespace joinery {

/// Counts the waiting pairs whose rules both still hold. The agenda keeps the others, the orphans, until their turn.
class LivePairs {
public:
    /// Both rules must hold.
    void add(RuleId outer, RuleId inner) { note(outer, inner, 1); }
    void remove(RuleId outer, RuleId inner) { note(outer, inner, -1); }
    void loseRule(RuleId rule);
    std::size_t count() const { return std::size_t(count_); }

private:
    void note(RuleId outer, RuleId inner, int change);

    /// By rule: the other rule's number for each pair that has come, and its negative for each that has gone.
    std::vector<std::vector<std::int32_t>> partners_;
    std::vector<bool> lost_;
    std::int64_t count_ = 0;
};

} // namespace joinery
