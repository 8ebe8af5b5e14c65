#include "rewrite/ground_join.hpp"

#include <algorithm>
#include <numeric>

namespace joinery {
namespace {

/// Seven variables already have 47,293 cases.
constexpr std::uint32_t mostVariables = 7;

class CaseSplit {
public:
    CaseSplit(Normaliser& normaliser, const std::stop_token& stop) : normaliser_(normaliser), stop_(stop) {}
    CaseSplit(const CaseSplit&) = delete;
    CaseSplit& operator=(const CaseSplit&) = delete;
    ~CaseSplit() { normaliser_.assumeRanks({}); }

    /// Every way to merge the variables from `next` on into the `classes` before them, or to leave them apart.
    bool joinsInAllCases(const Equation& equation, std::uint32_t variables, std::uint32_t next, std::uint32_t classes) {
        if (next == variables)
            return joinsInAllOrders(equation, classes);
        for (std::uint32_t target = classes + 1; target-- > 0;) {
            Equation merged = equation;
            for (Term* side : {&merged.lhs, &merged.rhs})
                std::ranges::replace(side->storage(), Cell::of(VariableId(next)), Cell::of(VariableId(target)));
            if (!joinsInAllCases(merged, variables, next + 1, std::max(classes, target + 1)))
                return false;
        }
        return true;
    }

private:
    bool joinsInAllOrders(const Equation& equation, std::uint32_t variables) {
        std::vector<std::uint32_t> ranks(variables);
        std::iota(ranks.begin(), ranks.end(), 0);
        normaliser_.assumeRanks(ranks);
        do {
            poll(stop_);
            scratch_ = equation;
            normaliser_.normalise(scratch_.lhs, stop_);
            normaliser_.normalise(scratch_.rhs, stop_);
            if (scratch_.lhs != scratch_.rhs && normaliser_.subsumer(scratch_) == Handle::None)
                return false;
        } while (std::ranges::next_permutation(ranks).found);
        return true;
    }

    Normaliser& normaliser_;
    const std::stop_token& stop_;
    Equation scratch_;
};

} // namespace

bool isGroundJoinable(Normaliser& normaliser, const Equation& equation, const std::stop_token& stop) {
    const Equation numbered = canonical(equation);
    const std::uint32_t variables = variableBound(numbered);
    return variables <= mostVariables && CaseSplit(normaliser, stop).joinsInAllCases(numbered, variables, 0, 0);
}

} // namespace joinery
