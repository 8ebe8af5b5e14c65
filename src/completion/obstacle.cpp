#include "completion/obstacle.hpp"

#include "model/model_search.hpp"
#include "order/brief_text.hpp"
#include "term/substitution.hpp"

#include <algorithm>

namespace joinery {

namespace {

constexpr std::size_t mostObstaclesTried = 4;

/// Whether one side is the other with its variables permuted, and all its symbols are the problem's.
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

} // namespace

std::optional<Equation> ObstacleWatch::findAmong(std::span<const Equation> equations, const std::stop_token& stop) {
    try {
        for (const Equation& open : equations)
            if (tried_.size() < mostObstaclesTried && isPermutative(problem_, open) &&
                std::ranges::find(tried_, canonical(open)) == tried_.end() &&
                rulesOutEverySystem(problem_, tried_.emplace_back(canonical(open)), stop))
                return open;
    } catch (const Stopped&) {
        // The search ends without it.
    }
    return std::nullopt;
}

Message whatHoldsUp(const Engine& engine) {
    const Result result = engine.result();
    if (const std::vector<Equation> open = engine.unoriented(); !open.empty()) {
        const auto [lhs, rhs] = canonical(open[0]);
        return {JOINERY_PHRASE("Completion", "The best try cannot orient %1 = %2."),
                {briefText(result.signature, lhs), briefText(result.signature, rhs)}};
    }
    const RuleSystem& system = result.system;
    if (system.rules.empty())
        return {};
    const auto sizeOf = [](const Rule& rule) { return rule.equation.lhs.size(); };
    const auto& [lhs, rhs] = std::ranges::max_element(system.rules, {}, sizeOf)->equation;
    return {JOINERY_PHRASE("Completion", "The rules of the best try keep growing, up to %1 → %2."),
            {briefText(system.signature, lhs), briefText(system.signature, rhs)}};
}

} // namespace joinery
