#include "analysis/systems.hpp"
#include "analysis/terminate.hpp"

#include "check/termination.hpp"
#include "dp/compare.hpp"
#include "dp/prover.hpp"
#include "dp/search/pair_search.hpp"
#include "order/pair_text.hpp"
#include "support/suite.hpp"
#include "term/print.hpp"

#include <QTest>

using namespace joinery;
using namespace joinery::test;

class DependencyPairsTest : public QObject {
    Q_OBJECT

    const Lines division{"m(x,0) = x", "m(s(x),s(y)) = m(x,y)", "q(0,s(y)) = 0", "q(s(x),s(y)) = s(q(m(x,y),s(y)))"};

    static Termination byPairs(const RuleSystem& system, Patience patience = Patience::Full) {
        return decideTermination(system.signature, system.equations(), {.kind = OrderKind::Dp}, {}, patience);
    }

    /// Whether the weak ordering holds in a context, both hold in an instance, and the converse is not strict.
    static bool obeysLaws(const ReductionPair& order, const Signature& signature, const Equation& rule,
                          std::mt19937& random) {
        const Decrease decrease = decreaseOf(order, rule);
        Substitution instance;
        for (const VariableId variable : variablesOf(rule))
            instance.bind(variable, randomTerm(random, signature, 1, 0));
        const Equation ground{instance.apply(rule.lhs), instance.apply(rule.rhs)};
        const Term context = randomTerm(random, signature, 1, 0);
        const auto hole = Position(random() % context.size());
        const Equation inside{replaceAt(context, hole, ground.lhs), replaceAt(context, hole, ground.rhs)};
        const auto isKnown = [&](Cell cell) { return order.symbols.contains(cell.symbol()); };
        if (!std::ranges::all_of(inside.lhs.cells(), isKnown) || !std::ranges::all_of(inside.rhs.cells(), isKnown))
            return true;
        return decreaseOf(order, ground) >= decrease && decreaseOf(order, inside) != Decrease::None &&
               (decrease != Decrease::Strict || decreaseOf(order, ground.reversed()) == Decrease::None);
    }

private slots:
    void divisionHasThreePairsAndTwoCycles() {
        const RuleSystem system = systemOf(division);
        const DependencyGraph graph({system.signature.size(), system.equations()}, {});
        const Signature marked = markedSignature(system.signature, system.signature.size());
        QCOMPARE(graph.pairs().size(), 3U);
        QCOMPARE(toText(marked, graph.pairs()[1], "→"), "q♯(s(x), s(y)) → q♯(m(x, y), s(y))");
        QCOMPARE(graph.cyclesAfter({}), (std::vector<Indexes>{{1}, {0}}));
        const TerminationProof proof = *byPairs(system).ordering()->proof;
        QCOMPARE(definitionOf(proof.pairRemovals.at(1).order, marked),
                 (std::vector<std::string>{"[m](x, y) = x", "[s](x) = x + 1", "[q♯](x, y) = x"}));
        QCOMPARE(proof.pairRemovals.at(0).order.kind, ReductionPair::Kind::Subterm);
    }

    void theCheckerRefusesEveryDamagedProof() {
        const RuleSystem system = systemOf(division);
        const TerminationProof sound = *byPairs(system).ordering()->proof;
        const SymbolId minus = system.signature.find("m").value();
        const auto survives = [&](const std::function<void(TerminationProof&)>& damage) {
            TerminationProof proof = sound;
            damage(proof);
            return provesTermination(proof, system.signature, {});
        };
        QVERIFY(survives([](auto&) {}));
        QVERIFY(!survives([](auto& proof) { proof.pairRemovals.pop_back(); }));
        QVERIFY(!survives([](auto& proof) { proof.pairRemovals[1].among = {7}; }));
        QVERIFY(!survives([](auto& proof) { proof.symbolCount = 1; }));
        QVERIFY(!survives([](auto& proof) { proof.pairRemovals[1].order.dimension = 2; }));
        // The pair still decreases, but the usable rule m(x, 0) → x does not.
        QVERIFY(!survives([&](auto& proof) { proof.pairRemovals[1].order.symbols[minus].pieces[0].factors = {0, 0}; }));
        // An interpretation that ignores an argument removes no rule.
        QVERIFY(!survives([&](auto& proof) {
            proof.rules.resize(2);
            proof.ruleRemovals = {{proof.pairRemovals[1].order, {0, 1}, {1}}};
            proof.ruleRemovals[0].order.symbols[system.signature.find("0").value()].pieces = {{{0}, {}}};
            proof.pairRemovals.clear();
        }));
    }

    void aStepMustCoverItsWholeComponent() {
        const RuleSystem system = systemOf({"f(s(x)) = g(x)", "g(x) = f(s(x))"});
        ReductionPair first;
        for (const char* name : {"f", "g"})
            first.symbols[SymbolId(raw(system.signature.find(name).value()) + 3)] = {.kept = {0}, .collapses = true};
        const TerminationProof proof{3, system.equations(), {}, {{first, {0}, {0}}}};
        QCOMPARE(decreaseOf(first, DependencyGraph(proof, {}).pairs()[0]), Decrease::Strict);
        QVERIFY(!provesTermination(proof, system.signature, {}));
    }

