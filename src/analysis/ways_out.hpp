#pragma once

#include "completion/forecast.hpp"

namespace joinery {

/// Other settings for a run that diverges, and how a short run from the start turns out under them.
struct WayOut {
    enum class Kind : std::uint8_t {
        Name,     ///< a new symbol for a term that the growing rules repeat
        Ordering, ///< another kind of ordering
    };

    Kind kind = Kind::Name;
    Settings settings;
    Forecast forecast;
};

/// A few, those that are seen to end first. Throws `Stopped`.
std::vector<WayOut> waysOut(const Run& run, const std::stop_token& stop);

} // namespace joinery
