#pragma once

#include "check/certificate.hpp"

namespace joinery {

/// Whether each symbol has a full table, and the tables and the assignment hold only elements.
bool hasWholeTables(const Model& model, const Signature& signature);

/// Evaluates every axiom under every assignment. The model may come from a file, so its shape is checked too.
bool isCountermodel(const certificate::Refuted& claim, const std::stop_token& stop);

} // namespace joinery
