// Z3 decides the formulas on which going back one choice at a time would take too long. Each element of the order gets
// an integer rank, and a decision that is taken puts one rank above another.

#include "order/path_search.hpp"
#include "order/z3_call.hpp"

#include <algorithm>

namespace joinery {
namespace {

class FormulaSolver {
public:
    FormulaSolver(z3::context& context, const PathFormula& formula, const Precedence& start)
        : context_(context), formula_(formula), solver_(simpleSolver(context)) {
        for (const PrecedencePair pair : start.edges())
            solver_.add(ranked(pair));
        for (const PathFormula::Node& node : formula.nodes)
            wires_.push_back(translate(node));
        for (const std::uint32_t root : formula.roots)
            solver_.add(wires_[root]);
    }

    /// From now on, a solution must do without one of these decisions.
    void exclude(std::span<const std::uint32_t> nodes) {
        z3::expr_vector taken(context_);
        for (const std::uint32_t node : nodes)
            taken.push_back(wires_[node]);
        solver_.add(!z3::mk_and(taken));
    }

    void exclude(const Precedence& decisions) {
        std::vector<std::uint32_t> nodes;
        for (std::uint32_t at = 0; at < wires_.size(); ++at)
            if (formula_.nodes[at].gate == PathFormula::Gate::Decision && decisions.has(formula_.nodes[at].decision))
                nodes.push_back(at);
        exclude(nodes);
    }

    /// The decision nodes that one solution rests on.
    std::optional<std::vector<std::uint32_t>> solve(const std::stop_token& stop) {
        if (!isSatisfiable(solver_, stop))
            return std::nullopt;
        const z3::model model = solver_.get_model();
        std::vector<Truth> values;
        formula_.evaluate(
            values, [&](std::size_t at) { return model.eval(wires_[at]).is_true() ? Truth::True : Truth::False; });
        std::vector<std::uint32_t> used;
        std::vector<bool> seen(values.size());
        for (std::vector<std::uint32_t> open = formula_.roots; !open.empty();) {
            const std::uint32_t at = open.back();
            open.pop_back();
            if (seen[at] || values[at] != Truth::True)
                continue;
            seen[at] = true;
            const auto inputs = formula_.inputsOf(formula_.nodes[at]);
            if (formula_.nodes[at].gate == PathFormula::Gate::Decision)
                used.push_back(at);
            else if (formula_.nodes[at].gate == PathFormula::Gate::All)
                open.insert(open.end(), inputs.begin(), inputs.end());
            else
                open.push_back(*std::ranges::find(inputs, Truth::True, [&](auto input) { return values[input]; }));
        }
        return used;
    }

private:
    z3::expr ranked(PrecedencePair pair) {
        const auto rank = [&](SymbolId id) {
            return context_.constant(context_.int_symbol(int(raw(id))), context_.int_sort());
        };
        return rank(pair.above) > rank(pair.below);
    }

    z3::expr translate(const PathFormula::Node& node) {
        if (node.gate == PathFormula::Gate::Decision) {
            z3::expr taken = context_.bool_const(("d" + std::to_string(wires_.size())).c_str());
            solver_.add(z3::implies(taken, ranked(node.decision)));
            return taken;
        }
        z3::expr_vector inputs(context_);
        for (const std::uint32_t input : formula_.inputsOf(node))
            inputs.push_back(wires_[input]);
        return node.gate == PathFormula::Gate::All ? z3::mk_and(inputs) : z3::mk_or(inputs);
    }

    z3::context& context_;
    const PathFormula& formula_;
    z3::solver solver_;
    std::vector<z3::expr> wires_;
};

} // namespace

std::optional<Precedence> solveFormula(const PathFormula& formula, const Precedence& start,
                                       std::span<const Precedence> known, const std::stop_token& stop) {
    return withZ3(stop, [&](z3::context& context) -> std::optional<Precedence> {
        FormulaSolver solver(context, formula, start);
        for (const Precedence& solution : known)
            solver.exclude(solution);
        while (const auto used = solver.solve(stop)) {
            Precedence decisions = start;
            for (const std::uint32_t node : *used)
                decisions.add(formula.nodes[node].decision);
            decisions = formula.minimised(std::move(decisions), start, stop);
            if (std::ranges::find(known, decisions) == known.end())
                return decisions;
            // Transitivity led back to a known solution.
            solver.exclude(*used);
        }
        return std::nullopt;
    });
}

} // namespace joinery
