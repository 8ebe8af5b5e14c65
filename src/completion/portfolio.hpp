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

private:
    struct Strategy {
        OrderKind kind = OrderKind::Lpo;
        bool fixed = false; ///< the seed fixes the whole ordering beforehand, which costs nothing to maintain
        std::optional<Unorientable> unorientable;
        bool bySum = false; ///< selects by the size of both sides, unless the user has chosen a selection
    };

    const Problem& problem_;
    Settings given_;
    std::size_t earlyTries_;
    std::vector<Strategy> early_; ///< tried in turn
    std::vector<Strategy> late_;  ///< take over once those have had their chance
};

} // namespace joinery
