#include "completion/resume.hpp"

#include "order/families.hpp"
#include "order/wreath_candidates.hpp"

#include <algorithm>

namespace joinery {

namespace {

WreathHints hintsFrom(const Run& run, std::span<const Equation> rules) {
    constexpr std::size_t mostRulesHeeded = 100;
    rules = rules.first(std::min(rules.size(), mostRulesHeeded));
    WreathHints hints{{rules.begin(), rules.end()}, {}, run.orderingAt(run.size()), run.settings().seed};
    for (const Axiom& axiom : run.problem().axioms)
        (isForced(axiom, run.settings().keepOrientation) ? hints.needed : hints.wanted).push_back(axiom.equation);
    return hints;
}

} // namespace

Settings effective(Settings settings) {
    if (settings.ordering.kind == OrderKind::Auto) {
        const OrderingSpec& given = settings.ordering;
        settings.ordering.kind = !given.weights.empty()          ? OrderKind::Kbo
                                 : !given.interpretation.empty() ? OrderKind::Poly
                                 : !given.levels.empty()         ? OrderKind::Wreath
                                 : !given.status.empty()         ? OrderKind::Rpos
                                                                 : OrderKind::Lpo;
    }
    return settings;
}

OrderingPtr resumeOrdering(const Run& run, const Signature& signature, std::span<const Equation> rules,
                           const std::stop_token& stop) {
    OrderingSpec spec = effective(run.settings()).ordering;
    // If what is given contradicts the run, the user has changed course, and none of the old pairs is kept.
    const OrderingSpec& earlier = run.orderingAt(run.size());
    if (run.size() > 0 && earlier.kind == spec.kind && isPathOrdering(spec.kind)) {
        OrderingSpec merged = spec;
        merged.precedence.insert(merged.precedence.end(), earlier.precedence.begin(), earlier.precedence.end());
        if (!findFault(merged, signature))
            spec = std::move(merged);
    }
    if (spec.kind == OrderKind::Dp && run.size() > 0)
        spec.proof = earlier.proof;
    OrderingPtr ordering = spec.kind == OrderKind::Wreath ? makeWreathOrdering(spec, signature, hintsFrom(run, rules))
                                                          : makeOrdering(spec, signature);
    for (const auto& [lhs, rhs] : rules) {
        poll(stop);
        if (!isRewriteRule(lhs, rhs) || ordering->greater(lhs, rhs))
            continue;
        if (const std::vector<OrderingPtr> extensions = ordering->extensions(lhs, rhs, 1, stop); !extensions.empty())
            ordering = extensions[0];
    }
    return ordering;
}

std::optional<Run> reopenedFor(const Run& finished, Problem posed) {
    const Signature& own = finished.problem().signature;
    const bool wider = posed.signature.size() > own.size();
    const auto isKept = [&](SymbolId id) { return raw(id) < posed.signature.size() && posed.signature[id] == own[id]; };
    const auto isClash = [&](SymbolId id) {
        return raw(id) >= own.size() && (wider || posed.signature.findVariable(finished.signature()[id].name));
    };
    if (posed.axioms != finished.problem().axioms ||
        (wider && finished.orderingAt(finished.size()).kind == OrderKind::Wreath) ||
        posed.signature.theory() != own.theory() || !std::ranges::all_of(own.symbols(), isKept) ||
        std::ranges::any_of(finished.signature().symbols(), isClash))
        return std::nullopt;
    Settings settings = finished.settings();
    settings.untilGoal = true;
    settings.ask = false;
    Run run(std::move(posed), std::move(settings));
    for (const LogPtr& log : finished.logs()) {
        if (log->outcome == Outcome() && (!wider || log->orderings.empty())) {
            run.append(log);
            continue;
        }
        Log open = *log;
        open.outcome = {};
        open.verdict = nullptr;
        open.model.reset();
        // An ordering names every symbol.
        for (OrderingSpec& ordering : open.orderings)
            if (wider)
                ordering = makeOrdering(ordering, run.signature())->spec();
        run.append(std::move(open));
    }
    return run;
}

} // namespace joinery
