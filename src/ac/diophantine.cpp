#include "ac/diophantine.hpp"

#include "ac/pool.hpp"

#include <algorithm>
#include <map>

namespace joinery {

// Fortenbacher's method (Clausen and Fortenbacher 1989): raise an unknown on whichever side is lighter, level by level,
// and drop whatever has passed a solution.
std::vector<Counts> minimalSolutions(std::span<const std::int64_t> weights,
                                     const std::function<bool(const Counts&, std::size_t)>& mayGrow, TermPool& pool) {
    constexpr std::size_t mostCells = 20'000'000;
    constexpr std::size_t mostSolutions = 4000;
    std::vector<Counts> solutions;
    const auto passesSolution = [&](const Counts& counts) {
        return std::ranges::any_of(
            solutions, [&](const Counts& least) { return std::ranges::equal(least, counts, std::less_equal()); });
    };
    for (std::map<Counts, std::int64_t> level{{Counts(weights.size()), 0}}; !level.empty();) {
        std::map<Counts, std::int64_t> next;
        for (const auto& [counts, excess] : level)
            for (std::size_t unknown = 0; unknown < weights.size(); ++unknown) {
                if ((weights[unknown] > 0) == (excess > 0) || !mayGrow(counts, unknown))
                    continue;
                pool.spend(20 + weights.size() + solutions.size());
                Counts grown = counts;
                ++grown[unknown];
                if (passesSolution(grown))
                    continue;
                if (excess + weights[unknown] == 0)
                    solutions.push_back(std::move(grown));
                else
                    next.emplace(std::move(grown), excess + weights[unknown]);
                if (solutions.size() > mostSolutions || next.size() * weights.size() > mostCells)
                    throw LimitReached(Limit::Unifiers);
            }
        level = std::move(next);
    }
    return solutions;
}

} // namespace joinery
