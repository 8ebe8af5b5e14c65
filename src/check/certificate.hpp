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
    Theory theory; ///< modulo which the first term comes again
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

/// The rules have so many ground normal forms, counting the empty word.
struct Counted {
    RuleSystem system;
    std::optional<std::string> number;      ///< in decimal; none for infinitely many
    std::optional<std::vector<Term>> forms; ///< all of them, where the left sides' shapes do not settle the count
};

} // namespace certificate

using Certificate = std::variant<certificate::Convergent, certificate::Disproved, certificate::Proved,
                                 certificate::Oriented, certificate::Looping, certificate::Orthogonal,
                                 certificate::Forking, certificate::Counted, certificate::Refuted>;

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