    void whatEachShapeFindsIsAReductionPair() {
        using enum ReductionPair::Kind;
        using enum dp::Shape::Maxima;
        std::mt19937 random(3);
        for (const dp::Shape shape : {dp::Shape{},
                                      {.maxima = All},
                                      {.negative = true},
                                      {.dimension = 2},
                                      {.kind = Path},
                                      {.kind = Path, .multiset = true},
                                      {.kind = WeightedPath},
                                      {.kind = WeightedPath, .maxima = All}}) {
            int found = 0;
            for (int round = 0; round < 60; ++round) {
                const RuleSystem system = randomSystem(random);
                const TerminationProof proof{system.signature.size(), system.equations()};
                DependencyGraph graph(proof, {});
                const Indexes pairs = graph.pairsAfter({});
                dp::Task task{{}, pairs.size(), &graph, proof.rules};
                for (const Equation& pair : graph.pairs())
                    task.subjects.push_back(&pair);
                dp::PairSearch search(task, shape, {});
                if (pairs.empty() || search.advance(50'000) != Circuit::Answer::Found)
                    continue;
                ++found;
                const ReductionPair order = search.best(0);
                const Signature marked = markedSignature(system.signature, proof.symbolCount);
                QVERIFY(isWellDefined(order, marked));
                std::vector<Equation> compared = chosen(proof.rules, graph.usableRules(pairs, &order));
                compared.insert(compared.end(), graph.pairs().begin(), graph.pairs().end());
                for (const Equation& rule : compared) {
                    QVERIFY(decreaseOf(order, rule) != Decrease::None);
                    QVERIFY2(obeysLaws(order, system.signature, rule, random),
                             (toText(marked, rule) + " by " + methodOf(order).english()).c_str());
                }
            }
            QVERIFY(found > 10);
        }
    }

    void noRandomSystemHasBothAProofAndALoop() {
        std::mt19937 random(4);
        int proved = 0;
        for (int round = 0; round < 120; ++round) {
            const RuleSystem system = randomSystem(random);
            const bool loops = findLoop({}, system.equations(), {}).loop.has_value();
            TerminationProof proof{system.signature.size(), system.equations()};
            if (!DependencyProver(DependencyProver::Effort::Thorough, 200'000, {}).prove(proof))
                continue;
            ++proved;
            QVERIFY(!loops && provesTermination(proof, system.signature, {}));
        }
        QVERIFY(proved > 30 && proved < 110);
    }

    void aLoopThroughAVariableIsFound() {
        const RuleSystem system = systemOf({"f(0,1,x) = f(x,x,x)", "0 = 2", "1 = 2", "g(x,x,y) = y", "g(x,y,y) = x"});
        QVERIFY(!findLoop({}, system.equations(), {}).loop);
        QVERIFY(byPairs(system).loop() != nullptr);
    }

    void aStuckProofKeepsItsCycle() {
        const RuleSystem system = systemOf({"f(t,x) = f(l(x),s(x))", "l(0) = t", "l(s(x)) = l(x)"});
        const Termination found = byPairs(system, Patience::Brief);
        QCOMPARE(found.status, Orientability::Limit);
        QCOMPARE(DependencyGraph(*found.unfinished, {}).cyclesAfter(found.unfinished->pairRemovals),
                 std::vector<Indexes>{{0}});
    }

    void completionByPairsGoesOnFromEveryStep() {
        Problem problem = problemOf({"*(e,x) = x", "*(*(x,y),z) = *(x,*(y,z))", "*(f(x),g(y)) = *(g(y),f(x))"});
        const Run start(problem, {.ordering = {.kind = OrderKind::Dp}});
        const Run run = continued(start);
        QCOMPARE(run.outcome().status, Status::Complete);
        QVERIFY(replays(start, *run.logs().back()));
        for (std::size_t cursor = 0; cursor < run.size(); ++cursor)
            QCOMPARE(ruleSetOf(continued(run.prefix(cursor))), ruleSetOf(run));
        Log forged = *run.logs().back();
        TerminationProof proof = *forged.orderings.back().proof;
        proof.pairRemovals.clear();
        forged.orderings.back().proof = SharedProof(proof);
        QVERIFY(!replays(start, forged));
    }

    void theSearchTakesPairsOnlyWhereNoOrderingDoes() {
        Problem problem = problemOf(division);
        QVERIFY(solve(groups(), {}, Recording::Off, {}).result.system.ordering.kind != OrderKind::Dp);
        for (Axiom& axiom : problem.axioms)
            axiom.direction = Direction::Fixed;
        const Solution solution = solve(problem, {}, Recording::Full, {});
        QCOMPARE(solution.result.outcome.status, Status::Complete);
        QCOMPARE(solution.result.system.ordering.kind, OrderKind::Dp);
        QCOMPARE(continued(Run(problem, solution.run.settings())).size(), solution.run.size());
    }
};

JOINERY_SUITE(DependencyPairsTest)
#include "dependency_pairs_test.moc"
