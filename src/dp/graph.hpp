#pragma once

#include "dp/cap.hpp"
#include "dp/proof.hpp"
#include "term/signature.hpp"
#include "term/stop.hpp"

namespace joinery {

/// Everything here recurses on terms, so a side of a rule has at most so many nodes.
constexpr std::uint32_t largestAnalysedSide = 1000;

/// Whether they are rewrite rules, and none is too large.
bool suitDependencyPairs(std::span<const Equation> rules);

/// The rules that the proof does not remove beforehand.
Indexes rulesLeft(const TerminationProof& proof);
Indexes without(Indexes all, const Indexes& some);
Indexes indexesUpTo(std::size_t count);
std::vector<Equation> chosen(std::span<const Equation> all, const Indexes& some);

/// The signature in which the proof's pairs are written.
Signature markedSignature(const Signature& signature, std::uint32_t symbolCount);

/// Where the right side of the pair's rule has the call that the pair marks.
Position callIn(TermView rhs, const Equation& pair, std::uint32_t symbolCount);

/// A rule l → r has the pair l♯ → t♯ for each subterm t of r whose root heads a left side, unless t is inside l. An arc
/// says that one pair may follow another. One thread uses it at a time.
class DependencyGraph {
public:
    /// Of the rules that the proof leaves, which must suit. Throws `Stopped`, and `LimitReached` if it is too large.
    DependencyGraph(const TerminationProof& proof, const std::stop_token& stop);

    /// By rule and position, each once. Saved proofs rely on this order.
    const std::vector<Equation>& pairs() const { return pairs_; }
    /// An index of the proof's rules.
    std::uint32_t ruleOf(std::uint32_t pair) const { return origins_[pair]; }
    const Indexes& successors(std::uint32_t pair) const { return successors_[pair]; }

    /// The strongly connected components among these pairs. Arcs between them lead only to later ones.
    std::vector<Indexes> components(const Indexes& pairs) const;
    bool hasCycle(const Indexes& component) const;
    /// The components with a cycle.
    std::vector<Indexes> cycles(const Indexes& pairs) const;
    /// The pairs that these removals leave.
    Indexes pairsAfter(std::span<const Removal> removals) const;
    std::vector<Indexes> cyclesAfter(std::span<const Removal> removals) const { return cycles(pairsAfter(removals)); }

    /// The rules that may come to apply at the root of the term.
    Indexes rulesAtRoot(TermView term);
    /// The rules that can take part between the pairs, in the arguments that the order regards; with no order, in any.
    Indexes usableRules(const Indexes& pairs, const ReductionPair* order);

private:
    void addPairs(std::uint32_t symbolCount, const std::stop_token& stop);
    void addArcs(const std::stop_token& stop);

    std::vector<Equation> rules_;
    Indexes left_;
    Caps caps_;
    std::vector<Equation> pairs_;
    Indexes origins_;
    std::vector<Indexes> successors_;
};

} // namespace joinery
