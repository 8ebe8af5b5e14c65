// Aït-Kaci's search (1985): try to do without a pair, and add it only when that fails. Unlike his, it goes back to
// every choice, so it is complete, and it looks at all rules at once, adding what any of them requires before it
// chooses. A solution holds only pairs that every other solution in its branch holds too, so it is minimal unless it
// includes one that was found earlier.

#include "order/path_search.hpp"

#include <algorithm>
#include <ranges>

namespace joinery {

PathSearch::PathSearch(PathFormula formula, Precedence start, std::vector<SearchStep>* steps, std::size_t patience)
    : formula_(std::move(formula)), start_(std::move(start)), steps_(steps), patience_(patience), branch_{start_} {}

std::optional<Precedence> PathSearch::next(const std::stop_token& stop, Effort effort) {
    for (std::size_t deadEnds = 0; !exhausted_;) {
        if (handedOver_ || deadEnds >= patience_)
            return effort == Effort::Complete ? askSolver(stop) : std::nullopt;
        if (atDeadEnd_ && !goBack())
            break;
        atDeadEnd_ = !propagate(stop);
        if (atDeadEnd_) {
            ++deadEnds;
        } else if (!fork()) {
            atDeadEnd_ = true;
            note({SearchStep::Kind::Found});
            return found_.emplace_back(branch_.decisions);
        }
    }
    return std::nullopt;
}

std::optional<Precedence> PathSearch::askSolver(const std::stop_token& stop) {
    handedOver_ = true;
    std::optional<Precedence> solution = solveFormula(formula_, start_, found_, stop);
    undoTo(0);
    note({SearchStep::Kind::Solver});
    exhausted_ = !solution;
    note({solution ? SearchStep::Kind::Found : SearchStep::Kind::Exhausted});
    if (solution)
        found_.push_back(*solution);
    return solution;
}

/// False at a dead end.
bool PathSearch::propagate(const std::stop_token& stop) {
    for (std::size_t taken = ~std::size_t(0); taken != trail_.size();) {
        poll(stop);
        taken = trail_.size();
        if (std::ranges::any_of(found_, [&](const Precedence& known) { return branch_.decisions.includes(known); })) {
            note({SearchStep::Kind::Covered});
            return false;
        }
        evaluate();
        const auto isLost = [&](std::uint32_t root) { return branch_.values[root] == Truth::False; };
        auto rule = std::size_t(std::ranges::find_if(formula_.roots, isLost) - formula_.roots.begin());
        if (rule == formula_.roots.size()) {
            std::vector<bool> seen(formula_.nodes.size());
            for (rule = 0; rule < formula_.roots.size() && addRequired(rule, seen);)
                ++rule;
        }
        if (rule < formula_.roots.size()) {
            note({SearchStep::Kind::Stuck, {}, rule});
            return false;
        }
    }
    return true;
}

void PathSearch::evaluate() {
    const Precedence& decisions = branch_.decisions;
    // If x > y is banned, then whatever is at most x must not come to lie above y.
    std::vector<PrecedencePair> beyondReach;
    for (const SearchStep& step : trail_) {
        if (step.kind != SearchStep::Kind::Forbid)
            continue;
        beyondReach.push_back(step.decision);
        for (const SymbolId lower : decisions.below(step.decision.above))
            beyondReach.push_back({lower, step.decision.below});
    }
    std::ranges::sort(beyondReach);
    formula_.evaluate(branch_.values, [&](std::size_t node) {
        const PrecedencePair pair = formula_.nodes[node].decision;
        if (decisions.has(pair))
            return Truth::True;
        const auto wouldFollow = [&](SymbolId y) { return y == pair.below || decisions.greater(pair.below, y); };
        const auto bans = std::ranges::equal_range(beyondReach, pair.above, {}, &PrecedencePair::above);
        const bool banned = std::ranges::any_of(bans, wouldFollow, &PrecedencePair::below);
        return banned || !decisions.allows(pair) ? Truth::False : Truth::Open;
    });
}

/// Adds the decisions that lie on the only way left to make the rule decrease. False if they clash.
bool PathSearch::addRequired(std::size_t rule, std::vector<bool>& seen) {
    const auto isOpen = [&](std::uint32_t node) { return branch_.values[node] == Truth::Open; };
    for (std::vector<std::uint32_t> required{formula_.roots[rule]}; !required.empty();) {
        const std::uint32_t at = required.back();
        required.pop_back();
        if (!isOpen(at) || seen[at])
            continue;
        seen[at] = true;
        const PathFormula::Node& node = formula_.nodes[at];
        const auto inputs = formula_.inputsOf(node);
        if (node.gate != PathFormula::Gate::Decision) {
            if (node.gate == PathFormula::Gate::All || std::ranges::count_if(inputs, isOpen) == 1)
                required.insert(required.end(), inputs.rbegin(), inputs.rend());
        } else if (!branch_.decisions.has(node.decision)) {
            if (!branch_.decisions.add(node.decision) || breaksBan())
                return false;
            take({SearchStep::Kind::Require, node.decision, rule});
        }
    }
    return true;
}

bool PathSearch::breaksBan() const {
    return std::ranges::any_of(trail_, [&](const SearchStep& step) {
        return step.kind == SearchStep::Kind::Forbid && branch_.decisions.has(step.decision);
    });
}

/// Forbids a decision that the first open rule would use as its last resort. False if no rule is open.
bool PathSearch::fork() {
    const auto isOpen = [&](std::uint32_t node) { return branch_.values[node] == Truth::Open; };
    const auto root = std::ranges::find_if(formula_.roots, isOpen);
    if (root == formula_.roots.end())
        return false;
    const PathFormula::Node* node = &formula_.nodes[*root];
    while (node->gate != PathFormula::Gate::Decision) {
        const auto inputs = formula_.inputsOf(*node);
        const bool first = node->gate == PathFormula::Gate::All;
        node = &formula_.nodes[first ? *std::ranges::find_if(inputs, isOpen)
                                     : *std::find_if(inputs.rbegin(), inputs.rend(), isOpen)];
    }
    forks_.push_back({branch_, trail_.size()});
    take({SearchStep::Kind::Forbid, node->decision, std::size_t(root - formula_.roots.begin())});
    return true;
}

bool PathSearch::goBack() {
    if (forks_.empty()) {
        exhausted_ = true;
        note({SearchStep::Kind::Exhausted});
        return false;
    }
    const SearchStep ban = trail_[forks_.back().trailSize];
    undoTo(forks_.back().trailSize);
    branch_ = std::move(forks_.back().before);
    forks_.pop_back();
    branch_.decisions.add(ban.decision);
    take({SearchStep::Kind::Attempt, ban.decision, ban.rule});
    atDeadEnd_ = false;
    return true;
}

void PathSearch::take(SearchStep step) {
    trail_.push_back(step);
    note(step);
}

void PathSearch::undoTo(std::size_t trailSize) {
    for (; trail_.size() > trailSize; trail_.pop_back()) {
        const auto& [kind, decision, rule] = trail_.back();
        note({kind == SearchStep::Kind::Forbid ? SearchStep::Kind::Allow : SearchStep::Kind::Reject, decision, rule});
    }
}

void PathSearch::note(SearchStep step) {
    if (steps_ != nullptr)
        steps_->push_back(step);
}

} // namespace joinery
