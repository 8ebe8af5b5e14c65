#pragma once

#include "picture/picture.hpp"

#include <span>

namespace joinery::ui {

/// Bars of equal width under a title, with the greatest value at their left and a label under each end.
Picture barChart(const QString& title, std::span<const std::uint32_t> values, const Text& first, const Text& last,
                 QSizeF size);

} // namespace joinery::ui
