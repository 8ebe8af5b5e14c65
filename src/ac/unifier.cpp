#include "ac/unifier.hpp"

#include "ac/diophantine.hpp"

#include <algorithm>

namespace joinery {

namespace {

/// False only if the terms surely have no unifier.
bool mayUnify(const TermPool& pool, NodeId first, NodeId second) {
    const TermPool::Node& s = pool[first];
    const TermPool::Node& t = pool[second];
    if (first == second || s.isVariable() || t.isVariable())
        return true;
    if (s.head != t.head || (s.variables | t.variables) == 0)
        return false;
    return s.sum ||
           std::ranges::equal(s.parts(), t.parts(), [&](Part a, Part b) { return mayUnify(pool, a.node, b.node); });
}

} // namespace

/// One equation between sums, and the search through the sets of its minimal solutions.
class AcUnifier::SumEquation {
public:
    SumEquation(AcUnifier& unifier, Task sums, Rests rests, const std::vector<Task>& others)
        : unifier_(unifier), pool_(unifier.pool_), others_(others), symbol_(pool_[sums.first].symbol()) {
        for (const auto [node, times] : pool_[sums.first].parts())
            addColumn(node, times);
        for (const auto [node, times] : pool_[sums.second].parts()) {
            const auto common = std::ranges::find(atoms_, node);
            shares_ = shares_ || common != atoms_.end();
            if (common == atoms_.end())
                addColumn(node, -std::int64_t(times));
            else
                weights_[std::size_t(common - atoms_.begin())] -= times;
        }
        for (std::size_t column = atoms_.size(); column-- > 0;)
            if (weights_[column] == 0) {
                atoms_.erase(atoms_.begin() + std::ptrdiff_t(column));
                weights_.erase(weights_.begin() + std::ptrdiff_t(column));
            }
        if (rests.left)
            weights_.push_back(1);
        if (rests.right)
            weights_.push_back(-1);
    }

    bool solve(Visit visit) {
        solutions_ = minimalSolutions(
            weights_, [&](const Counts& counts, std::size_t column) { return mayGrow(counts, column); }, pool_);
        std::erase_if(solutions_,
                      [&](const Counts& counts) { return !touches(counts, true) && !touches(counts, false); });
        totals_.assign(atoms_.size(), 0);
        coveredUntil_.assign(atoms_.size(), 0);
        for (std::size_t number = 0; number < solutions_.size(); ++number)
            for (std::size_t column = 0; column < atoms_.size(); ++column)
                if (solutions_[number][column] > 0)
                    coveredUntil_[column] = number + 1;
        return chooseFrom(0, visit);
    }

private:
    void addColumn(NodeId atom, std::int64_t weight) {
        atoms_.push_back(atom);
        weights_.push_back(weight);
    }

    /// A summand that is no variable is one piece.
    bool isRigid(std::size_t column) const { return column < atoms_.size() && !pool_[atoms_[column]].isVariable(); }

    bool mayGrow(const Counts& counts, std::size_t column) const {
        for (std::size_t other = 0; other < atoms_.size() && isRigid(column); ++other)
            if (counts[other] > 0 && (other == column || !mayUnify(pool_, atoms_[other], atoms_[column])))
                return false;
        return true;
    }

    /// Whether the piece lies in a summand that the side had from the start.
    bool touches(const Counts& counts, bool left) const {
        for (std::size_t column = 0; column < atoms_.size(); ++column)
            if (counts[column] > 0 && (weights_[column] > 0) == left)
                return true;
        return false;
    }

    bool chooseFrom(std::size_t number, Visit visit) {
        const TermPool::Level level(pool_);
        pool_.spend(2 + atoms_.size());
        for (std::size_t column = 0; column < atoms_.size(); ++column)
            if (totals_[column] == 0 && coveredUntil_[column] <= number)
                return false;
        if (number == solutions_.size())
            return tryChosen(visit);
        if (chooseFrom(number + 1, visit))
            return true;
        const Counts& counts = solutions_[number];
        for (std::size_t column = 0; column < atoms_.size(); ++column)
            if (counts[column] > 0 && totals_[column] > 0 && isRigid(column))
                return false;
        std::ranges::transform(totals_, counts, totals_.begin(), std::plus());
        chosen_.push_back(&counts);
        const bool ended = chooseFrom(number + 1, visit);
        chosen_.pop_back();
        std::ranges::transform(totals_, counts, totals_.begin(), std::minus());
        return ended;
    }

    /// A piece is the rigid summand that holds it, if one does, and otherwise a new variable.
    NodeId pieceOf(const Counts& counts) {
        for (std::size_t column = 0; column < atoms_.size(); ++column)
            if (counts[column] > 0 && isRigid(column))
                return atoms_[column];
        return pool_.variable(VariableId(unifier_.nextFresh_++));
    }

