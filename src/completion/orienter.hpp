#pragma once

#include "completion/alphabet.hpp"
#include "completion/ordered_completion.hpp"

namespace joinery {

/// The ordering of a run: what it has decided, and how it can be extended.
class Orienter {
public:
    Orienter(CompletionContext& context, OrderedCompletion& ordered) : context_(context), ordered_(ordered) {}

    /// Takes over from the earlier run, whose rules these are.
    void start(std::span<const Rule> rules);
    /// After `start`.
    const Ordering& ordering() const { return *ordering_; }
    OrderingSpec spec() const { return ordering_ ? ordering_->spec() : context_.settings.ordering; }

    bool isGreater(TermView s, TermView t);
    bool isOrientable(const Equation& sides) {
        return isGreater(sides.lhs, sides.rhs) || isGreater(sides.rhs, sides.lhs);
    }
    /// The ways to extend the ordering so that it orients the equation, best first.
    std::vector<Choice> choices(const OpenEquation& open, Directions directions);
    /// The same for the definition of the last symbol of a wider signature. If there are any, the guide takes it in.
    std::vector<Choice> choicesOver(const Signature& wider, const OpenEquation& definition);
    /// Takes in the last symbol of a wider signature, unless the ordering cannot.
    bool widenTo(const Signature& wider);
    void extend(const OpenEquation& open, const Choice& choice);
    /// Goes back to a choice that was made when there may have been fewer symbols.
    void restore(const OpenEquation& open, Choice choice);

    /// Before the final check. A proof by dependency pairs is about the rules as they were oriented, and is made anew
    /// for the rules as they are.
    void settleOnRules();

    /// The letters under the ordering, if that is total on words. With `mayFix` it is made so, in a way that keeps the
    /// rules' directions.
    std::optional<Alphabet> alphabet(std::span<const Rule> rules, bool mayFix);

    /// Whether the equation could not have been oriented even with nothing decided.
    bool isHopeless(const OpenEquation& open) const;
    /// Whether finding no choice shows that there is none. Not all polynomials, levels or proofs are tried.
    bool hasTriedAll(const OpenEquation& open) const;

private:
    CompletionContext& context_;
    OrderedCompletion& ordered_;
    std::optional<Guide> guide_;
    OrderingPtr ordering_;
};

} // namespace joinery
