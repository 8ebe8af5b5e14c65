#pragma once

#include "term/unifier.hpp"

#include <map>

namespace joinery {

/// What rewriting can never change in the instances of a term.
class Caps {
public:
    /// The rules are given by their left sides.
    explicit Caps(std::vector<Term> patterns);

    /// The term with a new variable for each variable, and for each subterm that may become a redex.
    Term of(TermView term);
    /// The rules that may come to apply at the root of an instance of the term, which is no variable.
    std::vector<std::uint32_t> rulesAtRoot(TermView term);
    /// The variables of the two terms count as different.
    bool unifiable(TermView s, TermView t) { return unifier_.unify({s, Bank::First}, {t, Bank::Second}); }

private:
    Term belowRoot(TermView term, std::uint32_t& variables);
    Term capped(TermView term, std::uint32_t& variables);

    std::vector<Term> patterns_;
    std::map<SymbolId, std::vector<std::uint32_t>> byRoot_;
    bool matchesEverything_ = false;
    Unifier unifier_;
};

} // namespace joinery
