#include "rewrite/normaliser.hpp"

#include "term/unifier.hpp"

#include <algorithm>

namespace joinery {

void Normaliser::setOrdering(const FixedOrdering* ordering, std::optional<SymbolId> least) {
    ordering_ = ordering;
    least_ = least ? Term::apply(*least) : Term();
}

bool Normaliser::normalise(Term& term, const std::stop_token& stop, Trace* trace) {
    load(term.cells());
    const bool changed = run(stop, trace);
    if (changed)
        store(term);
    return changed;
}

void Normaliser::normalise(std::span<const Cell> first, std::span<const Cell> second, Term& result,
                           const std::stop_token& stop, Trace* trace) {
    load(first);
    push(second);
    run(stop, trace);
    store(result);
}

void Normaliser::load(std::span<const Cell> cells) {
    normalStretches_.assign(1, {0, 0});
    gap_ = 0;
    front_ = cells_.size() - 1;
    push(cells);
}

void Normaliser::store(Term& result) const {
    result.storage().assign(cells_.begin() + std::ptrdiff_t(front_), cells_.end() - 1);
}

inline void Normaliser::push(std::span<const Cell> cells) {
    if (gap_ + cells.size() > front_)
        widenGap(cells.size());
    std::ranges::copy(cells, cells_.begin() + std::ptrdiff_t(gap_));
    gap_ += cells.size();
}

void Normaliser::widenGap(std::size_t wanted) {
    if (gap_ + wanted + (cells_.size() - front_) > largestTerm)
        throw LimitReached(Limit::TermSize);
    const std::size_t extra = wanted + cells_.size();
    cells_.insert(cells_.begin() + std::ptrdiff_t(gap_), extra, Cell{});
    states_.insert(states_.begin(), extra, WordAutomaton::start);
    front_ += extra;
}

/// Moves pending nodes across the gap, down to the next normal stretch, or until one of them is a redex.
inline Handle Normaliser::findRedex(const std::stop_token& stop) {
    const WordAutomaton& words = rules_.backward();
    const DiscriminationTree& tree = rules_.tree();
    const std::uint32_t* arities = rules_.arities().data();
    const Cell* const first = cells_.data() + normalStretches_.back().end;
    const Cell* next = cells_.data() + gap_;
    Cell* cell = &cells_[front_];
    WordAutomaton::State* states = &states_[front_];
    WordAutomaton::State state = *states;
    std::uint32_t size = cell->size;
    Handle rule = Handle::None;
    while (next != first && rule == Handle::None) {
        const std::int32_t head = (--next)->head;
        const std::uint32_t arity = head < 0 ? 0 : arities[head];
        --cell;
        size = arity == 0 ? 1 : size + 1;
        for (std::uint32_t argument = 1; argument < arity; ++argument)
            size += cell[size].size;
        *cell = {head, size};
        state = words.next(state, head);
        *--states = state;
        if (WordAutomaton::isMatch(state))
            rule = words.handle(state);
        else if (tree.mayMatch(cell))
            rule = findInTree(TermView(cell), stop);
    }
    const std::size_t moved = front_ - std::size_t(cell - cells_.data());
    front_ -= moved;
    gap_ -= moved;
    moves_ += moved;
    return rule;
}

bool Normaliser::run(const std::stop_token& stop, Trace* trace) {
    bool changed = false;
    while (gap_ > 0) {
        if (gap_ == normalStretches_.back().end) {
            moveNormalStretch();
            continue;
        }
        const Handle rule = findRedex(stop);
        if (rule == Handle::None)
            continue;
        poll(stop);
        if (moves_ > mostMoves_)
            throw LimitReached(Limit::Work);
        changed = true;
        if (trace != nullptr)
            trace->push_back({rule, Position(gap_)});
        if (const RuleIndex::Entry& entry = rules_[rule]; entry.word) {
            front_ += entry.rule.lhs.size() - entry.variables;
            push(entry.rule.rhs.cells().first(entry.rule.rhs.size() - entry.variables));
        } else {
            replaceTerm(entry);
        }
    }
    return changed;
}

void Normaliser::moveNormalStretch() {
    const std::size_t begin = normalStretches_.back().begin;
    normalStretches_.pop_back();
    moves_ += (gap_ - begin) / 2;
    for (; gap_ > begin; --front_) {
        const Cell cell = cells_[front_ - 1] = cells_[--gap_];
        states_[front_ - 1] = rules_.backward().next(states_[front_], cell.head);
    }
}

Handle Normaliser::findInTree(TermView term, const std::stop_token& stop) {
    poll(stop);
    Handle found = Handle::None;
    rules_.tree().match(term, [&](Handle handle) {
        const RuleIndex::Entry& entry = rules_[handle];
        if (entry.twoWay && !decreases(entry, term, rules_.tree().bindings().first(entry.variables)))
            return false;
        found = handle;
        return true;
    });
    return found;
}

/// Leaves the instance of the right side in `contractum_`.
bool Normaliser::decreases(const RuleIndex::Entry& entry, TermView term, std::span<const TermView> bindings) {
    if (ordering_ == nullptr || (least_.empty() && variableBound(entry.rule.rhs) > entry.variables))
        return false;
    contractum_.clear();
    appendInstance(contractum_, entry.rule.rhs, bindings, least_.empty() ? TermView() : least_.view());
    moves_ += 4 * contractum_.size();
    return ordering_->greater(term, TermView(contractum_.data()), ranks_);
}

void Normaliser::replaceTerm(const RuleIndex::Entry& entry) {
    const auto bindings = rules_.tree().bindings();
    auto rhs = entry.rule.rhs.cells();
    std::size_t removed = cells_[front_].size;
    if (entry.keepsTail) {
        removed -= bindings[raw(rhs.back().variable())].size();
        rhs = rhs.first(rhs.size() - 1);
    }
    // The values point into the redex, which the gap may swallow, so the right side is put together elsewhere.
    contractum_.clear();
    for (const Cell cell : rhs) {
        if (!cell.isVariable()) {
            contractum_.push_back(cell);
        } else if (raw(cell.variable()) >= entry.variables) {
            contractum_.push_back(least_.cells()[0]);
        } else {
            const auto value = bindings[raw(cell.variable())].cells();
            const std::size_t begin = gap_ + contractum_.size();
            if (begin > largestTerm)
                throw LimitReached(Limit::TermSize);
            normalStretches_.push_back({begin, begin + value.size()});
            contractum_.insert(contractum_.end(), value.begin(), value.end());
        }
    }
    front_ += removed;
    push(contractum_);
}

TermView Normaliser::contract(const RuleIndex::Entry& entry, TermView term) {
    if (!matcher_.match(entry.rule.lhs, term))
        return {};
    if (entry.twoWay)
        return decreases(entry, term, matcher_.bindings()) ? TermView(contractum_.data()) : TermView();
    contractum_.clear();
    appendInstance(contractum_, entry.rule.rhs, matcher_.bindings());
    return TermView(contractum_.data());
}

Handle Normaliser::subsumer(const Equation& equation) {
    TermView s = equation.lhs;
    TermView t = equation.rhs;
    Handle found = Handle::None;
    const auto joins = [&](Handle handle) {
        const RuleIndex::Entry& entry = rules_[handle];
        if (entry.twoWay && matcher_.match(entry.rule.lhs, s) && matcher_.extend(entry.rule.rhs, t))
            found = handle;
        return found != Handle::None;
    };
    while (!rules_.tree().match(s, joins) && s.data()->head == t.data()->head) {
        std::uint32_t differences = 0;
        auto other = t.arguments().begin();
        for (const TermView argument : s.arguments()) {
            if (argument != *other) {
                ++differences;
                s = argument;
                t = *other;
            }
            ++other;
        }
        if (differences != 1)
            break;
    }
    return found;
}

} // namespace joinery
