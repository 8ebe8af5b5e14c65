#pragma once

#include "run/rule_system.hpp"
#include "support/problems.hpp"

namespace joinery::test {

inline RuleSystem systemOf(const Lines& rules) {
    return rulesAsWritten(problemOf(rules));
}

inline RuleSystem finalRules(const Run& run) {
    return rulesAt(run, run.size());
}

/// A few small rules, which may overlap, repeat variables and loop.
inline RuleSystem randomSystem(std::mt19937& random) {
    RuleSystem system{.signature = smallSignature()};
    for (const std::size_t count = 1 + random() % 6; system.rules.size() < count;) {
        Equation rule{randomTerm(random, system.signature, 2, 3),
                      randomTerm(random, system.signature, 1 + random() % 2, 3)};
        if (isRewriteRule(rule.lhs, rule.rhs))
            system.rules.push_back({std::move(rule), {}, RuleId(system.rules.size() + 1)});
    }
    return system;
}

} // namespace joinery::test
