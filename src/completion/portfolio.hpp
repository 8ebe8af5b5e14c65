#pragma once

#include "run/problem.hpp"

namespace joinery {

/// The endless list of settings that the automatic search tries. Each keeps all that the user has given.
class Portfolio {
public:
    /// The problem must outlive the portfolio.
    Portfolio(const Problem& problem, Settings given);

    Settings settingsOf(std::size_t number) const;
    /// The few that are so often right that they move up before any other.
    static bool isFavourite(std::size_t number) { return number < 2; }

    /// The few tries by dependency pairs, which run one after another beside the others. None once they are used up,
    /// and none before `started` others have had their chance.
    std::optional<Settings> byPairs(std::size_t number, std::size_t started) const;

    /// Whether the tries from here on may name terms, and so want `learnFrom` called first.
    bool wantsRulesAt(std::size_t number) const { return namesTerms_ && number == earlyTries_; }
    /// Takes the terms to name from the rules of a try that has not ended.
    void learnFrom(std::span<const Equation> rules);

private:
    struct Strategy {
        OrderKind kind = OrderKind::Lpo;
        bool fixed = false; ///< the seed fixes the whole ordering beforehand, which costs nothing to maintain
        std::optional<Unorientable> unorientable;
        bool bySum = false; ///< selects by the size of both sides, unless the user has chosen a selection
        bool named = false; ///< gives new symbols to frequent terms
    };

    const Problem& problem_;
    Settings given_;
    std::size_t earlyTries_;
    bool namesTerms_ = false;
    bool triesPairs_ = false;
    std::vector<Term> worthNaming_;
    std::vector<Strategy> early_; ///< tried in turn
    std::vector<Strategy> late_;  ///< take over once those have had their chance
};

} // namespace joinery
