#pragma once

#include "term/ids.hpp"

namespace joinery {

/// Names a directed rule in the indexes. Their user chooses the numbers, and keeps them small.
enum class Handle : std::uint32_t { None = ~0U };

/// Where the left side of `inner` may unify into that of `outer`.
struct OverlapSite {
    Handle outer;
    Handle inner;
    Position position;
};

} // namespace joinery
