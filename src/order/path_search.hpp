#pragma once

#include "order/path_formula.hpp"

namespace joinery {

/// One move of the search, in Aït-Kaci's words.
struct SearchStep {
    enum class Kind : std::uint8_t {
        Forbid,  ///< tries to do without the pair
        Allow,   ///< lifts that ban
        Attempt, ///< adds the pair, since doing without it led nowhere
        Require, ///< adds the pair, since the rule has no other way left
        Reject,  ///< withdraws a pair that was added
        Stuck,   ///< the rule cannot decrease any more
        Covered, ///< the pairs include a solution that was found before
        Solver,  ///< the search has gone back too often, and hands over to Z3
        Found,
        Exhausted,
    };

    Kind kind = Kind::Found;
    PrecedencePair decision{}; ///< in the search's `PathSpace`
    std::size_t rule = 0;
};

/// Lists the least sets of decisions that make a formula true, each once.
class PathSearch {
public:
    enum class Effort : std::uint8_t { Complete, WithoutSolver };
    /// The dead ends that one call of `next` may meet before Z3 takes over.
    static constexpr std::size_t usualPatience = 200;

    /// The formula must have been encoded under `start`. Steps are appended to `steps` unless it is null.
    PathSearch(PathFormula formula, Precedence start, std::vector<SearchStep>* steps = nullptr,
               std::size_t patience = usualPatience);

    /// None if there are no more; without the solver, also if the next is hard to find.
    std::optional<Precedence> next(const std::stop_token& stop, Effort effort = Effort::Complete);
    const PathFormula& formula() const { return formula_; }

private:
    struct Branch {
        Precedence decisions;
        std::vector<Truth> values;
    };
    struct Fork {
        Branch before;
        std::size_t trailSize;
    };

    std::optional<Precedence> askSolver(const std::stop_token& stop);
    bool propagate(const std::stop_token& stop);
    void evaluate();
    bool addRequired(std::size_t rule, std::vector<bool>& seen);
    bool breaksBan() const;
    bool fork();
    bool goBack();
    void take(SearchStep step);
    void undoTo(std::size_t trailSize);
    void note(SearchStep step);

    PathFormula formula_;
    Precedence start_;
    std::vector<SearchStep>* steps_;
    std::size_t patience_;
    Branch branch_;
    std::vector<SearchStep> trail_; ///< the pairs that are added or forbidden now
    std::vector<Fork> forks_;
    std::vector<Precedence> found_;
    bool atDeadEnd_ = false;
    bool exhausted_ = false;
    bool handedOver_ = false;
};

/// A least extension of `start` that makes the formula true and is not among `known`, from Z3.
std::optional<Precedence> solveFormula(const PathFormula& formula, const Precedence& start,
                                       std::span<const Precedence> known, const std::stop_token& stop);

} // namespace joinery
