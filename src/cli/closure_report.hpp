#pragma once

#include "check/certificate.hpp"
#include "cli/json.hpp"

namespace joinery::cli {

/// The rules that were added and dropped, the labels, and how each pair closes.
void printClosure(const certificate::Closed& claim);
void writeClosure(Json& json, const certificate::Closed& claim);

/// The two ways from the term, and what keeps their ends apart.
void printSeparation(const certificate::Separated& claim);
void writeSeparation(Json& json, const certificate::Separated& claim);

} // namespace joinery::cli
