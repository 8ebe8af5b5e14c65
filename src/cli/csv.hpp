#pragma once

#include <span>
#include <string>

namespace joinery::cli {

/// A line of RFC 4180. The cells may come from anyone, so none is left for a spreadsheet to take as a formula.
std::string csvLine(std::span<const std::string> cells);

} // namespace joinery::cli
