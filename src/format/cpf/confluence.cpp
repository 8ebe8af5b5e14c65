#include "check/joins.hpp"
#include "check/reducts.hpp"
#include "format/cpf/writer.hpp"

#include <algorithm>

namespace joinery::cpf {
namespace {

using certificate::Separated;

std::string newmanProof(const Writer& writer, std::span<const Equation> rules, const OrderingSpec& ordering) {
    return tag("wcrAndSN",
               tag("wcrProof", tag("joinableCriticalPairsAuto")) + terminationProof(writer, rules, ordering));
}

std::string labellingProof(const Writer& writer, const certificate::Closed& claim) {
    std::string labels;
    for (std::size_t rule = 0; rule < claim.rules.size(); ++rule)
        labels += tag("ruleLabelingFunctionEntry", writer.rule(claim.rules[rule]) + tag("label", claim.labels[rule]));
    std::string joins;
    for (const std::vector<Join>& ofPair : claim.joins)
        if (const Join& join = ofPair[0]; join.top.lhs != join.top.rhs)
            joins += tag("joinableCriticalPair", writer.sequence(claim.rules, join.top.lhs, join.left) +
                                                     writer.sequence(claim.rules, join.top.rhs, join.right));
    const std::string labelling =
        tag("ruleLabeling", tag("ruleLabelingFunction", labels) + tag("joinableCriticalPairs", joins));
    std::vector<Equation> sorted = claim.rules;
    const std::size_t copying = copyingFirst(sorted);
    return copying == 0 ? labelling
                        : tag("decreasingDiagrams",
                              relativeTerminationProof(writer, *claim.termination.proof, copying) + labelling);
}

std::int64_t longestWay(std::span<const Join> joins) {
    std::size_t longest = 0;
    for (const Join& join : joins)
        longest = std::max({longest, join.left.size(), join.right.size()});
    return std::int64_t(longest);
}

std::string closureProof(const Writer& writer, const certificate::Closed& claim) {
    std::int64_t longest = 0;
    for (const std::vector<Join>& ofPair : claim.joins)
        longest = std::max(longest, longestWay(ofPair));
    switch (claim.theorem) {
    case Closure::Parallel:
        return tag("parallelClosed", longest);
    case Closure::Strong:
        return tag("stronglyClosed", longest);
    case Closure::Development:
        if (longest > 0)
            throw Inexpressible{{JOINERY_PHRASE(
                "Cpf", "CeTA checks development closed pairs only if those at the root need no further steps.")}};
        return tag("developmentClosed", longest);
    case Closure::Labelling:
        return labellingProof(writer, claim);
    case Closure::Terminating:
        break;
    }
    return newmanProof(writer, claim.rules, claim.termination);
}

std::string conversionOf(const Writer& writer, std::span<const Equation> rules, const Join& join) {
    std::string steps = tag("startTerm", writer.term(join.top.lhs));
    for (const auto& [rule, position, result] : join.left)
        steps += writer.equationStep(rules[rule], false, position, result);
    for (std::size_t at = join.right.size(); at-- > 0;)
        steps += writer.equationStep(rules[join.right[at].rule], true, join.right[at].position,
                                     at == 0 ? join.top.rhs : join.right[at - 1].result);
    return tag("conversion", steps);
}

std::string closedProof(const Writer& writer, const certificate::Closed& claim) {
    std::string proof = closureProof(writer, claim);
    if (claim.added.empty() && claim.dropped.empty())
        return proof;
    std::string conversions;
    for (const Join& join : claim.dropped)
        conversions += conversionOf(writer, claim.rules, join);
    return tag("redundantRules", writer.rules("trs", claim.rules) + tag("nrSteps", longestWay(claim.added)) +
                                     tag("conversions", conversions) + tag("crProof", proof));
}

std::string forkOf(const Writer& writer, const RuleSystem& system, const Join& fork, const std::string& reason) {
    const std::vector<Equation> rules = system.equations();
    return tag("nonJoinableFork", writer.sequence(rules, fork.top.lhs, fork.left) +
                                      writer.sequence(rules, fork.top.rhs, fork.right) + reason);
}

std::string normalFormsProof(const Writer& writer, const certificate::Forking& claim) {
    Rewriter rewriter(claim.system);
    Join fork{{claim.term, claim.term}};
    for (std::size_t way = 0; std::vector<Derivation::Link> * links : {&fork.left, &fork.right}) {
        Term term = claim.term;
        const auto follow = [&](std::span<const RedexSite> sites) {
            for (const RedexSite site : sites)
                links->push_back({site.rule, site.position, term = rewriter.contract(term, site)});
        };
        follow(claim.beginnings[way++]);
        std::vector<RedexSite> rest;
        rewriter.normalForm(term, writer.stop, &rest);
        follow(rest);
    }
    return forkOf(writer, claim.system, fork, tag("distinctNormalForms"));
}

/// A deterministic tree automaton, over the signature and a new constant for each variable of the fork.
class Automaton {
public:
    explicit Automaton(const Writer& writer) : writer_(writer) {}

