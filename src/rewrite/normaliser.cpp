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
    pending_.insert(pending_.end(), second.begin(), second.end());
    run(stop, trace);
    store(result);
}

void Normaliser::load(std::span<const Cell> cells) {
    pending_.assign(cells.begin(), cells.end());
    normalStretches_.assign(1, {0, 0});
    if (normal_.empty()) {
        normal_.resize(1);
        states_.resize(1, WordAutomaton::start);
    }
    front_ = normal_.size() - 1;
}

void Normaliser::store(Term& result) const {
    result.storage().assign(normal_.begin() + std::ptrdiff_t(front_), normal_.end() - 1);
}

/// Afterwards the normal side can take every pending node.
void Normaliser::makeRoom() {
    if (front_ >= pending_.size())
        return;
    if (pending_.size() + (normal_.size() - front_) > largestTerm)
        throw TermTooLarge();
    const std::size_t extra = pending_.size() + normal_.size();
    normal_.insert(normal_.begin(), extra, Cell{});
    states_.insert(states_.begin(), extra, WordAutomaton::start);
    front_ += extra;
}

bool Normaliser::run(const std::stop_token& stop, Trace* trace) {
    const WordAutomaton& words = rules_.backward();
    const std::uint32_t* arities = rules_.arities().data();
    bool changed = false;
    makeRoom();
    while (!pending_.empty()) {
        if (pending_.size() == normalStretches_.back().end) {
            moveNormalStretch();
            continue;
        }
        const Cell* const first = pending_.data() + normalStretches_.back().end;
        const Cell* next = pending_.data() + pending_.size();
        Cell* cell = &normal_[front_];
        WordAutomaton::State* states = &states_[front_];
        WordAutomaton::State state = *states;
        Handle rule = Handle::None;
        while (next != first && rule == Handle::None) {
            const std::int32_t head = (--next)->head;
            std::uint32_t size = 1;
            --cell;
            for (std::uint32_t missing = head < 0 ? 0 : arities[head]; missing > 0; --missing)
                size += cell[size].size;
            *cell = {head, size};
            state = words.next(state, head);
            *--states = state;
            if (WordAutomaton::isMatch(state))
                rule = words.handle(state);
            else if (rules_.tree().hasRoot(head))
                rule = findInTree(TermView(cell));
        }
        const std::size_t moved = front_ - std::size_t(cell - normal_.data());
        front_ -= moved;
        moves_ += moved;
        pending_.resize(pending_.size() - moved);
        if (rule == Handle::None)
            continue;
        poll(stop);
        if (moves_ > mostMoves_)
            throw TermTooLarge();
        changed = true;
        if (trace != nullptr)
            trace->push_back({rule, Position(pending_.size())});
        if (const RuleIndex::Entry& entry = rules_[rule]; entry.word)
            replaceWord(entry);
        else
            replaceTerm(entry);
        makeRoom();
    }
    return changed;
}

void Normaliser::moveNormalStretch() {
    const auto [begin, end] = normalStretches_.back();
    normalStretches_.pop_back();
    for (std::size_t at = end; at-- > begin; --front_) {
        normal_[front_ - 1] = pending_[at];
        states_[front_ - 1] = rules_.backward().next(states_[front_], pending_[at].head);
    }
    moves_ += (end - begin) / 2;
    pending_.resize(begin);
}

Handle Normaliser::findInTree(TermView term) {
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

void Normaliser::replaceWord(const RuleIndex::Entry& entry) {
    const auto rhs = entry.rule.rhs.cells();
    pending_.insert(pending_.end(), rhs.begin(), rhs.end() - entry.variables);
    front_ += entry.rule.lhs.size() - entry.variables;
}

void Normaliser::replaceTerm(const RuleIndex::Entry& entry) {
    const auto bindings = rules_.tree().bindings();
    auto rhs = entry.rule.rhs.cells();
    std::size_t removed = normal_[front_].size;
    if (entry.keepsTail) {
        removed -= bindings[raw(rhs.back().variable())].size();
        rhs = rhs.first(rhs.size() - 1);
    }
    for (const Cell cell : rhs) {
        if (!cell.isVariable()) {
            pending_.push_back(cell);
        } else if (raw(cell.variable()) >= entry.variables) {
            pending_.push_back(least_.cells()[0]);
        } else {
            const auto value = bindings[raw(cell.variable())].cells();
            if (pending_.size() > largestTerm)
                throw TermTooLarge();
            normalStretches_.push_back({pending_.size(), pending_.size() + value.size()});
            pending_.insert(pending_.end(), value.begin(), value.end());
        }
    }
    front_ += removed;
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
