#pragma once

#include "cli/arguments.hpp"

namespace joinery::cli {

// Each prints its answer, or throws `Refusal`.
Exit runComplete(const Arguments& arguments);
Exit runProve(const Arguments& arguments);
Exit runOrient(const Arguments& arguments);
Exit runTerminate(const Arguments& arguments);
Exit runCheck(const Arguments& arguments);
Exit runNormalize(const Arguments& arguments);
Exit runNormalForms(const Arguments& arguments);
Exit runCompare(const Arguments& arguments);
Exit runReduce(const Arguments& arguments);
Exit runConvert(const Arguments& arguments);
Exit runMark(const Arguments& arguments);

} // namespace joinery::cli
