#pragma once

#include "dp/graph.hpp"
#include "dp/search/path_encoder.hpp"

namespace joinery::dp {

/// What a reduction pair is to do.
struct Task {
    std::vector<const Equation*> subjects; ///< all decrease weakly
    std::size_t wanted = 0;                ///< and one of the first so many strictly
    DependencyGraph* graph = nullptr;      ///< for pairs: their usable rules decrease weakly too
    std::span<const Equation> rules;       ///< which the graph counts
};

/// The search within one shape, which can be given more time again and again. The task must outlive it.
class PairSearch {
public:
    PairSearch(const Task& task, const Shape& shape, const std::stop_token& stop);

    /// `Impossible` also if the circuit would be too large. Throws `Stopped`.
    Circuit::Answer advance(std::uint64_t work);
    /// After `Found`. It first spends some work on making more subjects decrease strictly.
    ReductionPair best(std::uint64_t work);
    std::uint64_t work() const { return circuit_.work(); }

private:
    void encode();
    Comparison compare(const Equation& rule);
    Comparison byProjections(const Equation& pair);
    Bit usesOnlyUsable(TermView term);
    ReductionPair decoded() const;

    const Task& task_;
    Shape shape_;
    Circuit circuit_;
    std::optional<ValueEncoder> values_;
    std::optional<PathEncoder> paths_;
    std::map<SymbolId, std::vector<Bit>> projections_;
    std::map<std::uint32_t, Bit> usable_;
    std::vector<std::uint32_t> unencoded_; ///< rules that have only their bit in `usable_` so far
    std::unordered_map<TermView, Bit, TermHash> uses_;
    std::vector<Bit> strict_;
};

} // namespace joinery::dp
