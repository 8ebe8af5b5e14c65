#pragma once

// Steps are small records of ids. These functions rebuild the terms behind them when someone looks.

#include "rewrite/overlap.hpp"
#include "run/run.hpp"
#include "term/substitution.hpp"

namespace joinery {

/// The equation or rule that the step made.
Equation factOf(const Run& run, StepId id);

/// The rule as a step used it.
Equation ruleAsUsed(const Run& run, StepId rule, bool reversed);

/// The overlap of a `Deduce` or `Skip` step. Matching either rule against the peak gives its half of the unifier.
Overlap overlapOf(const Run& run, StepId id);

struct Reduction {
    Rewrite rewrite;
    Term before; ///< the whole side
    Term after;
};

/// The rewrites of a step, spelled out.
std::vector<Reduction> reductionsOf(const Run& run, StepId id);

/// The term after the rewrite, if that applies.
std::optional<Term> applyRewrite(const Run& run, TermView term, Rewrite rewrite);

/// For a `Balance` step: the word, multiplied as the step multiplies the sides of its premise.
Term multipliedBy(const Run& run, StepId id, const Equation& premise, TermView word);

/// The step that first made the equation behind a fact or step: an `Axiom`, `Deduce`, `Collapse`, `Define` or `Reopen`.
/// For a rule it is that of the equation from which the rule was born.
StepId originOf(const Run& run, StepId id);

/// The steps that went on to change an equation, ending in its `Delete`, `Orient` or `Keep` if it has met one.
std::vector<StepId> fateOf(const Run& run, StepId equation);

/// The facts that the step used: its premises, and the rules of its rewrites. Each once.
std::vector<StepId> parentsOf(const Run& run, StepId id);

/// Whether the `Keep` or `Reopen` step is of an equation that is a two-way rule only while its overlaps are deduced.
bool isOnlyOverlapped(const Run& run, StepId id);

} // namespace joinery
