// The engine on generated problems. Each benchmark runs at one size and at about ten times that size, in rules or
// steps, so that a cost which grows too fast stands out.

#include "analysis/confluence.hpp"
#include "analysis/machine.hpp"
#include "analysis/termination.hpp"
#include "check/checker.hpp"
#include "run/proof.hpp"
#include "support/problems.hpp"

#include <benchmark/benchmark.h>
#include <fmt/core.h>

using namespace joinery;
using namespace joinery::test;

namespace {

void completeRepeatedly(benchmark::State& state, const Problem& problem, const Settings& settings,
                        Recording recording) {
    while (state.KeepRunning()) {
        const Result result = solve(problem, settings, recording, {}).result;
        if (result.outcome.status != Status::Complete && result.outcome.status != Status::GroundComplete)
            state.SkipWithError("the run did not complete");
        state.counters["rules"] = double(result.system.rules.size());
        state.counters["pairs"] = double(result.statistics.pairsGenerated);
    }
}

void completeSymmetricGroup(benchmark::State& state, bool product, Recording recording) {
    const Problem problem = symmetricGroup(unsigned(state.range(0)), product);
    completeRepeatedly(state, problem, shortLex(problem), recording);
}

/// Associativity with n left units, each with its own right inverse: no word rules, and about n squared rules.
void completeUnits(benchmark::State& state) {
    Problem problem = problemOf({"f(f(x,y),z) = f(x,f(y,z))"});
    for (std::int64_t unit = 0; unit < state.range(0); ++unit) {
        const std::string number = std::to_string(unit);
        for (std::string axiom : {"f(e#,y) = y", "f(x,i#(x)) = e#"}) {
            for (std::size_t at = axiom.find('#'); at != std::string::npos; at = axiom.find('#'))
                axiom.replace(at, 1, number);
            problem.axioms.push_back({prefixEquation(problem.signature, axiom)});
        }
    }
    completeRepeatedly(state, problem, {}, Recording::Off);
}

void searchForGroups(benchmark::State& state) {
    completeRepeatedly(state, groups(), {}, Recording::Off);
}

Run symmetricRun(const benchmark::State& state) {
    const Problem problem = symmetricGroup(unsigned(state.range(0)));
    return solve(problem, shortLex(problem), Recording::Full, {}).run;
}

void checkRun(benchmark::State& state) {
    const Run run = symmetricRun(state);
    while (state.KeepRunning())
        benchmark::DoNotOptimize(check(claimOfCompleteness(run), {}));
}

/// The rules f_i(g_i(x)) = h(x), which do not overlap, so that all cost is that of their number.
Problem disjointRules(const benchmark::State& state) {
    Problem problem;
    for (std::int64_t rule = 0; rule < state.range(0); ++rule) {
        problem.axioms.push_back({prefixEquation(problem.signature, fmt::format("f{0}(g{0}(x)) = h(x)", rule))});
    }
    return problem;
}

void completeDisjointRules(benchmark::State& state) {
    completeRepeatedly(state, disjointRules(state), {}, Recording::Off);
}

void orientDisjointRules(benchmark::State& state) {
    const Problem problem = disjointRules(state);
    while (state.KeepRunning())
        if (orient(problem.signature, problem.equations(), {}, {}).ordering() == nullptr)
            state.SkipWithError("the rules were not oriented");
}

/// As `check` does it: the ordering is not given.
void decideConfluence(benchmark::State& state) {
    RuleSystem system = claimOfCompleteness(symmetricRun(state)).system;
    system.ordering = {};
    while (state.KeepRunning())
        if (checkConfluence(system).status() != Confluence::Confluent)
            state.SkipWithError("the rules were not found confluent");
}

void proveRules(benchmark::State& state) {
    const Run run = symmetricRun(state);
    while (state.KeepRunning())
        benchmark::DoNotOptimize(proofOf(run));
}

void seekInRun(benchmark::State& state) {
    const Run run = symmetricRun(state);
    std::mt19937 random(1);
    while (state.KeepRunning())
        benchmark::DoNotOptimize(run.stateAt(random() % run.size()));
    state.counters["steps"] = double(run.size());
}

Problem moduloAc(const Lines& axioms) {
    Problem problem = problemOf(axioms);
    for (const char* name : {"+", "*"})
        problem.signature.setAc(problem.signature.find(name).value(), Ac::Declared);
    return problem;
}

constexpr std::string_view distribution = "*(x,+(y,z)) = +(*(x,y),*(x,z))";

void completeRings(benchmark::State& state) {
    completeRepeatedly(state, moduloAc({"+(x,0) = x", "+(x,-(x)) = 0", "*(x,1) = x", distribution}), {},
                       Recording::Off);
}

void normaliseRepeatedly(benchmark::State& state, Problem problem, const std::string& text) {
    const Term term = prefixTerm(problem.signature, text);
    while (state.KeepRunning())
        if (Machine(rulesAsWritten(problem)).normalise(term).end != Evaluation::End::Normal)
            state.SkipWithError("there was no normal form");
}

/// (a + b + c + d + e) to the power n.
void multiplyOut(benchmark::State& state) {
    const std::string sum = "+(a,+(b,+(c,+(d,e))))";
    std::string power = sum;
    for (std::int64_t factors = 1; factors < state.range(0); ++factors)
        power = fmt::format("*({},{})", power, sum);
    normaliseRepeatedly(state, moduloAc({distribution}), power);
}

/// That a chain of n implications implies its short cut, in a Boolean ring.
void decideTautology(benchmark::State& state) {
    std::string chain = "1";
    for (std::int64_t link = 0; link < state.range(0); ++link)
        chain = fmt::format("*({},imp(p{},p{}))", chain, link, link + 1);
    normaliseRepeatedly(state,
                        moduloAc({"+(x,0) = x", "+(x,x) = 0", "*(x,1) = x", "*(x,0) = 0", "*(x,x) = x", distribution,
                                  "imp(x,y) = +(*(x,y),+(x,1))"}),
                        fmt::format("imp({},imp(p0,p{}))", chain, state.range(0)));
}

/// On 12 and 36 points the symmetric group has 111 and 1,191 rules.
void symmetricSizes(benchmark::internal::Benchmark* entry) {
    entry->Arg(12)->Arg(36)->Unit(benchmark::kMillisecond);
}

} // namespace

