#pragma once

// A certificate is a claim with all that is needed to check it. A verdict is a certificate that the checker has
// confirmed, and only the checker can make one. Whatever states a result, in any program or format, reads a verdict.

#include "check/rewriter.hpp"
#include "run/proof.hpp"

#include <array>
#include <variant>

namespace joinery {

/// A rewrite sequence of at least one step that comes back to its start, in the sense of whoever found it.
struct Derivation {
    struct Link {
        std::size_t rule = 0;  ///< an index into the rules
        Position position = 0; ///< of the redex, in the term before
        Term result;
    };

    Term start;
    std::vector<Link> links;
    /// The subterm of the last result that is an instance of the start (a loop), or embeds it (a self-embedding).
    Position recurrence = 0;
};

/// Rewriting from each side of an equation. The two ways end in one term, unless `stride` says otherwise.
struct Join {
    /// How the right side gets to where the left way ends.
    enum class Stride : std::uint8_t {
        Steps,    ///< by its own way
        Parallel, ///< at one go, by redexes that lie side by side
        Multiple, ///< at one go, by redexes that may be nested but do not overlap
    };

    Equation top;
    std::vector<Derivation::Link> left;
    std::vector<Derivation::Link> right;
    Stride stride = Stride::Steps;
};

/// The theorems by which closed critical pairs make rules confluent.
enum class Closure : std::uint8_t {
    Parallel, ///< at the root, the outer side may take further steps
    Strong,
    Development, ///< with the same allowance
    Labelling,   ///< decreasing diagrams, with labels on the rules
    Terminating, ///< Newman's lemma
};

namespace certificate {

/// The ordering orients the rules, their critical pairs join, and so do the axioms. With two-way rules, that is claimed
/// only for ground terms. That the rules follow from the axioms is shown by the steps of their run.
struct Convergent {
    RuleSystem system;
    std::vector<Equation> axioms;
};

/// The sides of a universal goal have different normal forms. With two-way rules, the signature's Skolem constants must
/// be enough to stand for its variables.
struct Disproved {
    Convergent convergent;
    Equation goal;
    Equation normalForms; ///< filled in by the checker
};

/// The axioms and the laws of the signature's AC symbols hold in the model. A universal goal fails under its
/// assignment, and an existential one under every assignment.
struct Refuted {
    Signature signature;
    std::vector<Equation> axioms;
    Goal goal;
    Model model;
};

/// The goal follows from the axioms. With no goal: some lemma makes every term equal to every other.
struct Proved {
    Signature signature;
    std::vector<Equation> axioms;
    std::optional<Goal> goal;
    Proof proof;
};

/// Every rule decreases in the system's ordering.
struct Oriented {
    RuleSystem system;
};

/// The rules do not terminate.
struct Looping {
    std::vector<Equation> rules;
    Derivation loop;
    Signature signature; ///< modulo whose theory the first term comes again
};

/// The rules are left-linear and every critical pair is trivial, so they are confluent.
struct Orthogonal {
    RuleSystem system;
};

/// The term has two normal forms: those that innermost rewriting reaches after each of the two beginnings.
struct Forking {
    RuleSystem system;
    Term term;
    std::array<std::vector<RedexSite>, 2> beginnings;
    Equation normalForms; ///< filled in by the checker
};

/// The system is confluent since `rules` are, which make the same terms convertible and rewrite no further than it
/// does. Mostly they are its own.
struct Closed {
    RuleSystem system;
    std::vector<Equation> rules;
    std::vector<Join> added;   ///< for each rule that the system lacks, from left to right by the system's
    std::vector<Join> dropped; ///< for each of the system's that is not among `rules`, by those
    Closure theorem = Closure::Parallel;
    /// For each overlap of `rules`, in the order of `forEachOverlap`. A strongly closed pair has two, the first with at
    /// most one step on the right and the second on the left.
    std::vector<std::vector<Join>> joins;
    std::vector<std::uint32_t> labels; ///< by rule
    /// For Newman's lemma, that `rules` terminate. With labels, a proof that removes the rules that copy a variable,
    /// which it lists first.
    OrderingSpec termination;
};

/// The term rewrites to two that have no common reduct.
struct Separated {
    /// Why they have none. Their variables count as constants.
    enum class Ground : std::uint8_t {
        Caps,    ///< the parts that rewriting can never change differ
        Reducts, ///< each has finitely many reducts
        Model,   ///< no step goes down in a finite ordered algebra, and no element is above both values
    };

    RuleSystem system;
    Join fork; ///< both sides of its top are the term
    Ground ground = Ground::Caps;
    Model model;
    std::vector<bool> atMost; ///< the model's order, as a table
};

/// The rules have so many ground normal forms, counting the empty word.
struct Counted {
    RuleSystem system;
    std::optional<std::string> number;      ///< in decimal; none for infinitely many
    std::optional<std::vector<Term>> forms; ///< all of them, where the left sides' shapes do not settle the count
};

} // namespace certificate

using Certificate =
    std::variant<certificate::Convergent, certificate::Disproved, certificate::Proved, certificate::Oriented,
                 certificate::Looping, certificate::Orthogonal, certificate::Forking, certificate::Counted,
                 certificate::Refuted, certificate::Closed, certificate::Separated>;

class Verdict {
public:
    /// Null if it is of another kind.
    template <class Kind>
    const Kind* as() const {
        return std::get_if<Kind>(&certificate_);
    }
    /// How a run ends that has this verdict.
    Status status() const;

private:
    friend struct Checker;
    explicit Verdict(Certificate certificate) : certificate_(std::move(certificate)) {}

    Certificate certificate_;
};

/// Null unless there is a verdict, and of that kind.
template <class Kind>
const Kind* confirmed(const VerdictPtr& verdict) {
    return verdict ? verdict->as<Kind>() : nullptr;
}

} // namespace joinery