    std::string constantFor(VariableId variable) const {
        return tag("name", "var" + std::to_string(raw(variable)) + "&#32;" + std::to_string(writer_.signature.size()));
    }

    void add(const std::string& symbol, std::span<const Element> arguments, Element state) {
        transitions_ += tag("transition", tag("lhs", symbol + statesOf(arguments)) + tag("rhs", tag("state", state)));
    }

    /// The state of a term, where each subterm has one of its own.
    Element add(TermView term) {
        if (const auto known = states_.find(term); known != states_.end())
            return known->second;
        std::vector<Element> arguments;
        for (const TermView argument : term.arguments())
            arguments.push_back(add(argument));
        const auto state = Element(states_.size());
        add(term.isVariable() ? constantFor(term.variable()) : writer_.symbol(term.symbol()), arguments, state);
        return states_[term] = state;
    }

    std::string accepting(std::string_view name, std::span<const Element> final, const std::string& criterion) const {
        return tag(name, tag("treeAutomaton", tag("finalStates", statesOf(final)) + tag("transitions", transitions_)) +
                             tag("criterion", criterion));
    }

private:
    static std::string statesOf(std::span<const Element> states) {
        std::string all;
        for (const Element state : states)
            all += tag("state", state);
        return all;
    }

    const Writer& writer_;
    std::string transitions_;
    std::unordered_map<TermView, Element, TermHash> states_;
};

std::string automatonOfReducts(const Writer& writer, const Separated& claim, std::string_view name, const Term& end) {
    const Reducts reducts(claim.system.equations(), end, Reducts::exhaustive, writer.stop);
    Automaton automaton(writer);
    std::vector<Element> final;
    for (std::size_t number = 0; number < reducts.size(); ++number)
        final.push_back(automaton.add(reducts[number]));
    return automaton.accepting(name, final, tag("decisionProcedure"));
}

std::string automatonOfModel(const Writer& writer, const Separated& claim, std::string_view name, const Term& end) {
    const Model& model = claim.model;
    Automaton automaton(writer);
    for (const auto& [symbol, table] : model.tables) {
        std::vector<Element> arguments(writer.arityOf(symbol));
        for (const Element value : table) {
            automaton.add(writer.symbol(symbol), arguments, value);
            nextTuple(arguments, model.size);
        }
    }
    for (const VariableId variable : variablesOf(endsOf(claim.fork)))
        automaton.add(automaton.constantFor(variable), {}, model.assignment[raw(variable)]);
    std::vector<Element> final;
    std::string relation;
    for (Element entry = 0, value = valuesIn(model, end)[0]; entry < claim.atMost.size(); ++entry) {
        if (!claim.atMost[entry])
            continue;
        relation += tag("entry", tag("state", entry / model.size) + tag("state", entry % model.size));
        if (entry / model.size == value)
            final.push_back(entry % model.size);
    }
    return automaton.accepting(name, final, tag("stateCompatibility", tag("relation", relation)));
}

std::string separationProof(const Writer& writer, const Separated& claim) {
    if (claim.ground == Separated::Ground::Caps)
        return forkOf(writer, claim.system, claim.fork, tag("capNotUnif"));
    const Equation ends = endsOf(claim.fork);
    const auto automaton = claim.ground == Separated::Ground::Reducts ? automatonOfReducts : automatonOfModel;
    std::string entries;
    for (const VariableId variable : variablesOf(ends))
        entries +=
            tag("substEntry", writer.variable(variable) + tag("funapp", Automaton(writer).constantFor(variable)));
    return forkOf(writer, claim.system, claim.fork,
                  tag("grounding",
                      tag("substitution", entries) + tag("emptyTreeAutomataIntersection",
                                                         automaton(writer, claim, "firstAutomaton", ends.lhs) +
                                                             automaton(writer, claim, "secondAutomaton", ends.rhs))));
}

} // namespace

std::string confluenceProof(const Writer& writer, const Verdict& verdict) {
    if (const auto* claim = verdict.as<certificate::Forking>())
        return tag("crDisproof", normalFormsProof(writer, *claim));
    if (const auto* claim = verdict.as<Separated>())
        return tag("crDisproof", separationProof(writer, *claim));
    if (const auto* claim = verdict.as<certificate::Closed>())
        return tag("crProof", closedProof(writer, *claim));
    if (const auto* claim = verdict.as<certificate::Convergent>())
        return tag("crProof", newmanProof(writer, claim->system.equations(), claim->system.ordering));
    return tag("crProof", tag("orthogonal"));
}

} // namespace joinery::cpf
