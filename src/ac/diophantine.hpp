#pragma once

#include <cstdint>
#include <functional>
#include <span>
#include <vector>

namespace joinery {

class TermPool;

/// How often a solution uses each unknown.
using Counts = std::vector<std::uint32_t>;

/// The minimal solutions, in natural numbers, of the equation that says that the weighted sum of the unknowns is 0.
/// `mayGrow(counts, unknown)` can rule out one more of an unknown, and then must for all greater counts too. The pool
/// is charged with the work. Throws `LimitReached` if there are too many.
std::vector<Counts> minimalSolutions(std::span<const std::int64_t> weights,
                                     const std::function<bool(const Counts&, std::size_t)>& mayGrow, TermPool& pool);

} // namespace joinery
