#pragma once

#include "picture/picture.hpp"

namespace joinery::ui {

struct ReasonOptions {
    Unfolded unfolded;
    std::vector<PrecedencePair> fresh; ///< pairs that stand out, and whose cases start unfolded
    std::size_t rows = 4;              ///< about how many cases to show at first
};

/// Why the left side is greater than the right, or why not, as an outline of the ordering's cases that can be unfolded.
Picture reasonsPicture(const Signature& signature, const OrderingSpec& ordering, const Equation& sides,
                       const ReasonOptions& options);

} // namespace joinery::ui
