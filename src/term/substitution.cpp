#include "term/substitution.hpp"

#include "term/unifier.hpp"

#include <algorithm>

namespace joinery {

void Substitution::bind(VariableId variable, Term term) {
    if (raw(variable) >= terms_.size())
        terms_.resize(raw(variable) + 1);
    terms_[raw(variable)] = std::move(term);
}

TermView Substitution::operator[](VariableId variable) const {
    return raw(variable) < terms_.size() && !terms_[raw(variable)].empty() ? terms_[raw(variable)].view() : TermView();
}

std::vector<VariableId> Substitution::domain() const {
    std::vector<VariableId> result;
    for (std::uint32_t variable = 0; variable < terms_.size(); ++variable)
        if (!terms_[variable].empty())
            result.push_back(VariableId(variable));
    return result;
}

Term Substitution::apply(TermView term) const {
    std::vector<TermView> bindings(terms_.size());
    for (std::uint32_t variable = 0; variable < terms_.size(); ++variable)
        bindings[variable] = (*this)[VariableId(variable)];
    Term result;
    appendInstance(result.storage(), term, bindings);
    return result;
}

std::optional<Substitution> match(TermView pattern, TermView term) {
    Matcher matcher;
    if (!matcher.match(pattern, term))
        return std::nullopt;
    Substitution result;
    for (std::uint32_t variable = 0; variable < matcher.bindings().size(); ++variable)
        if (const TermView value = matcher.bindings()[variable])
            result.bind(VariableId(variable), Term(value));
    return result;
}

std::optional<Substitution> unify(TermView s, TermView t) {
    Unifier unifier(Unifier::Naming::Keep);
    if (!unifier.unify({s, Bank::First}, {t, Bank::First}))
        return std::nullopt;
    Substitution result;
    for (const TermView side : {s, t})
        for (const VariableId variable : variablesOf(side)) {
            const Term plain = Term::ofVariable(variable);
            Term value;
            unifier.append(value.storage(), {plain, Bank::First});
            if (value != plain)
                result.bind(variable, std::move(value));
        }
    return result;
}

std::optional<Term> rewriteAt(TermView term, Position position, TermView lhs, TermView rhs) {
    Matcher matcher;
    if (!matcher.match(lhs, term.at(position)))
        return std::nullopt;
    Term contractum;
    appendInstance(contractum.storage(), rhs, matcher.bindings());
    return replaceAt(term, position, contractum);
}

bool Matcher::extend(TermView pattern, TermView term) {
    if (pattern.size() > term.size())
        return false;
    const Cell* at = term.data();
    for (const Cell cell : pattern.cells()) {
        if (!cell.isVariable()) {
            if (cell.head != at->head)
                return false;
            ++at;
            continue;
        }
        const std::uint32_t variable = raw(cell.variable());
        while (variable >= bindings_.size())
            bindings_.emplace_back();
        if (!bindings_[variable])
            bindings_[variable] = TermView(at);
        else if (bindings_[variable] != TermView(at))
            return false;
        at += at->size;
    }
    return true;
}

void appendInstance(std::vector<Cell>& out, TermView pattern, std::span<const TermView> bindings, TermView unbound) {
    const auto valueOf = [&](const Cell& cell) {
        const std::uint32_t variable = raw(cell.variable());
        if (variable < bindings.size() && bindings[variable])
            return bindings[variable];
        return unbound ? unbound : TermView(&cell);
    };
    // Where each node of the pattern lands gives the new size of every subtree.
    thread_local std::vector<std::uint32_t> landingBuffer;
    std::vector<std::uint32_t>& landing = landingBuffer;
    const auto cells = pattern.cells();
    if (landing.size() <= cells.size())
        landing.resize(cells.size() + 1);
    std::size_t end = out.size();
    for (std::size_t at = 0; at < cells.size(); ++at) {
        landing[at] = std::uint32_t(end);
        end += cells[at].isVariable() ? valueOf(cells[at]).size() : 1;
    }
    landing[cells.size()] = std::uint32_t(end);
    out.resize(end);
    for (std::size_t at = 0; at < cells.size(); ++at) {
        if (cells[at].isVariable())
            std::ranges::copy(valueOf(cells[at]).cells(), out.begin() + landing[at]);
        else
            out[landing[at]] = {cells[at].head, landing[at + cells[at].size] - landing[at]};
    }
}

} // namespace joinery
