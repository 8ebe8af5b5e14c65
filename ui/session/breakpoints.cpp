#include "session/breakpoints.hpp"

#include "ac/matcher.hpp"
#include "format/read.hpp"
#include "term/substitution.hpp"

#include <algorithm>

namespace joinery::ui {
namespace {

/// A match that is not found in a moment counts as none, since the window waits for the answer.
bool matchesModuloAc(const RulePattern& pattern, const Equation& rule) {
    constexpr std::uint64_t mostWork = 200'000;
    TermPool pool(pattern.theory);
    pool.limitWork(mostWork);
    AcMatcher matcher(pool);
    try {
        if (!pattern.rhs.empty())
            return matcher.matches(pool.add(Equation{pattern.lhs, pattern.rhs}), pool.add(rule), Extent::Whole);
        const NodeId wanted = pool.add(pattern.lhs);

        std::vector<NodeId> pending{pool.add(rule.lhs), pool.add(rule.rhs)};
        for (std::vector<bool> seen(pool.size()); !pending.empty();) {
            const NodeId term = pending.back();
            pending.pop_back();
            if (seen[raw(term)])
                continue;
            seen[raw(term)] = true;
            if (matcher.matches(wanted, term, Extent::Extended))
                return true;
            for (const Part part : pool[term].parts())
                pending.push_back(part.node);
        }
        return false;
    } catch (const LimitReached&) {
        return false;
    }
}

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
    pattern.theory = signature.theory();
    return pattern;
}

bool RulePattern::matches(const Equation& rule) const {
    if (!theory.empty())
        return matchesModuloAc(*this, rule);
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
