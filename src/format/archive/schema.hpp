#pragma once

// The records of a saved run from version 2 on, which are Protocol Buffers messages. One function for each names its
// fields by tag, and serves both reading and writing.
//
// A new field takes a new tag, and needs no new version: a reader skips tags that it does not know, and a field that is
// missing keeps its default. Where skipping would change what the run means, as with a theory or a new kind of step,
// take a tag from `firstEssentialTag` on and write the field only if it is used. Older readers then refuse the file.
// Never use a tag again for something else.

#include "dp/proof.hpp"
#include "format/archive/archive.hpp"

#include <concepts>

namespace joinery::syntax::schema {

constexpr std::uint32_t firstEssentialTag = 1000;

/// The type, whether it is being read or written.
template <class It, class Type>
concept Of = std::same_as<std::remove_const_t<It>, Type>;

/// A member that is written only if it is not zero.
template <class Number>
struct IfSet {
    Number& value;
};
template <class Number>
IfSet(Number&) -> IfSet<Number>;

/// Steps and rewrites are many, so each of their members is stored as one packed column of differences.
using Column = std::vector<std::int32_t>;

struct StepColumns {
    Column kind, premise, other, position, equation, firstRewrite, rewriteCount, waiting, rule, payload, rules,
        reversed, otherReversed, retreat, criterion, deletion;
};

/// Calls `visit` with each column but that of the kinds, and the member that it holds.
void forEachColumn(Of<StepColumns> auto& it, auto visit) {
    visit(it.premise, &Step::premise);
    visit(it.other, &Step::other);
    visit(it.position, &Step::position);
    visit(it.equation, &Step::equation);
    visit(it.firstRewrite, &Step::firstRewrite);
    visit(it.rewriteCount, &Step::rewriteCount);
    visit(it.waiting, &Step::waiting);
    visit(it.rule, &Step::rule);
    visit(it.payload, &Step::payload);
    visit(it.rules, &Step::rules);
    visit(it.reversed, &Step::reversed);
    visit(it.otherReversed, &Step::otherReversed);
    visit(it.retreat, &Step::retreat);
    visit(it.criterion, &Step::criterion);
    visit(it.deletion, &Step::deletion);
}

struct RewriteColumns {
    Column rule;
    Column place; ///< four times the position, plus 2 on the right side, plus 1 if reversed
};

/// `field(first, a, b, …)` gives the members the tags from `first` on.
void fields(auto& field, Of<StepColumns> auto& it) {
    field(1, it.kind, it.premise, it.other, it.position, it.equation, it.firstRewrite, it.rewriteCount, it.waiting);
    field(9, it.rule, it.payload, it.rules, it.reversed, it.otherReversed, it.retreat, it.criterion, it.deletion);
}
void fields(auto& field, Of<RewriteColumns> auto& it) {
    field(1, it.rule, it.place);
}
void fields(auto& field, Of<Equation> auto& it) {
    field(1, it.lhs, it.rhs);
}
void fields(auto& field, Of<Symbol> auto& it) {
    field(1, it.name, it.arity, it.fixity, it.origin);
    field(firstEssentialTag, IfSet{it.ac});
}
void fields(auto& field, Of<Axiom> auto& it) {
    field(1, it.equation, it.direction, it.conditions);
}
void fields(auto& field, Of<Goal> auto& it) {
    field(1, it.equation, it.existential);
}
void fields(auto& field, Of<PrecedencePair> auto& it) {
    field(1, it.above, it.below);
}
void fields(auto& field, Of<ArgumentStatus> auto& it) {
    field(1, it.multiset, it.permutation);
}
void fields(auto& field, Of<Monomial> auto& it) {
    field(1, it.coefficient, it.exponents);
}
void fields(auto& field, Of<Affine> auto& it) {
    field(1, it.constant, it.factors);
}
void fields(auto& field, Of<SymbolMeaning> auto& it) {
    field(1, it.pieces, it.kept, it.collapses, it.multiset, it.rank);
}
void fields(auto& field, Of<ReductionPair> auto& it) {
    field(1, it.kind, it.dimension, it.symbols);
}
void fields(auto& field, Of<Removal> auto& it) {
    field(1, it.order, it.among, it.removed);
}
void fields(auto& field, Of<TerminationProof> auto& it) {
    field(1, it.symbolCount, it.rules, it.ruleRemovals, it.pairRemovals);
}
void fields(auto& field, Of<OrderingSpec> auto& it) {
    field(1, it.kind, it.precedence, it.status, it.weights, it.variableWeight, it.interpretation, it.minimum);
    field(firstEssentialTag, it.levels, it.proof);
}
void fields(auto& field, Of<Settings> auto& it) {
    field(1, it.ordering, it.selection, it.criterion, it.unorientable, it.keepOrientation, it.untilGoal, it.ask);
    field(8, it.backtrack, it.seed, it.keepSignature, it.plainLaws);
    field(firstEssentialTag, it.names);
}
void fields(auto& field, Of<Outcome> auto& it) {
    field(1, it.status, it.culprit, it.limit);
}
void fields(auto& field, Of<Statistics> auto& it) {
    field(1, it.rulesCreated, it.rulesDeleted, it.pairsGenerated, it.pairsSkipped, it.pairsNormalised, it.backtracks);
}
void fields(auto& field, Of<BuiltIn> auto& it) {
    field(1, it.symbols);
}

void fields(auto& field, Of<Overlap> auto& it) {
    field(1, it.position, it.variant, it.peak, it.pair);
}

void fields(auto& field, Of<Model> auto& it) {
    field(1, it.size, it.tables, it.assignment);
}

void fields(auto& field, Of<Log> auto& it) {
    field(1, it.steps, it.rewrites, it.bodies, it.orderings, it.symbols, it.outcome, it.statistics);
    field(firstEssentialTag, it.theory, it.overlaps, it.model);
}
void fields(auto& field, Of<Breakpoint> auto& it) {
    field(1, it.kind, it.number, it.pattern, it.enabled);
}
void fields(auto& field, Of<StoredProblem> auto& it) {
    field(1, it.symbols, it.variables, it.words, it.hasEmptyWord, it.axioms, it.goal, it.settings);
}
void fields(auto& field, Of<StoredBranch> auto& it) {
    field(1, it.name, it.parent, it.fork, it.cursor, it.notes, it.text, it.settings);
    field(8, it.problem, it.sharedBranch, it.sharedSteps, it.logs, it.goalApart);
}
void fields(auto& field, Of<SavedWork> auto& it) {
    field(1, it.exercise, it.answers, it.draft, it.hints, it.handedOver);
}
void fields(auto& field, Of<StoredRun> auto& it) {
    field(1, it.text, it.current, it.breakpoints, it.branches, it.work, it.byHand);
}
/// An entry of a map.
void fields(auto& field, auto& it)
    requires requires { it.first, it.second; }
{
    field(1, it.first, it.second);
}

} // namespace joinery::syntax::schema
