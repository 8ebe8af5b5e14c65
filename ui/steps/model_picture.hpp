#pragma once

#include "check/certificate.hpp"
#include "picture/picture.hpp"

namespace joinery::ui {

/// The operation tables of a countermodel, and each side of the goal worked out on them. The entries that a side reads
/// have its tint.
Picture modelPicture(const certificate::Refuted& refuted);

/// The tables alone, tinted in the same way.
Picture operationTables(const Signature& signature, const Model& model, const Equation& sides);

} // namespace joinery::ui
