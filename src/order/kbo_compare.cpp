// The KBO walks down both terms to their first difference, weighing the subterms at each level. Walking up from there
// instead, each level only adds the nodes that the level below did not have, so the comparison takes linear time.

#include "order/kbo_compare.hpp"

#include <algorithm>

namespace joinery {
namespace {

/// How much more often each variable occurs on the left than on the right.
class VariableBalance {
public:
    void reset() {
        counts_.clear();
        deficits_ = 0;
    }

    void add(VariableId variable, std::int32_t change) {
        if (raw(variable) >= counts_.size())
            counts_.resize(raw(variable) + 1);
        std::int32_t& count = counts_[raw(variable)];
        deficits_ -= count < 0 ? 1 : 0;
        count += change;
        deficits_ += count < 0 ? 1 : 0;
    }

    /// With ranks, a variable of higher rank can make up for one that is missing.
    bool suffices(std::span<const std::uint32_t> ranks) const {
        if (deficits_ == 0 || ranks.empty())
            return deficits_ == 0;
        const std::size_t ranked = std::min(ranks.size(), counts_.size());
        for (std::size_t lacking = 0; lacking < counts_.size(); ++lacking) {
            if (counts_[lacking] >= 0)
                continue;
            if (lacking >= ranked)
                return false;
            std::int64_t fromHereUp = 0;
            for (std::size_t other = 0; other < ranked; ++other)
                fromHereUp += ranks[other] >= ranks[lacking] ? counts_[other] : 0;
            if (fromHereUp < 0)
                return false;
        }
        return true;
    }

private:
    std::vector<std::int32_t> counts_;
    std::int32_t deficits_ = 0;
};

} // namespace

Position firstDifference(TermView s, TermView t) {
    const auto difference = std::ranges::mismatch(s.cells(), t.cells(), {}, &Cell::head, &Cell::head);
    return Position(difference.in1 - s.cells().begin());
}

KboComparator::KboComparator(const OrderingSpec& spec, Precedence precedence)
    : precedence_(std::move(precedence)), variableWeight_(spec.variableWeight) {
    for (const auto& [symbol, weight] : spec.weights)
        weights_.push_back(weight);
}

bool KboComparator::greater(TermView s, TermView t, std::span<const std::uint32_t> ranks) const {
    const Position difference = firstDifference(s, t);
    if (difference == s.size())
        return false;
    thread_local VariableBalance scratch;
    VariableBalance& balance = scratch;
    balance.reset();
    WideInteger excess = 0;
    const auto count = [&](const Cell*& next, TermView upTo, std::int32_t sign) {
        for (const Cell* end = upTo.data() + upTo.size(); next != end; ++next) {
            if (next->isVariable())
                balance.add(next->variable(), sign);
            excess += sign * (next->isVariable() ? variableWeight_ : weights_[raw(next->symbol())]);
        }
    };

    const Cell* left = s.data() + difference;
    const Cell* right = t.data() + difference;
    // Against a variable, the condition on variables decides.
    bool result = right->isVariable() || (!left->isVariable() && precedence_.greater(left->symbol(), right->symbol()));
    for (Position level = difference + 1; level-- > 0;) {
        if (level + s.at(level).size() <= difference)
            continue;
        count(left, s.at(level), 1);
        count(right, t.at(level), -1);
        result = (excess > 0 || (excess == 0 && result)) && balance.suffices(ranks);
    }
    return result;
}

} // namespace joinery
