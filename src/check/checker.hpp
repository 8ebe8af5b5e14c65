#pragma once

#include "check/certificate.hpp"
#include "check/convergence.hpp"

namespace joinery {

struct Check {
    VerdictPtr verdict;         ///< null if the certificate is not confirmed
    std::vector<OpenPair> open; ///< some of the critical pairs that do not join, if that is what is wrong
};

/// Throws `Stopped` and `LimitReached`.
Check check(Certificate certificate, const std::stop_token& stop);

/// The claim that the rules at the end of the run are complete for its axioms. Two-way rules always keep the Skolem
/// constants, since one of those may be the least constant.
certificate::Convergent claimOfCompleteness(const Run& run, Skolems skolems = Skolems::Without);
/// The claim that the run's last step proves its goal or, given an equation of the run, that all terms are equal.
certificate::Proved claimOfProof(const Run& run, StepId collapse, const std::stop_token& stop);

/// The claim that the model refutes the goal, which the problem must have.
certificate::Refuted claimOfModel(const Problem& problem, Model model);

/// Ordered completion takes the laws of declared AC symbols as axioms. This is its proof as one modulo those laws.
certificate::Proved moduloDeclaredLaws(certificate::Proved claim, const Problem& problem, const std::stop_token& stop);

} // namespace joinery
