#pragma once

// The search behind "go back and try another". Every choice of ordering that was not taken is kept as an alternative.
// A line of work that outgrows its budget is put back with a larger one, so a run that is merely long still ends. Half
// of all work goes to the best line that has not failed; the rest goes to those that differ from it in the fewest
// choices.

#include "completion/guide.hpp"
#include "completion/rule_base.hpp"
#include "run/deduced.hpp"

namespace joinery {

/// The engine's state just before it extended the ordering for an equation.
struct ChoicePoint {
    StepId step = StepId::None; ///< the `Order` step of the first choice
    std::vector<Rule> rules;
    std::vector<OpenEquation> equations;
    OpenEquation subject;
    std::vector<SymbolId> symbols; ///< the new ones in force
    std::vector<RuleOverlap> shown;
};

class Backtracker {
public:
    struct Line {
        std::shared_ptr<const ChoicePoint> point;
        Choice choice;
        std::uint32_t deviations = 0; ///< choices on the way here that were not the guide's first
        std::uint32_t level = 0;      ///< how often it has outgrown its budget
    };

    explicit Backtracker(std::size_t axioms) : axioms_(axioms) {}

    bool hasRoom() const;
    /// The run goes on with the first choice.
    void addChoices(ChoicePoint point, std::span<const Choice> choices);
    bool runsAway(std::uint64_t work, std::uint64_t rulesCreated) const;
    /// Leaves the current line, for good if it failed, and picks the next. `hopeless` means that it failed on an
    /// equation that no ordering of this kind orients, so that few other lines are worth a try.
    std::optional<Line> retreat(Retreat why, bool hopeless, std::uint64_t work, std::uint64_t rulesCreated);

private:
    std::size_t axioms_;
    Line current_;
    std::vector<Line> untried_;
    std::optional<Line> best_; ///< while it is not the current line
    std::uint64_t workAtStart_ = 0;
    std::uint64_t rulesAtStart_ = 0;
    std::uint64_t workForOthersUntil_ = 0;
    std::uint32_t patience_ = 0; ///< used up by failures
};

} // namespace joinery
