#pragma once

#include "format/saved_run.hpp"

namespace joinery::ui {

/// What a pattern breakpoint looks for: a term anywhere in a rule, or, with a right side, the whole rule.
struct RulePattern {
    Term lhs;
    Term rhs;      ///< may be empty
    Theory theory; ///< modulo which it matches

    /// Refuses symbols that the signature lacks, which no rule could match.
    static Read<RulePattern> read(const Signature& signature, std::string_view text);
    bool matches(const Equation& rule) const;
};

/// Breakpoints, made ready for one run. Only its landmarks can hit one.
class BreakpointMatcher {
public:
    BreakpointMatcher(const Run& run, std::span<const Breakpoint> breakpoints);

    /// The first breakpoint that is on and stops at the step.
    std::optional<std::size_t> firstHit(StepId id) const;

private:
    bool hits(std::size_t index, StepId id) const;

    const Run& run_;
    std::vector<Breakpoint> breakpoints_;
    std::vector<std::optional<RulePattern>> patterns_;
};

} // namespace joinery::ui
