#pragma once

#include "picture/text.hpp"
#include "run/run.hpp"

namespace joinery::ui {

/// One plain sentence on what the step did and why, with rule numbers as links. It does not name the step's number.
Text stepSentence(const Run& run, StepId id);

/// A few words for a list, such as "Rule 8 collapses rule 6". It builds no terms, so it is cheap.
Text stepLabel(const Run& run, StepId id);

/// Whether the step has a result that an audience could work out.
bool isPredictable(const Run& run, StepId id);
/// The question that "Predict first" asks before the step's result is shown.
Text stepQuestion(const Run& run, StepId id);

/// The field's word for the kind: "Deduce", "Collapse".
QString kindName(StepKind kind);
/// `New` for births, `Deleted` for losses, and so on.
Ink kindInk(StepKind kind);

} // namespace joinery::ui
