#pragma once

#include "order/kbo_report.hpp"
#include "picture/picture.hpp"

namespace joinery::ui {

/// `w₀` or `w(f)`.
Text unknownText(const Signature& signature, std::size_t unknown);
/// `r₁`, counting from 1.
Text rayName(std::size_t ray);

/// A section through the cone of weights, with its extreme rays as corners and the sample as a dot. Empty if there are
/// no rays.
Picture conePicture(const Signature& signature, const KboReport& report);

} // namespace joinery::ui
