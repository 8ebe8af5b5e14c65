#pragma once

#include "run/proof.hpp"

#include <QString>

namespace joinery::ui {

// Both give a fragment that needs only the packages amsmath and amssymb.

/// The rules at the cursor, numbered, with their arrows aligned.
QString rulesToLatex(const Run& run, std::size_t cursor);
/// The axioms, then each lemma and the goal as a calculation.
QString proofToLatex(const Signature& signature, const Proof& proof, const std::stop_token& stop = {});

} // namespace joinery::ui