    bool tryChosen(Visit visit) {
        const auto isShared = [&](const Counts* counts) { return touches(*counts, true) && touches(*counts, false); };
        if (weights_.size() > atoms_.size() && !shares_ && std::ranges::none_of(chosen_, isShared))
            return false;
        if (++unifier_.tries_ > mostUnifiers)
            throw LimitReached(Limit::Unifiers);
        const std::uint32_t firstFresh = unifier_.nextFresh_;
        std::vector<NodeId> pieces(chosen_.size());
        std::ranges::transform(chosen_, pieces.begin(), [&](const Counts* counts) { return pieceOf(*counts); });
        std::vector<Task> tasks = others_;
        std::vector<Part> parts;
        for (std::size_t column = 0; column < weights_.size(); ++column) {
            parts.clear();
            for (std::size_t at = 0; at < chosen_.size(); ++at)
                if (const std::uint32_t times = (*chosen_[at])[column]; times > 0)
                    parts.push_back({pieces[at], times});
            const NodeId value = pool_.make(symbol_, parts);
            if (column < atoms_.size())
                tasks.emplace_back(atoms_[column], value);
            else
                unifier_.rests_[weights_[column] > 0 ? 0 : 1] = value;
        }
        const bool ended = unifier_.solve(std::move(tasks), visit);
        unifier_.nextFresh_ = firstFresh;
        return ended;
    }

    AcUnifier& unifier_;
    TermPool& pool_;
    const std::vector<Task>& others_;
    SymbolId symbol_;
    std::vector<NodeId> atoms_;
    std::vector<std::int64_t> weights_; ///< of the atoms, and then of the rests; negative on the right
    bool shares_ = false;               ///< the sums have a summand in common as they stand
    std::vector<Counts> solutions_;
    std::vector<std::size_t> coveredUntil_; ///< by atom: no solution from here on uses it
    Counts totals_;
    std::vector<const Counts*> chosen_;
};

bool AcUnifier::unify(NodeId s, NodeId t, std::uint32_t firstFresh, Rests rests, Visit visit) {
    values_.clear();
    trail_.clear();
    rests_ = {NodeId::None, NodeId::None};
    nextFresh_ = firstFresh;
    tries_ = 0;
    if ((rests.left || rests.right) && pool_[s].sum && pool_[s].head == pool_[t].head)
        return SumEquation(*this, {s, t}, rests, {}).solve(visit);
    return mayUnify(pool_, s, t) && solve({{s, t}}, visit);
}

NodeId AcUnifier::instance(NodeId term) {
    const TermPool::Node& node = pool_[term];
    if (node.variables == 0)
        return term;
    if (!node.isVariable())
        return pool_.mapParts(term, [&](NodeId part) { return instance(part); });
    const TermPool::Level level(pool_);
    pool_.spend(1);
    const std::uint32_t variable = raw(node.variable());
    return variable < values_.size() && values_[variable] != NodeId::None ? instance(values_[variable]) : term;
}

std::array<NodeId, 2> AcUnifier::rests() {
    const auto valueOf = [&](NodeId rest) { return rest == NodeId::None ? rest : instance(rest); };
    return {valueOf(rests_[0]), valueOf(rests_[1])};
}

bool AcUnifier::bind(NodeId variable, NodeId value) {
    const VariableId name = pool_[variable].variable();
    if (pool_.contains(value, name))
        return false;
    if (raw(name) >= values_.size())
        values_.resize(raw(name) + 1, NodeId::None);
    values_[raw(name)] = value;
    trail_.push_back(name);
    return true;
}

/// Solves all but the equations between sums, which it leaves. False if there is no unifier.
bool AcUnifier::decompose(std::vector<Task>& tasks) {
    std::vector<Task> sums;
    while (!tasks.empty()) {
        pool_.spend(10);
        const NodeId s = instance(tasks.back().first);
        const NodeId t = instance(tasks.back().second);
        tasks.pop_back();
        if (s == t)
            continue;
        if (pool_[s].isVariable() || pool_[t].isVariable()) {
            if (!(pool_[s].isVariable() ? bind(s, t) : bind(t, s)))
                return false;
        } else if (!mayUnify(pool_, s, t)) {
            return false;
        } else if (pool_[s].sum) {
            sums.emplace_back(s, t);
        } else {
            for (std::size_t at = 0; at < pool_[s].count; ++at)
                tasks.emplace_back(pool_[s].first[at].node, pool_[t].first[at].node);
        }
    }
    tasks = std::move(sums);
    return true;
}

bool AcUnifier::solve(std::vector<Task> tasks, Visit visit) {
    const TermPool::Level level(pool_);
    const std::size_t bound = trail_.size();
    bool ended = false;
    if (decompose(tasks)) {
        if (tasks.empty()) {
            ended = visit();
        } else {
            const Task sums{instance(tasks.back().first), instance(tasks.back().second)};
            tasks.pop_back();
            ended = SumEquation(*this, sums, {}, tasks).solve(visit);
        }
    }
    for (; trail_.size() > bound; trail_.pop_back())
        values_[raw(trail_.back())] = NodeId::None;
    return ended;
}

} // namespace joinery
