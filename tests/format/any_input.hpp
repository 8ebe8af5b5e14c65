#pragma once

#include "format/read.hpp"

namespace joinery::test {

/// The problem's equations in prefix notation, with variables numbered within each: `*(e, ?0) = ?0`.
std::string shapeOf(const Problem& problem);

/// What is lost or changed when the problem is written in each format and read again; empty if nothing is.
std::string faultInRoundTrip(const Problem& problem);

/// Hands all but the first byte to the reader that the first byte picks: `P` for problems, `T` terms, `W` words,
/// `O` options, `R` saved runs, `C` their uncompressed content. Returns what went wrong, or nothing.
std::string faultWithInput(std::string_view input);

} // namespace joinery::test