BENCHMARK_CAPTURE(completeSymmetricGroup, words, false, Recording::Off)->Apply(symmetricSizes);
BENCHMARK_CAPTURE(completeSymmetricGroup, recorded, false, Recording::Full)->Apply(symmetricSizes);
BENCHMARK_CAPTURE(completeSymmetricGroup, products, true, Recording::Off)->Apply(symmetricSizes);
BENCHMARK(completeUnits)->Arg(6)->Arg(24)->Unit(benchmark::kMillisecond);
BENCHMARK(searchForGroups)->Unit(benchmark::kMillisecond);
BENCHMARK(checkRun)->Apply(symmetricSizes);
BENCHMARK(completeDisjointRules)->Arg(300)->Arg(3000)->Unit(benchmark::kMillisecond);
BENCHMARK(orientDisjointRules)->Arg(300)->Arg(3000)->Unit(benchmark::kMillisecond);
BENCHMARK(decideConfluence)->Apply(symmetricSizes);
BENCHMARK(proveRules)->Apply(symmetricSizes);
BENCHMARK(seekInRun)->Apply(symmetricSizes);
BENCHMARK(completeRings)->Unit(benchmark::kMillisecond);
BENCHMARK(multiplyOut)->Arg(6)->Arg(8)->Unit(benchmark::kMillisecond);
BENCHMARK(decideTautology)->Arg(9)->Arg(14)->Unit(benchmark::kMillisecond);
BENCHMARK_MAIN();
