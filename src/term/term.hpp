#pragma once

// A term is the array of its nodes in preorder, and each node knows the size of its subtree. So a subterm is a
// pointer, a position is an offset, equality is memcmp, and no operation needs recursion.

#include "term/ids.hpp"

#include <cstring>
#include <span>
#include <vector>

namespace joinery {

struct Cell {
    std::int32_t head;  ///< a symbol's id, or the complement of a variable's
    std::uint32_t size; ///< nodes in the subterm that starts here

    static constexpr Cell of(VariableId variable) { return {~std::int32_t(variable), 1}; }
    static constexpr Cell of(SymbolId symbol, std::uint32_t size) { return {std::int32_t(symbol), size}; }
    constexpr bool isVariable() const { return head < 0; }
    constexpr SymbolId symbol() const { return SymbolId(head); }
    constexpr VariableId variable() const { return VariableId(~head); }
    bool operator==(const Cell&) const = default;
};

class Arguments;

/// A term that someone else owns. Pass it by value.
class TermView {
public:
    TermView() = default;
    explicit TermView(const Cell* root) : root_(root) {}

    /// False for the default view, which shows nothing.
    explicit operator bool() const { return root_ != nullptr; }
    const Cell* data() const { return root_; }
    std::span<const Cell> cells() const { return {root_, root_->size}; }
    std::uint32_t size() const { return root_->size; }
    bool isVariable() const { return root_->isVariable(); }
    SymbolId symbol() const { return root_->symbol(); }
    VariableId variable() const { return root_->variable(); }
    TermView at(Position position) const { return TermView(root_ + position); }
    Arguments arguments() const;
    /// Counts from 0.
    TermView argument(std::uint32_t number) const;

private:
    const Cell* root_ = nullptr;
};

inline bool operator==(TermView s, TermView t) {
    return *s.data() == *t.data() && std::memcmp(s.data(), t.data(), s.size() * sizeof(Cell)) == 0;
}

class Arguments {
public:
    struct Iterator {
        const Cell* at;
        TermView operator*() const { return TermView(at); }
        Iterator& operator++() {
            at += at->size;
            return *this;
        }
        bool operator==(const Iterator&) const = default;
    };

    explicit Arguments(const Cell* parent) : parent_(parent) {}
    Iterator begin() const { return {parent_ + 1}; }
    Iterator end() const { return {parent_ + parent_->size}; }
    std::vector<TermView> toVector() const;

private:
    const Cell* parent_;
};

inline Arguments TermView::arguments() const {
    return Arguments(root_);
}

/// A term that owns its nodes. The default term is empty, and may only be assigned to or compared.
class Term {
public:
    Term() = default;
    explicit Term(TermView term) : cells_(term.cells().begin(), term.cells().end()) {}
    explicit Term(std::vector<Cell> cells) : cells_(std::move(cells)) {}
    static Term ofVariable(VariableId variable) { return Term({Cell::of(variable)}); }
    static Term apply(SymbolId symbol, std::span<const Term> arguments = {});

    operator TermView() const { return view(); }
    TermView view() const { return TermView(cells_.data()); }
    bool empty() const { return cells_.empty(); }
    std::span<const Cell> cells() const { return cells_; }
    std::uint32_t size() const { return std::uint32_t(cells_.size()); }
    bool isVariable() const { return view().isVariable(); }
    SymbolId symbol() const { return view().symbol(); }
    VariableId variable() const { return view().variable(); }
    TermView at(Position position) const { return view().at(position); }
    Arguments arguments() const { return view().arguments(); }
    TermView argument(std::uint32_t number) const { return view().argument(number); }
    friend bool operator==(const Term& s, const Term& t) { return s.cells_ == t.cells_; }

    /// For inner loops that rebuild a term in place. They must leave it well-formed.
    std::vector<Cell>& storage() { return cells_; }

private:
    std::vector<Cell> cells_;
};

/// An equation, or a rule from left to right.
struct Equation {
    Term lhs;
    Term rhs;

    Equation reversed() const { return {rhs, lhs}; }
    bool operator==(const Equation&) const = default;
};

/// Builds a term from its nodes in preorder.
class TermBuilder {
public:
    void push(SymbolId symbol, std::uint32_t arity);
    void push(VariableId variable);
    void push(TermView subterm);
    bool finished() const { return !cells_.empty() && open_.empty(); }
    Term take();

private:
    struct Open {
        Position position;
        std::uint32_t missing;
    };
    void closeArgument();

    std::vector<Cell> cells_;
    std::vector<Open> open_;
};

struct TermHash {
    std::size_t operator()(TermView term) const;
};

Term replaceAt(TermView term, Position position, TermView replacement);
/// The argument numbers, from 1, that lead from the root to the position.
std::vector<std::uint32_t> pathTo(TermView term, Position position);
/// 1 for a variable or a constant.
std::uint32_t depth(TermView term);
/// Sakai's measure: the nodes that are not variables.
std::uint32_t symbolCount(TermView term);
/// Each variable once, in order of appearance.
std::vector<VariableId> variablesOf(TermView term);
std::vector<VariableId> variablesOf(const Equation& equation);
/// One more than the greatest variable; 0 for a ground term.
std::uint32_t variableBound(TermView term);
std::uint32_t variableBound(const Equation& equation);
bool contains(TermView term, VariableId variable);
/// Whether the left side is no variable and has every variable of the right side.
bool isRewriteRule(TermView lhs, TermView rhs);
/// The variables that both sides have, as terms, in their order on the left.
std::vector<Term> sharedVariables(const Equation& equation);
Term shiftVariables(TermView term, std::uint32_t offset);
/// The equation with its variables numbered in order of appearance.
Equation canonical(Equation equation);

} // namespace joinery
