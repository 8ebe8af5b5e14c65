#pragma once

#include "order/path_space.hpp"
#include "term/stop.hpp"
#include "term/term.hpp"

namespace joinery {

enum class Truth : std::uint8_t { False, True, Open };

/// What a path ordering must decide for some rules to decrease: a circuit of "and" and "or" over decisions. It has no
/// negation, so deciding more never makes it false.
struct PathFormula {
    enum class Gate : std::uint8_t { All, Any, Decision };
    struct Node {
        Gate gate = Gate::All;
        PrecedencePair decision{};
        std::uint32_t first = 0; ///< in `inputs`
        std::uint32_t count = 0;
    };
    static constexpr std::uint32_t never = 0;
    static constexpr std::uint32_t always = 1;

    std::vector<Node> nodes{{Gate::Any}, {Gate::All}}; ///< each after its inputs
    std::vector<std::uint32_t> inputs;
    std::vector<std::uint32_t> roots; ///< one for each rule

    std::span<const std::uint32_t> inputsOf(const Node& node) const { return {inputs.data() + node.first, node.count}; }
    /// Fills in those of the nodes' values that are open, as far as `truthOf` knows the decisions.
    template <class TruthOf>
    void evaluate(std::vector<Truth>& values, TruthOf truthOf) const {
        values.resize(nodes.size(), Truth::Open);
        for (std::size_t at = 0; at < nodes.size(); ++at)
            if (values[at] == Truth::Open)
                values[at] = nodes[at].gate == Gate::Decision ? truthOf(at) : gateValue(nodes[at], values);
    }
    bool holds(const Precedence& decisions) const;
    /// Drops every pair that the formula can do without, except those of `kept`.
    Precedence minimised(Precedence decisions, const Precedence& kept, const std::stop_token& stop) const;

private:
    Truth gateValue(const Node& node, std::span<const Truth> values) const;
};

/// What a formula makes of a decision that has not been taken.
enum class Undecided : std::uint8_t { Open, False };

/// Throws `LimitReached` if millions of pairs of subterms would have to be compared.
PathFormula encodeRules(const PathSpace& space, const Precedence& decided, std::span<const Equation> rules,
                        Undecided undecided, const std::stop_token& stop);

} // namespace joinery
