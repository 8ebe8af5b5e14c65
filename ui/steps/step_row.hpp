#pragma once

#include "picture/text.hpp"
#include "run/run.hpp"

namespace joinery::ui {

/// A step as a row of a list: a word or two, and its terms in about so many characters. With `folded`, an overlap
/// stands for all the steps of a pair that joins. Terms that would be slow to rebuild are left out.
Text stepRow(const Run& run, StepId id, bool folded, int characters);

/// The rule that an `Order` step is for, and what it decides.
Text choiceText(const Run& run, StepId order, int limit = 40);

} // namespace joinery::ui
