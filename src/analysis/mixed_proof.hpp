#pragma once

#include "run/run.hpp"

namespace joinery {

enum class Slope : std::int8_t { Down = -1, Flat = 0, Up = 1 };

struct MixedLink {
    StepId fact = StepId::None;
    Position position = 0;
    bool reversed = false; ///< the fact is used from right to left
    Slope slope = Slope::Flat;
    bool fresh = false; ///< the latest patterns put it there
};

/// A proof by equations and rules: `links[i]` leads from `terms[i]` to `terms[i + 1]`.
struct MixedProof {
    std::vector<Term> terms;
    std::vector<MixedLink> links;

    static MixedProof of(TermView term) { return {{Term(term)}, {}}; }

    bool isPeak(std::size_t term) const;
    bool isValley() const;

    void append(MixedLink link, Term term);
    /// The other proof must start where this one ends.
    void append(const MixedProof& rest);
    MixedProof turned() const;
    /// The proof between two of its terms.
    MixedProof part(std::size_t first, std::size_t last) const;
    /// Puts another proof of the same ends in place of some links, and marks it fresh.
    void replace(std::size_t first, std::size_t count, MixedProof proof);
    /// Cuts out every stretch that returns to a term.
    void removeDetours();
};

/// The proof of `lemma`'s ends, carried to where `before` and `after` are an instance of them. Nothing if they are not.
std::optional<MixedProof> instanceBetween(const Theory& theory, const MixedProof& lemma, TermView before,
                                          TermView after, Position position);

/// The valley for a peak whose two rewrites do not overlap critically. Both rules must be one-way.
std::optional<MixedProof> commutePeak(const Run& run, const MixedProof& peak);

} // namespace joinery
