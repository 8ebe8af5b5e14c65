#include "completion/obstacle.hpp"

#include "model/model_search.hpp"
#include "term/substitution.hpp"

#include <algorithm>

namespace joinery {

bool isPermutative(const Problem& problem, const Equation& equation) {
    const auto& [lhs, rhs] = equation;
    const auto isOwn = [&](Cell cell) { return cell.isVariable() || raw(cell.symbol()) < problem.signature.size(); };
    return lhs != rhs && isRewriteRule(lhs, rhs) && match(lhs, rhs) && match(rhs, lhs) &&
           std::ranges::all_of(lhs.cells(), isOwn);
}

bool rulesOutEverySystem(const Problem& problem, const Equation& permutative, const std::stop_token& stop) {
    constexpr std::uint64_t work = 10'000'000;
    const auto [lhs, rhs] = canonical(permutative);
    const Cell moved = *std::ranges::mismatch(lhs.cells(), rhs.cells()).in1;
    Substitution apart;
    apart.bind(moved.variable(), Term::ofVariable(VariableId(variableBound(lhs))));
    Problem independence = problem;
    independence.goal = Goal{{lhs, apart.apply(lhs)}};
    return ModelSearch(independence).advanceTo(work, stop) != nullptr;
}

} // namespace joinery
