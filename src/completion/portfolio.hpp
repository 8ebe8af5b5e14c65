#pragma once

#include "run/problem.hpp"

namespace joinery {

/// The endless list of settings that the automatic search tries. Each keeps all that the user has given.
class Portfolio {
public:
    Portfolio(const Problem& problem, Settings given);

    Settings settingsOf(std::size_t number) const;
    /// The few that are so often right that they move up before any other.
    bool isFavourite(std::size_t number) const { return number < std::min<std::size_t>(2, kinds_.size()); }

private:
    Settings given_;
    std::vector<OrderKind> kinds_; ///< tried in turn; the most useful are listed more than once
};

} // namespace joinery
