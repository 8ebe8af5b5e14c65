#include "term/unifier.hpp"

namespace joinery {
namespace {

constexpr std::uint32_t unnamed = ~0U;

} // namespace

Unifier::Slot& Unifier::slot(Cell variable, Bank bank) {
    const std::size_t number = std::size_t(2) * raw(variable.variable()) + raw(bank);
    if (number >= slots_.size())
        slots_.resize(2 * number + 2);
    Slot& result = slots_[number];
    if (result.round != round_)
        result = {{}, unnamed, round_, 0};
    return result;
}

BankedTerm Unifier::resolve(BankedTerm term) {
    while (term.term.isVariable()) {
        const BankedTerm value = slot(*term.term.data(), term.bank).value;
        if (!value.term)
            break;
        term = value;
    }
    return term;
}

bool Unifier::bind(BankedTerm variable, BankedTerm value) {
    const Cell name = *variable.term.data();
    if (name == *value.term.data() && variable.bank == value.bank)
        return true;
    ++visit_;
    unvisited_.assign(1, value);
    while (!unvisited_.empty()) {
        const BankedTerm next = unvisited_.back();
        unvisited_.pop_back();
        for (const Cell cell : next.term.cells()) {
            if (!cell.isVariable())
                continue;
            if (cell == name && next.bank == variable.bank)
                return false;
            Slot& inner = slot(cell, next.bank);
            if (inner.value.term && inner.visit != visit_) {
                inner.visit = visit_;
                unvisited_.push_back(inner.value);
            }
        }
    }
    slot(name, variable.bank).value = value;
    return true;
}

bool Unifier::unify(BankedTerm s, BankedTerm t) {
    ++round_;
    names_ = 0;
    pending_.assign(1, {s, t});
    for (std::uint32_t pairs = 0; !pending_.empty(); ++pairs) {
        if (pairs > largestTerm)
            throw LimitReached(Limit::TermSize);
        const auto [first, second] = pending_.back();
        pending_.pop_back();
        const Cell* left = first.term.data();
        const Cell* right = second.term.data();
        for (const Cell* end = left + left->size; left != end;) {
            if (!left->isVariable() && !right->isVariable()) {
                if ((left++)->head != (right++)->head)
                    return false;
                continue;
            }
            const BankedTerm a = resolve({TermView(left), first.bank});
            const BankedTerm b = resolve({TermView(right), second.bank});
            if (a.term.isVariable() || b.term.isVariable()) {
                if (!(a.term.isVariable() ? bind(a, b) : bind(b, a)))
                    return false;
            } else if (a.term.data() != b.term.data() || a.bank != b.bank) {
                pending_.emplace_back(a, b);
            }
            left += left->size;
            right += right->size;
        }
    }
    return true;
}

Cell Unifier::nameOf(Cell variable, Slot& unbound) {
    if (naming_ == Naming::Keep)
        return variable;
    if (unbound.name == unnamed)
        unbound.name = names_++;
    return Cell::of(VariableId(unbound.name));
}

Position Unifier::append(std::vector<Cell>& out, BankedTerm term, Position marked) {
    Position landing = 0;
    Frame frame{term.term.data(), term.term.data() + term.term.size(), term.bank};
    const Cell* mark = frame.at + marked;
    frames_.clear();
    open_.clear();
    while (true) {
        while (!open_.empty() && open_.back().end == frame.at && open_.back().frame == frames_.size()) {
            out[open_.back().position].size = std::uint32_t(out.size()) - open_.back().position;
            open_.pop_back();
        }
        if (frame.at == frame.end) {
            if (frames_.empty())
                return landing;
            frame = frames_.back();
            frames_.pop_back();
            continue;
        }
        if (frame.at == mark && frames_.empty())
            landing = Position(out.size());
        const Cell cell = *frame.at++;
        if (!cell.isVariable()) {
            if (cell.size > 1)
                open_.push_back({Position(out.size()), frame.at + cell.size - 1, frames_.size()});
            out.push_back(cell);
        } else if (Slot& variable = slot(cell, frame.bank); !variable.value.term) {
            out.push_back(nameOf(cell, variable));
        } else {
            if (out.size() > largestTerm)
                throw LimitReached(Limit::TermSize);
            frames_.push_back(frame);
            const TermView value = variable.value.term;
            frame = {value.data(), value.data() + value.size(), variable.value.bank};
        }
    }
}

} // namespace joinery
