// A loop that no part of it could shorten runs along a cycle of the dependency graph. So this search unfolds only the
// pairs that easy proofs leave, and of each derivation keeps only its start and the call that it follows.

#include "analysis/loop.hpp"
#include "analysis/unfolding.hpp"
#include "dp/graph.hpp"
#include "dp/prover.hpp"

#include <algorithm>
#include <queue>
#include <unordered_set>

namespace joinery {
namespace {

constexpr std::uint64_t workOfEasyProofs = 300'000;
constexpr std::size_t mostUnfoldings = 300'000;
constexpr std::size_t mostUnifications = 5'000'000;

struct Unfolding {
    enum class Move : std::uint8_t {
        Pair,     ///< a rule at the root of the call, after which the call is at `position` of its right side
        Forward,  ///< a rule inside the call
        Backward, ///< a rule that leads to the inside of the start
    };

    Move move = Move::Pair;
    std::uint32_t rule = 0;
    Position position = 0;
    std::uint32_t steps = 0;
    std::size_t parent = 0;
    Equation ends; ///< the start and the call
};
using enum Unfolding::Move;

class CycleUnfolder {
public:
    CycleUnfolder(const TerminationProof& proof, const std::stop_token& stop) : rules_(proof.rules), stop_(stop) {
        DependencyGraph graph(proof, stop);
        left_ = rulesLeft(proof);
        for (const Indexes& cycle : graph.cyclesAfter(proof.pairRemovals))
            for (const std::uint32_t pair : cycle)
                calls_.emplace_back(graph.ruleOf(pair),
                                    callIn(rules_[graph.ruleOf(pair)].rhs, graph.pairs()[pair], proof.symbolCount));
    }

    std::optional<Derivation> run() {
        for (const auto& [rule, position] : calls_)
            add({Pair, rule, position, 1, 0, {rules_[rule].lhs, Term(rules_[rule].rhs.at(position))}});
        while (!loop_ && !queue_.empty() && all_.size() < mostUnfoldings && unifications_ < mostUnifications) {
            poll(stop_);
            const std::size_t next = queue_.top().second;
            queue_.pop();
            unfold(next);
        }
        return loop_;
    }

private:
    Equation fresh(std::uint32_t rule, std::uint32_t used) const {
        return {shiftVariables(rules_[rule].lhs, used), shiftVariables(rules_[rule].rhs, used)};
    }

    /// A step at a variable helps only if its copies are then to differ.
    static bool mayStepAt(const Term& term, Position position, TermView side) {
        const Cell cell = term.cells()[position];
        if (cell.isVariable())
            return !side.isVariable() && std::ranges::count(term.cells(), cell) > 1;
        return side.isVariable() || side.symbol() == cell.symbol();
    }

    void unfold(std::size_t number) {
        const Equation ends = all_[number].ends;
        const auto& [start, call] = ends;
        const auto tryMove = [&](Unfolding::Move move, std::uint32_t rule, Position position) {
            ++unifications_;
            const Equation sides = fresh(rule, variableBound(ends));
            const TermView part = move == Backward ? start.at(position) : call.at(move == Pair ? 0 : position);
            const std::optional<Substitution> unifier = smallUnifier(part, move == Backward ? sides.rhs : sides.lhs);
            if (!unifier)
                return;
            const Term first = move == Backward ? replaceAt(start, position, sides.lhs) : start;
            const Term last = move == Pair      ? Term(sides.rhs.at(position))
                              : move == Forward ? replaceAt(call, position, sides.rhs)
                                                : call;
            // Steps at variables and backward steps are many, and less often of use.
            const std::uint32_t cost = part.isVariable() || move == Backward ? 2 : 1;
            add({move,
                 rule,
                 position,
                 all_[number].steps + cost,
                 number,
                 {unifier->apply(first), unifier->apply(last)}});
        };
        for (const auto& [rule, position] : calls_)
            if (rules_[rule].lhs.symbol() == call.symbol())
                tryMove(Pair, rule, position);
        for (const std::uint32_t rule : left_) {
            for (Position at = 1; at < call.size(); ++at)
                if (mayStepAt(call, at, rules_[rule].lhs))
                    tryMove(Forward, rule, at);
            for (Position at = 1; at < start.size(); ++at)
                if (mayStepAt(start, at, rules_[rule].rhs) && !rules_[rule].rhs.isVariable())
                    tryMove(Backward, rule, at);
        }
    }

    void add(Unfolding unfolding) {
        const auto& [start, call] = unfolding.ends = canonical(std::move(unfolding.ends));
        if (loop_ || std::max(start.size(), call.size()) > largestLoopTerm ||
            !seen_.insert(TermHash()(start) * 31 + TermHash()(call)).second)
            return;
        const bool closes =
            start.symbol() == call.symbol() && (matcher_.match(start, call) || smallUnifier(start, call));
        queue_.emplace(start.size() + call.size() + unfolding.steps, all_.size());
        all_.push_back(std::move(unfolding));
        if (!closes)
            return;
        Derivation loop = replayed(all_.size() - 1);
        if (const TermView again = lastOf(loop).at(loop.recurrence); !match(loop.start, again))
            loop = instanceOf(loop, unify(loop.start, again).value());
        renumberVariables(loop);
        loop_ = std::move(loop);
    }

    /// Its `recurrence` is the call.
    Derivation replayed(std::size_t number) const {
        const auto& [move, rule, position, steps, parent, ends] = all_[number];
        if (steps == 1)
            return {rules_[rule].lhs, {{rule, 0, rules_[rule].rhs}}, position};
        Derivation before = replayed(parent);
        const Equation sides = fresh(rule, renumberVariables(before));
        if (move == Backward)
            return instanceOf(withFirstStep(before, rule, position, sides),
                              unify(before.start.at(position), sides.rhs).value());
        const Position redex = before.recurrence + (move == Forward ? position : 0);
        Derivation longer = withLastStep(before, rule, redex, sides);
        longer.recurrence += move == Pair ? position : 0;
        return instanceOf(longer, unify(lastOf(before).at(redex), sides.lhs).value());
    }

    std::span<const Equation> rules_;
    const std::stop_token& stop_;
    Indexes left_;
    std::vector<std::pair<std::uint32_t, Position>> calls_;
    std::deque<Unfolding> all_;
    using Entry = std::pair<std::uint32_t, std::size_t>;
    std::priority_queue<Entry, std::vector<Entry>, std::greater<>> queue_; ///< the smallest first
    std::unordered_set<std::size_t> seen_; ///< hashes: a collision only loses an unfolding
    Matcher matcher_;
    std::size_t unifications_ = 0;
    std::optional<Derivation> loop_;
};

} // namespace

std::optional<Derivation> findDeepLoop(const Signature& signature, std::span<const Equation> rules,
                                       const std::stop_token& stop) {
    TerminationProof proof{signature.size(), {rules.begin(), rules.end()}};
    if (DependencyProver(DependencyProver::Effort::Thorough, workOfEasyProofs, stop).prove(proof))
        return std::nullopt;
    return CycleUnfolder(proof, stop).run();
}

} // namespace joinery
