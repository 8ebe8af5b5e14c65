#include "term/term.hpp"

#include <algorithm>
#include <utility>

namespace joinery {

TermView TermView::argument(std::uint32_t number) const {
    auto at = arguments().begin();
    for (; number > 0; --number)
        ++at;
    return *at;
}

std::vector<TermView> Arguments::toVector() const {
    std::vector<TermView> result;
    for (const TermView argument : *this)
        result.push_back(argument);
    return result;
}

Term Term::apply(SymbolId symbol, std::span<const Term> arguments) {
    std::vector<Cell> cells{Cell::of(symbol, 1)};
    for (const Term& argument : arguments)
        cells.insert(cells.end(), argument.cells_.begin(), argument.cells_.end());
    cells[0].size = std::uint32_t(cells.size());
    return Term(std::move(cells));
}

void TermBuilder::push(SymbolId symbol, std::uint32_t arity) {
    cells_.push_back(Cell::of(symbol, 1));
    if (arity == 0)
        closeArgument();
    else
        open_.push_back({Position(cells_.size() - 1), arity});
}

void TermBuilder::push(VariableId variable) {
    cells_.push_back(Cell::of(variable));
    closeArgument();
}

void TermBuilder::push(TermView subterm) {
    cells_.insert(cells_.end(), subterm.cells().begin(), subterm.cells().end());
    closeArgument();
}

void TermBuilder::closeArgument() {
    while (!open_.empty() && --open_.back().missing == 0) {
        cells_[open_.back().position].size = std::uint32_t(cells_.size()) - open_.back().position;
        open_.pop_back();
    }
}

Term TermBuilder::take() {
    open_.clear();
    return Term(std::exchange(cells_, {}));
}

std::size_t TermHash::operator()(TermView term) const {
    std::uint64_t hash = 0xcbf29ce484222325;
    for (const Cell cell : term.cells())
        hash = (hash ^ std::uint32_t(cell.head)) * 0x100000001b3;
    return hash;
}

Term replaceAt(TermView term, Position position, TermView replacement) {
    const auto cells = term.cells();
    const std::uint32_t removed = cells[position].size;
    std::vector<Cell> result(cells.size() - removed + replacement.size());
    auto out = std::copy_n(cells.begin(), position, result.begin());
    out = std::ranges::copy(replacement.cells(), out).out;
    std::ranges::copy(cells.subspan(position + removed), out);
    for (Position above = 0; above < position; ++above)
        if (above + cells[above].size > position)
            result[above].size += replacement.size() - removed;
    return Term(std::move(result));
}

std::vector<std::uint32_t> pathTo(TermView term, Position position) {
    std::vector<std::uint32_t> path;
    for (Position at = 0; at < position;) {
        std::uint32_t number = 1;
        for (++at; at + term.at(at).size() <= position; at += term.at(at).size())
            ++number;
        path.push_back(number);
    }
    return path;
}

std::uint32_t depth(TermView term) {
    std::vector<Position> ends;
    std::size_t deepest = 0;
    for (Position at = 0; at < term.size(); ++at) {
        while (!ends.empty() && ends.back() == at)
            ends.pop_back();
        ends.push_back(at + term.at(at).size());
        deepest = std::max(deepest, ends.size());
    }
    return std::uint32_t(deepest);
}

std::uint32_t symbolCount(TermView term) {
    return std::uint32_t(std::ranges::count_if(term.cells(), [](Cell cell) { return !cell.isVariable(); }));
}

std::vector<VariableId> variablesOf(TermView term) {
    std::vector<VariableId> result;
    std::vector<bool> seen(variableBound(term));
    for (const Cell cell : term.cells())
        if (cell.isVariable() && !seen[raw(cell.variable())]) {
            seen[raw(cell.variable())] = true;
            result.push_back(cell.variable());
        }
    return result;
}

std::uint32_t variableBound(TermView term) {
    std::int32_t least = 0;
    for (const Cell cell : term.cells())
        least = std::min(least, cell.head);
    return std::uint32_t(-least);
}

bool contains(TermView term, VariableId variable) {
    return std::ranges::find(term.cells(), Cell::of(variable)) != term.cells().end();
}

bool isRewriteRule(TermView lhs, TermView rhs) {
    return !lhs.isVariable() &&
           std::ranges::all_of(variablesOf(rhs), [&](VariableId variable) { return contains(lhs, variable); });
}

std::vector<Term> sharedVariables(const Equation& equation) {
    std::vector<Term> shared;
    for (const VariableId variable : variablesOf(equation.lhs))
        if (contains(equation.rhs, variable))
            shared.push_back(Term::ofVariable(variable));
    return shared;
}

Term shiftVariables(TermView term, std::uint32_t offset) {
    Term result(term);
    for (Cell& cell : result.storage())
        if (cell.isVariable())
            cell = Cell::of(VariableId(raw(cell.variable()) + offset));
    return result;
}

std::vector<VariableId> variablesOf(const Equation& equation) {
    return variablesOf(Term::apply({}, std::vector{equation.lhs, equation.rhs}));
}

std::uint32_t variableBound(const Equation& equation) {
    return std::max(variableBound(equation.lhs), variableBound(equation.rhs));
}

Equation canonical(Equation equation) {
    constexpr std::uint32_t unseen = ~0U;
    std::vector<std::uint32_t> names(variableBound(equation), unseen);
    std::uint32_t next = 0;
    for (Term* side : {&equation.lhs, &equation.rhs})
        for (Cell& cell : side->storage())
            if (cell.isVariable()) {
                std::uint32_t& name = names[raw(cell.variable())];
                if (name == unseen)
                    name = next++;
                cell = Cell::of(VariableId(name));
            }
    return equation;
}

} // namespace joinery
