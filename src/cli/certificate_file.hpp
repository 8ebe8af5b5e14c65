#pragma once

#include "cli/arguments.hpp"
#include "run/run.hpp"

namespace joinery::cli {

// Each writes the file that `--cpf` names, if any, or says on standard error why CPF cannot express the verdict. A file
// that cannot be written is refused.

void writeCertificate(const Arguments& arguments, const VerdictPtr& verdictOnRules);
void writeCertificate(const Arguments& arguments, const Run& run);

} // namespace joinery::cli
