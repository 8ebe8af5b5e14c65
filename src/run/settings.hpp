#pragma once

#include "order/spec.hpp"
#include "rewrite/criteria.hpp"
#include "term/term.hpp"

namespace joinery {

/// Which equation is next. All are fair.
enum class Selection : std::uint8_t {
    Size,   ///< Sakai: the one whose larger side has the fewest symbols
    Marked, ///< Huet: all equations first, then the overlaps of the smallest unmarked rule
    Fifo,   ///< the oldest
    Sum,    ///< the one with the fewest nodes on both sides together, as provers choose
};

/// What an equation gets that no extension of the ordering orients.
enum class Unorientable : std::uint8_t {
    Postpone,
    Fail,
    NewSymbol, ///< Sakai: a symbol for the variables that both sides share, unless they share all
    Ordered,
    Combine, ///< also a symbol where they share all, as in f(x) * g(y) = g(y) * f(x), unless one side renames the other
};

/// Everything besides the problem that decides the steps of a run.
struct Settings {
    OrderingSpec ordering; ///< what is given; the rest is inferred
    Selection selection = Selection::Size;
    Criterion criterion = Criterion::Auto;
    Unorientable unorientable = Unorientable::Postpone;
    bool keepOrientation = false; ///< imported rules keep their direction
    bool untilGoal = false;       ///< watch the problem's goal, and end when it is settled
    bool ask = false;             ///< wait for the user where an equation can go either way, or needs a new symbol
    bool backtrack = true;        ///< go back to a choice of ordering that led to failure or runs away
    std::uint32_t seed = 0;       ///< 0 takes the most promising choice of ordering; others vary it, repeatably

    bool keepSignature = false; ///< the automatic search may not fall back on new symbols

    bool plainLaws = false; ///< associativity and commutativity are equations like any other, even if they are declared

    /// Terms in the problem's symbols that each get a new symbol when the run starts. See `asName`.
    std::vector<Term> names;

    bool operator==(const Settings&) const = default;
};

/// The term with its variables numbered in order of appearance, as `Settings::names` holds it.
inline Term asName(const Term& term) {
    return canonical({term, term}).lhs;
}

} // namespace joinery
