#include "completion/resume.hpp"

namespace joinery {

Settings effective(Settings settings) {
    if (settings.ordering.kind == OrderKind::Auto) {
        const OrderingSpec& given = settings.ordering;
        settings.ordering.kind = !given.weights.empty()          ? OrderKind::Kbo
                                 : !given.interpretation.empty() ? OrderKind::Poly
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
    if (run.size() > 0 && earlier.kind == spec.kind && spec.kind != OrderKind::Kbo && spec.kind != OrderKind::Poly) {
        OrderingSpec merged = spec;
        merged.precedence.insert(merged.precedence.end(), earlier.precedence.begin(), earlier.precedence.end());
        if (!findFault(merged, signature))
            spec = std::move(merged);
    }
    OrderingPtr ordering = makeOrdering(spec, signature);
    for (const auto& [lhs, rhs] : rules) {
        poll(stop);
        if (!isRewriteRule(lhs, rhs) || ordering->greater(lhs, rhs))
            continue;
        if (const std::vector<OrderingPtr> extensions = ordering->extensions(lhs, rhs, 1, stop); !extensions.empty())
            ordering = extensions[0];
    }
    return ordering;
}

} // namespace joinery
