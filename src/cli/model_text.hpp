#pragma once

#include "check/certificate.hpp"

namespace joinery::cli {

/// The operation tables, and the goal's sides worked out in them.
void printModel(const certificate::Refuted& refuted);

} // namespace joinery::cli
