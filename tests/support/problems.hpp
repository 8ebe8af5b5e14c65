#pragma once

#include "check/validate.hpp"
#include "completion/solve.hpp"
#include "support/terms.hpp"

#include <algorithm>
#include <set>

namespace joinery::test {

using Lines = std::vector<std::string_view>;

/// Reads `s = t` in prefix notation.
inline Equation prefixEquation(Signature& signature, std::string_view text) {
    Term lhs = prefixTerm(signature, text.substr(0, text.find('=')));
    return {std::move(lhs), prefixTerm(signature, text.substr(text.find('=') + 1))};
}

inline Problem problemOf(const Lines& axioms, std::string_view goal = {}) {
    Problem problem;
    for (const char* name : {"u", "v", "w", "x", "y", "z"})
        problem.signature.addVariable(name);
    for (const std::string_view axiom : axioms)
        problem.axioms.push_back({prefixEquation(problem.signature, axiom)});
    if (!goal.empty())
        problem.goal = Goal{prefixEquation(problem.signature, goal)};
    return problem;
}

inline Problem groups(std::string_view goal = {}) {
    return problemOf({"+(0,x) = x", "+(-(x),x) = 0", "+(+(x,y),z) = +(x,+(y,z))"}, goal);
}

/// The Coxeter presentation of the symmetric group on `points` points, with unary letters or under a product.
inline Problem symmetricGroup(unsigned points, bool product = false) {
    Problem problem = product ? problemOf({"*(*(x,y),z) = *(x,*(y,z))", "*(1,x) = x", "*(x,1) = x"}) : problemOf({});
    std::vector<SymbolId> letters;
    for (unsigned letter = 1; letter < points; ++letter)
        letters.push_back(problem.signature.add({"s" + std::to_string(letter), product ? 0U : 1U}));
    const auto word = [&](const std::vector<SymbolId>& spelling) {
        TermBuilder builder;
        for (const SymbolId letter : spelling) {
            if (product)
                builder.push(problem.signature.find("*").value(), 2);
            builder.push(letter, product ? 0 : 1);
        }
        builder.push(product ? Term::apply(problem.signature.find("1").value()) : Term::ofVariable(VariableId(0)));
        return builder.take();
    };
    for (std::size_t i = 0; i < letters.size(); ++i)
        for (std::size_t j = 0; j <= i; ++j) {
            const SymbolId a = letters[i];
            const SymbolId b = letters[j];
            problem.axioms.push_back({i == j       ? Equation{word({a, a}), word({})}
                                      : i == j + 1 ? Equation{word({a, b, a}), word({b, a, b})}
                                                   : Equation{word({a, b}), word({b, a})}});
        }
    return problem;
}

/// Names from greatest to least.
inline Settings settingsOf(const Problem& problem, OrderKind kind, const Lines& precedence = {}) {
    Settings settings{.ordering = {.kind = kind}};
    for (std::size_t at = 1; at < precedence.size(); ++at)
        settings.ordering.precedence.push_back(
            {problem.signature.find(precedence[at - 1]).value(), problem.signature.find(precedence[at]).value()});
    return settings;
}

/// The KBO in which everything weighs 1 and later symbols are greater.
inline Settings shortLex(const Problem& problem) {
    Settings settings{.ordering = {.kind = OrderKind::Kbo}};
    for (const SymbolId symbol : problem.signature.symbols()) {
        settings.ordering.weights[symbol] = 1;
        if (raw(symbol) > 0)
            settings.ordering.precedence.push_back({symbol, SymbolId(raw(symbol) - 1)});
    }
    return settings;
}

/// A few small random equations.
inline Problem randomProblem(std::mt19937& random) {
    Problem problem{.signature = smallSignature()};
    for (std::size_t count = 2 + random() % 3; count > 0; --count) {
        Equation equation{randomTerm(random, problem.signature, 3, 3), randomTerm(random, problem.signature, 2, 2)};
        if (isRewriteRule(equation.lhs, equation.rhs) || random() % 8 == 0)
            problem.axioms.push_back({std::move(equation)});
        else
            ++count;
    }
    return problem;
}

/// Continues the run, with everything recorded, to its end or for so many calls of `advance`.
inline Run continued(Run run, std::size_t advances = 100'000) {
    Engine engine(run, Recording::Full);
    for (; advances > 0 && engine.outcome().status == Status::Running; --advances)
        engine.advance({});
    run.append(engine.takeLog());
    return run;
}

/// Whether the log would be accepted from a file as going on from the run.
inline bool replays(Run run, const Log& log) {
    return !appendChecked(run, log, {});
}

/// The final rules of a run, in a form that compares.
inline std::set<std::vector<std::int32_t>> ruleSetOf(const Run& run) {
    std::set<std::vector<std::int32_t>> result;
    for (const StepId rule : run.stateAt(run.size()).rules) {
        std::vector<std::int32_t> heads;
        for (const Term* side : {&run.body(rule).lhs, &run.body(rule).rhs})
            for (const Cell cell : side->cells())
                heads.push_back(cell.head);
        result.insert(std::move(heads));
    }
    return result;
}

inline std::size_t countSteps(const Run& run, StepKind kind) {
    std::size_t count = 0;
    for (const auto& log : run.logs())
        count += std::size_t(std::ranges::count(log->steps, kind, &Step::kind));
    return count;
}

} // namespace joinery::test
