#include "order/path_formula.hpp"

#include <algorithm>
#include <set>

namespace joinery {

Truth PathFormula::gateValue(const Node& node, std::span<const Truth> values) const {
    const Truth decisive = node.gate == Gate::All ? Truth::False : Truth::True;
    Truth result = node.gate == Gate::All ? Truth::True : Truth::False;
    for (const std::uint32_t input : inputsOf(node)) {
        if (values[input] == decisive)
            return decisive;
        if (values[input] == Truth::Open)
            result = Truth::Open;
    }
    return result;
}

bool PathFormula::holds(const Precedence& decisions) const {
    std::vector<Truth> values;
    evaluate(values, [&](std::size_t at) { return decisions.has(nodes[at].decision) ? Truth::True : Truth::False; });
    return std::ranges::all_of(roots, [&](std::uint32_t root) { return values[root] == Truth::True; });
}

// A smaller order lacks an edge of the Hasse diagram, so it is enough to try the edges. One that is needed stays
// needed as others go.
Precedence PathFormula::minimised(Precedence decisions, const Precedence& kept, const std::stop_token& stop) const {
    std::set<PrecedencePair> mentioned;
    for (const Node& node : nodes)
        if (node.gate == Gate::Decision)
            mentioned.insert(node.decision);
    std::set<PrecedencePair> needed;
    for (bool dropped = true; dropped;) {
        dropped = false;
        for (const PrecedencePair edge : decisions.edges()) {
            poll(stop);
            if (kept.has(edge) || needed.contains(edge))
                continue;
            decisions.removeEdge(edge);
            if (!mentioned.contains(edge) || holds(decisions)) {
                dropped = true;
            } else {
                decisions.add(edge);
                needed.insert(edge);
            }
        }
    }
    return decisions;
}

} // namespace joinery
