#pragma once

#include "ac/step.hpp"
#include "picture/text.hpp"

namespace joinery::ui {

/// What one rewrite takes from a term, and what it puts into the next.
struct RewriteMarks {
    Mark taken;
    Mark put;
    Substitution match; ///< only modulo AC
};

/// The position is that of a plain rewrite. Modulo AC the summands are searched for, briefly: where they are not found,
/// the marks have no ink.
RewriteMarks marksOfRewrite(const Theory& theory, TermView before, TermView after, const Equation& rule,
                            Position position);

inline Mark inked(Mark mark, Ink ink) {
    mark.ink = mark.ink == Ink::None ? Ink::None : ink;
    return mark;
}

} // namespace joinery::ui
