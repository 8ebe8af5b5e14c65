#pragma once

#include "analysis/mixed_proof.hpp"
#include "picture/picture.hpp"

namespace joinery::ui {

/// A proof as a line of hills: rewrites go downhill, and equations are level.
Picture landscapePicture(const Run& run, const MixedProof& proof);

} // namespace joinery::ui
