#pragma once

// A step makes at most one fact (an equation, or one version of a rule) and uses up at most one. A fact is named by
// the step that made it, so a run is also a proof: each step points at the facts that justify it.

#include "order/spec.hpp"
#include "rewrite/criteria.hpp"
#include "rewrite/overlap.hpp"
#include "run/model.hpp"
#include "term/limit.hpp"
#include "term/signature.hpp"
#include "term/term.hpp"

#include <memory>

namespace joinery {

class Verdict; // check/certificate.hpp
using VerdictPtr = std::shared_ptr<const Verdict>;

/// Counts from 0. People see it counted from 1.
enum class StepId : std::uint32_t { None = ~0U };
/// The number that people see. A rule keeps it when its right side changes, and no number is used twice.
enum class RuleId : std::uint32_t { None = 0 };
/// The number that people see. An equation keeps it when it is simplified.
enum class EquationId : std::uint32_t { None = 0 };

/// Saved runs store these numbers: add new kinds at the end.
enum class StepKind : std::uint8_t {
    Axiom,     ///< makes the equation `body`
    Deduce,    ///< makes the critical pair of rule `other` inside rule `premise`, at `position` of its left side
    Skip,      ///< the same overlap, dropped by `criterion`; its one rewrite is the third redex in the peak
    Simplify,  ///< rewrites the equation `premise`
    Delete,    ///< uses up the equation `premise`, for the reason `deletion`
    Orient,    ///< turns the equation `premise` into the rule `body`, from right to left if `reversed`
    Compose,   ///< rewrites the right side of rule `premise`, giving `body`
    Collapse,  ///< rule `other` reduces rule `premise` by one rewrite, which makes it an equation again
    Order,     ///< the ordering changes, so that the equation `premise` can become `rule`; or is set, with no premise
    Postpone,  ///< the equation `premise` cannot be oriented now, and stays
    Define,    ///< adds a symbol F and makes `body`: a side of the equation `premise`, or any term, = F(variables)
    Keep,      ///< turns the equation `premise` into the two-way rule `body`, which rewrites where it decreases
    Reopen,    ///< rule `premise` becomes an equation again: a new ordering does not orient it, or it only overlapped
    Backtrack, ///< all returns to how it was before the step `premise`, an `Order`, for the reason `retreat`
    Prove,     ///< the rewrites join the sides of `body`, which is the goal or an instance of it
    Balance, ///< multiplies both sides of the equation `premise` by words, the left one `position` long, giving `body`
};

enum class Deletion : std::uint8_t {
    Trivial,        ///< both sides are the same
    Subsumed,       ///< one use of the two-way rule `other` joins the sides
    GroundJoinable, ///< every ground instance joins
    Duplicate,      ///< the postponed equation `other` says the same
};

enum class Retreat : std::uint8_t { Failure, Runaway };

enum class Side : std::uint8_t { Left, Right };

/// One use of a rule. The position is in the side as the rewrites before it left it. Modulo AC, the side is
/// flat, and the rule applies by its first match.
struct Rewrite {
    StepId rule;
    Position position : 30;
    Side side : 1;
    bool reversed : 1; ///< a two-way rule, used from right to left

    Rewrite() = default;
    constexpr Rewrite(StepId used, Position at, Side in, bool backwards)
        : rule(used), position(at), side(in), reversed(backwards) {}
    bool operator==(const Rewrite&) const = default;
};

struct Step {
    StepKind kind = StepKind::Axiom;
    bool reversed = false;      ///< of `premise`
    bool otherReversed = false; ///< of `other`
    Retreat retreat = Retreat::Failure;
    Criterion criterion = Criterion::None;
    Deletion deletion = Deletion::Trivial;
    StepId premise = StepId::None;
    StepId other = StepId::None;
    Position position = 0;
    RuleId rule = RuleId::None;             ///< the rule that is born, changed or lost
    EquationId equation = EquationId::None; ///< the equation that is made, changed or used up
    std::uint32_t payload = 0;      ///< in its log: the body, the ordering of `Order`, or the overlap of `Deduce`
    std::uint32_t firstRewrite = 0; ///< in its log
    std::uint32_t rewriteCount = 0;
    std::uint32_t rules = 0;   ///< how many there are after this step
    std::uint32_t waiting = 0; ///< critical pairs waiting after this step

