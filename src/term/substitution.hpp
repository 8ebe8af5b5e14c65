#pragma once

#include "term/term.hpp"

#include <optional>

namespace joinery {

/// Variables that are not bound stay as they are.
class Substitution {
public:
    void bind(VariableId variable, Term term);
    /// An empty view if the variable is not bound.
    TermView operator[](VariableId variable) const;
    std::vector<VariableId> domain() const;
    Term apply(TermView term) const;

private:
    std::vector<Term> terms_;
};

/// The substitution that turns the pattern into the term.
std::optional<Substitution> match(TermView pattern, TermView term);

/// A most general unifier, which is idempotent. The terms share their variables.
std::optional<Substitution> unify(TermView s, TermView t);

/// The term after one use of the rule at the position, if the rule applies there.
std::optional<Term> rewriteAt(TermView term, Position position, TermView lhs, TermView rhs);

/// Matching for inner loops: bindings point into the term, and nothing is allocated once the buffers have grown.
class Matcher {
public:
    bool match(TermView pattern, TermView term) {
        bindings_.clear();
        return extend(pattern, term);
    }
    /// Matches under the bindings made so far.
    bool extend(TermView pattern, TermView term);
    std::span<const TermView> bindings() const { return bindings_; }

private:
    std::vector<TermView> bindings_;
};

/// Appends the instance of the pattern to `out`, which no binding may point into. Variables without a binding become
/// `unbound`, or stay if that is empty.
void appendInstance(std::vector<Cell>& out, TermView pattern, std::span<const TermView> bindings,
                    TermView unbound = {});

} // namespace joinery
