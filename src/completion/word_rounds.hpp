#pragma once

#include "completion/alphabet.hpp"
#include "completion/context.hpp"
#include "completion/inverses.hpp"
#include "completion/live_pairs.hpp"

#include <deque>

// Completion of a large string system under a fixed ordering, in rounds. A round makes a batch of rules from the
// shortest equations, interreduces once, and then takes the overlaps of just enough rules to feed the next. The other
// rules only rewrite for now: many are deleted before their turn comes.
namespace joinery {

class WordRounds {
public:
    /// Takes over these rules, which are reduced, and these equations. All are between words.
    WordRounds(CompletionContext& context, Alphabet alphabet, std::span<const Rule> rules,
               std::span<const OpenEquation> equations);

    /// Takes up one equation, interreduces, or takes a batch of overlaps. Returns whether it has interreduced.
    bool advance();
    /// Every overlap has been taken, and no equation is left.
    bool isDone() const { return waitingCount_ == 0 && born_ == 0 && unmarked_.empty(); }
    /// The rewrites that join the sides, which are words, if there are any.
    std::optional<std::vector<Rewrite>> join(const Equation& goal);

    std::vector<Rule> rules() const;
    std::vector<Equation> equations() const;
    std::size_t size() const { return marked_.size() + unmarked_.size(); }
    std::size_t cells() const;
    void limitWork(std::uint64_t more) { rules_.limitWork(more); }
    std::size_t bytes() const;

private:
    using Slot = WordRules::Slot;
    using Site = WordRules::Site;
    /// In place of the inner rule: the site stands for the equation whose number is its position.
    static constexpr Slot noRule = ~Slot(0);

    struct Origin {
        RuleId id = RuleId::None;
        StepId fact = StepId::None;
    };
    struct WaitingEquation {
        Word lhs, rhs;
        StepId fact = StepId::None;
        EquationId id = EquationId::None;
    };

    void wait(Site site, std::size_t length);
    void wait(WaitingEquation equation, std::size_t length);
    bool roundGoesOn();
    void takeUpNext();
    bool reducePair(Site site, bool traced);
    OpenEquation record(Site site);
    bool simplify(OpenEquation& open);
    bool balance(OpenEquation& open);
    void addRule(const OpenEquation& open);
    void interreduce();
    WaitingEquation collapse(Slot victim, WordRules::Use redex);
    void compose(Slot rule);
    void markSome();
    void noteWaiting(Site site, bool waits);
    std::span<const Rewrite> takeRewrites();
    std::vector<WordRules::Use>* tracing(Side side, bool traced) {
        return traced ? &uses_[std::size_t(side)] : nullptr;
    }
    std::size_t batchSize() const;

    CompletionContext& context_;
    Journal& journal_ = context_.journal;
    Alphabet alphabet_;
    WordRules rules_{alphabet_.size()};
    Inverses inverses_;
    std::vector<Origin> origins_; ///< by slot
    std::vector<Slot> marked_;
    std::vector<Slot> unmarked_;
    Slot inherited_; ///< the pairs of earlier slots may have had their steps already

    std::vector<std::deque<Site>> waiting_; ///< by length
    std::size_t shortest_ = 0;
    std::size_t waitingCount_ = 0;
    std::vector<WaitingEquation> equations_;
    LivePairs live_; ///< only while steps are recorded

    std::size_t born_ = 0;        ///< in this round
    std::size_t firstLength_ = 0; ///< of the round's first rule
    bool markingIsDue_ = false;
    std::size_t lastMarked_ = 0;
    std::size_t lastYield_ = 0; ///< the pairs of those that did not join
    std::uint64_t workCounted_ = 0;

    Word lhs_, rhs_;
    std::array<std::vector<WordRules::Use>, 2> uses_; ///< by side
    std::vector<Rewrite> rewrites_;
    Inverses::Balancing balancing_;
    std::vector<Site> sites_;
};

} // namespace joinery
