#pragma once

#include "analysis/normal_forms.hpp"
#include "check/certificate.hpp"
#include "cli/input.hpp"
#include "completion/solve.hpp"
#include "run/proof.hpp"

namespace joinery::cli {

/// All that `complete` and `prove` have found out.
struct CompletionReport {
    Solution solution;
    bool proving = false;
    double seconds = 0;
    std::optional<Proof> proof;
    std::optional<NormalFormCount> elements;
    std::string divergence; ///< a hint, or empty
};

Exit exitOf(const CompletionReport& report);
void printAsText(const Arguments& arguments, const Input& input, const CompletionReport& report);
void printAsJson(const Arguments& arguments, const Input& input, const CompletionReport& report);

} // namespace joinery::cli
