#pragma once

// Certificates in the Certification Problem Format 2, as far as CeTA 2.42 checks them.

#include "run/run.hpp"
#include "term/message.hpp"
#include "term/stop.hpp"

namespace joinery {

struct Cpf {
    std::string text; ///< empty if there is no certificate
    Message note;     ///< why there is none, or how it differs from the verdict
};

// Both throw `Stopped`.

/// Of a verdict on termination or confluence, which may be null.
Cpf cpfOfRules(const VerdictPtr& verdict, const std::stop_token& stop);
/// Of the end of a run whose steps are recorded.
Cpf cpfOfRun(const Run& run, const std::stop_token& stop);

} // namespace joinery
