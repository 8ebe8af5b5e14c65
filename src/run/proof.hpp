#pragma once

#include "run/run.hpp"
#include "term/stop.hpp"

namespace joinery {

/// One use of an earlier lemma.
struct ProofLink {
    std::size_t lemma = 0; ///< in `Proof::lemmas`
    Position position = 0; ///< 0 modulo AC, where `findAcStep` finds the place
    bool reversed = false; ///< the lemma is used from right to left
};

/// A calculation: `links[i]` leads from `terms[i]` to `terms[i + 1]`.
struct Chain {
    std::vector<Term> terms;
    std::vector<ProofLink> links;
};

struct Lemma {
    enum class Kind : std::uint8_t { Axiom, Definition, Derived };

    Kind kind = Kind::Axiom;
    StepId step = StepId::None; ///< the fact that it states
    Equation equation;          ///< a definition has the new symbol on its left
    Chain chain;                ///< from the left side to the right side, if derived
};

struct Proof {
    std::vector<Lemma> lemmas; ///< in order of use
    std::optional<Chain> goal;
};

/// The lemmas behind the facts, down to the axioms. A `Prove` step among them gives the goal's chain.
Proof proofOf(const Run& run, std::span<const StepId> facts, const std::stop_token& stop = {});

/// The proof of the run's goal if it was proved, and otherwise of the rules at its end.
Proof proofOf(const Run& run, const std::stop_token& stop = {});

/// The same proof with flat terms, and without the links and lemmas that the theory makes trivial.
Proof moduloTheory(const Theory& theory, Proof proof, const std::stop_token& stop = {});

} // namespace joinery
