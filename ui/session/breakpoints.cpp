#include "session/breakpoints.hpp"

#include "format/read.hpp"
#include "term/substitution.hpp"

#include <algorithm>

namespace joinery::ui {
namespace {

bool occursIn(TermView pattern, TermView term) {
    Matcher matcher;
    for (Position position = 0; position < term.size(); ++position)
        if (matcher.match(pattern, term.at(position)))
            return true;
    return false;
}

} // namespace

Read<RulePattern> RulePattern::read(const Signature& signature, std::string_view text) {
    Signature wider = signature;
    RulePattern pattern;
    if (Read<Equation> rule = readEquation(wider, text); auto* sides = std::get_if<Equation>(&rule))
        pattern = {std::move(sides->lhs), std::move(sides->rhs)};
    else if (Read<Term> term = readTerm(wider, text); auto* side = std::get_if<Term>(&term))
        pattern.lhs = std::move(*side);
    else
        return std::get<ReadError>(term);
    if (wider.size() > signature.size())
        return ReadError{
            {JOINERY_PHRASE("Breakpoints", "The problem has no symbol %1."), {wider[SymbolId(signature.size())].name}}};
    return pattern;
}

bool RulePattern::matches(const Equation& rule) const {
    if (rhs.empty())
        return occursIn(lhs, rule.lhs) || occursIn(lhs, rule.rhs);
    Matcher matcher;
    return matcher.match(lhs, rule.lhs) && matcher.extend(rhs, rule.rhs);
}

BreakpointMatcher::BreakpointMatcher(const Run& run, std::span<const Breakpoint> breakpoints)
    : run_(run), breakpoints_(breakpoints.begin(), breakpoints.end()), patterns_(breakpoints.size()) {
    for (std::size_t index = 0; index < breakpoints.size(); ++index)
        if (breakpoints[index].kind == Breakpoint::Kind::Pattern)
            if (auto read = RulePattern::read(run.signature(), breakpoints[index].pattern);
                auto* pattern = std::get_if<RulePattern>(&read))
                patterns_[index] = std::move(*pattern);
}

std::optional<std::size_t> BreakpointMatcher::firstHit(StepId id) const {
    for (std::size_t index = 0; index < breakpoints_.size(); ++index)
        if (breakpoints_[index].enabled && hits(index, id))
            return index;
    return std::nullopt;
}

bool BreakpointMatcher::hits(std::size_t index, StepId id) const {
    const Step& step = run_[id];
    const std::uint32_t number = breakpoints_[index].number;
    switch (breakpoints_[index].kind) {
    case Breakpoint::Kind::Deletion:
        return step.kind == StepKind::Collapse || step.kind == StepKind::Reopen;
    case Breakpoint::Kind::Rule:
        return (makesRule(step.kind) || usesUpRule(step.kind)) && raw(step.rule) == number;
    case Breakpoint::Kind::Pattern:
        return makesRule(step.kind) && patterns_[index] && patterns_[index]->matches(run_.body(id));
    case Breakpoint::Kind::OrderingChange:
        // The first step only states the ordering that was given.
        return (step.kind == StepKind::Order && raw(id) > 0) || step.kind == StepKind::Backtrack;
    case Breakpoint::Kind::Unorientable:
        return step.kind == StepKind::Postpone || step.kind == StepKind::Keep || step.kind == StepKind::Define;
    case Breakpoint::Kind::RuleCount:
        return (step.kind == StepKind::Orient || step.kind == StepKind::Keep) && step.rules == number;
    case Breakpoint::Kind::TermSize:
        return makesRule(step.kind) && std::max(run_.body(id).lhs.size(), run_.body(id).rhs.size()) >= number;
    }
    return false;
}

} // namespace joinery::ui