    bool operator==(const Step&) const = default;
};

constexpr bool makesRule(StepKind kind) {
    return kind == StepKind::Orient || kind == StepKind::Compose || kind == StepKind::Keep;
}

constexpr bool makesEquation(StepKind kind) {
    return kind == StepKind::Axiom || kind == StepKind::Deduce || kind == StepKind::Simplify ||
           kind == StepKind::Collapse || kind == StepKind::Define || kind == StepKind::Reopen ||
           kind == StepKind::Balance;
}

constexpr bool usesUpRule(StepKind kind) {
    return kind == StepKind::Compose || kind == StepKind::Collapse || kind == StepKind::Reopen;
}

constexpr bool usesUpEquation(StepKind kind) {
    return kind == StepKind::Simplify || kind == StepKind::Delete || kind == StepKind::Orient ||
           kind == StepKind::Keep || kind == StepKind::Balance;
}

constexpr bool hasBody(StepKind kind) {
    return makesRule(kind) || kind == StepKind::Axiom || kind == StepKind::Define || kind == StepKind::Prove ||
           kind == StepKind::Balance;
}

/// Those that say something about the theory come with a `Verdict`. Saved runs store these numbers: add new ones at
/// the end.
enum class Status : std::uint8_t {
    Running, ///< not at its end: going on, paused or stopped
    Complete,
    GroundComplete,
    Proved,
    Disproved, ///< the goal's sides have different normal forms in a complete system, or differ in `Log::model`
    Failed,    ///< `Outcome::culprit` cannot be oriented
    Trivial,   ///< `Outcome::culprit` makes every term equal to every other, so no rules can exist
    Limit,     ///< `Outcome::limit` was met
    Undecided, ///< nothing is left to do, but the result could not be established
};

struct Outcome {
    Status status = Status::Running;
    StepId culprit = StepId::None;
    Limit limit = Limit::TermSize;

    bool operator==(const Outcome&) const = default;
};

struct Statistics {
    std::uint64_t rulesCreated = 0;
    std::uint64_t rulesDeleted = 0;
    std::uint64_t pairsGenerated = 0;
    std::uint64_t pairsSkipped = 0;
    std::uint64_t pairsNormalised = 0;
    std::uint64_t backtracks = 0;

    bool operator==(const Statistics&) const = default;
};

/// The AC symbols of a run, where they are not just those that its problem declares.
struct BuiltIn {
    std::vector<SymbolId> symbols;
    bool operator==(const BuiltIn&) const = default;
};

/// Consecutive steps, with what they point at: the batch that the engine hands over, and the unit of a saved run.
struct Log {
    std::vector<Step> steps;
    std::vector<Rewrite> rewrites;
    std::vector<Equation> bodies;
    std::vector<OrderingSpec> orderings;
    std::vector<Symbol> symbols;   ///< appended to the run's signature
    Outcome outcome;               ///< after these steps
    Statistics statistics;         ///< of the whole run so far
    VerdictPtr verdict;            ///< behind the outcome; never saved, but established anew
    std::optional<BuiltIn> theory; ///< only beside the first step of a run
    std::vector<Overlap> overlaps; ///< only modulo AC, where finding one again would be dear
    std::optional<Model> model;    ///< behind the outcome, if that is how the goal was disproved

    std::size_t bytes() const;
    /// Leaves out the verdict, which follows from the rest.
    bool operator==(const Log& other) const;
};
using LogPtr = std::shared_ptr<const Log>;

} // namespace joinery
