#include "analysis/derivation_graph.hpp"
#include "analysis/evaluate.hpp"
#include "analysis/systems.hpp"
#include "support/suite.hpp"

#include <QTest>
#include <rapidcheck.h>

using namespace joinery;
using namespace joinery::test;

class MachineTest : public QObject {
    Q_OBJECT

    static RuleSystem arithmetic() {
        return systemOf({"+(0,y) = y", "+(s(x),y) = s(+(x,y))", "*(0,y) = 0", "*(s(x),y) = +(y,*(x,y))",
                         "fact(0) = s(0)", "fact(s(x)) = *(s(x),fact(x))", "leq(0,y) = true", "leq(s(x),0) = false",
                         "leq(s(x),s(y)) = leq(x,y)"});
    }

    static Evaluation::End endOf(const Lines& rules, std::string_view term, EvaluationLimits limits) {
        RuleSystem system = systemOf(rules);
        return Machine(system).normalise(prefixTerm(system.signature, term), limits).end;
    }

private slots:
    void agreesWithInnermostRewriting() {
        QVERIFY(rc::check([](unsigned seed) {
            std::mt19937 random(seed);
            Rewriter rewriter(randomSystem(random));
            Machine machine(rewriter.system());
            for (int round = 0; round < 20; ++round) {
                const Term start = randomTerm(random, rewriter.system().signature, 4, 2);
                const Evaluation compiled = machine.normalise(start, {.steps = 40, .size = 5000});
                if (compiled.end != Evaluation::End::Normal)
                    continue;
                Term term = start;
                std::uint64_t steps = 0;
                for (; const auto redex = rewriter.choose(term, RedexStrategy::Innermost); ++steps)
                    term = rewriter.contract(term, *redex);
                RC_ASSERT(term == compiled.normalForm);
                RC_ASSERT(steps == compiled.steps);
            }
        }));
    }

    void deepTermsSurviveCollection() {
        RuleSystem system = arithmetic();
        const Term term = prefixTerm(system.signature, "fact(s(s(s(s(s(s(s(s(s(0))))))))))");
        Machine machine(system);
        for (int round = 0; round < 2; ++round)
            QCOMPARE(machine.normalise(term).normalForm.size(), 362'881U);
    }

    void deepRulesCompile() {
        RuleSystem system = systemOf({"h(x) = h(x)"});
        TermBuilder builder;
        for (int level = 0; level < 100'000; ++level)
            builder.push(SymbolId(0), 1);
        builder.push(VariableId(0));
        const Term deep = builder.take();
        const Term wrapped = Term::apply(system.signature.add({"g", 1}), std::vector{deep});
        system.rules[0].equation = {wrapped, deep};
        QVERIFY(Machine(system).normalise(wrapped).normalForm == deep);
    }

    void conditionsChooseTheRule() {
        RuleSystem system = arithmetic();
        Signature& signature = system.signature;
        system.rules.push_back(
            {prefixEquation(signature, "max(x,y) = y"), {prefixEquation(signature, "leq(x,y) = true")}});
        system.rules.push_back(
            {prefixEquation(signature, "max(x,y) = x"), {prefixEquation(signature, "leq(x,y) = false")}});
        Rewriter rewriter(system);
        for (const char* text :
             {"max(s(s(0)),s(0)) = s(s(0))", "max(0,fact(0)) = s(0)", "max(s(x),s(y)) = max(s(x),s(y))"}) {
            const Equation expected = prefixEquation(signature, text);
            QVERIFY2(evaluate(system, expected.lhs).normalForm == expected.rhs, text);
        }
        const auto redexes = rewriter.redexes(prefixTerm(signature, "max(s(0),0)"));
        QCOMPARE(redexes.size(), 1U);
        QCOMPARE(redexes[0].rule, system.rules.size() - 1);
    }

    void endlessTermsMeetALimit() {
        QCOMPARE(endOf({"a = a"}, "a", {.steps = 1000}), Evaluation::End::StepLimit);
        QCOMPARE(endOf({"f(x) = f(s(x))"}, "f(a)", {.size = 1000}), Evaluation::End::SizeLimit);
        QCOMPARE(endOf({"a = s(a)"}, "a", {.size = 1000}), Evaluation::End::SizeLimit);
        QCOMPARE(endOf({"d(x) = p(x,x)"}, "d(d(d(d(d(d(d(d(d(d(a))))))))))", {.size = 1000}),
                 Evaluation::End::SizeLimit);
        QCOMPARE(endOf({"f(x) = f(s(a))"}, "f(a)", {.steps = 1'000'000, .size = 1000}), Evaluation::End::StepLimit);

        RuleSystem circular = systemOf({"f(x) = a"});
        circular.rules[0].conditions = {circular.rules[0].equation};
        const Term term = circular.rules[0].equation.lhs;
        QCOMPARE(Machine(circular).normalise(term, {.size = 1000}).end, Evaluation::End::SizeLimit);
        const std::stop_source source;
        source.request_stop();
        QCOMPARE(Machine(circular).normalise(term, {}, source.get_token()).end, Evaluation::End::Stopped);
    }

    void aConditionThatNeverEndsIsALimit() {
        RuleSystem system = systemOf({"a = b", "c = c"});
        system.rules[0].conditions = {prefixEquation(system.signature, "a = b")};
        const auto limitOf = [&] {
            try {
                Rewriter(system).redexes(system.rules[0].equation.lhs);
            } catch (const LimitReached& reached) {
                return reached.limit == Limit::Condition;
            }
            return false;
        };
        QVERIFY(limitOf());
        system.rules[0].conditions = {prefixEquation(system.signature, "c = b")};
        QVERIFY(limitOf());
    }

    void unusableRulesAreNamed() {
        QCOMPARE(findUnusableRule(systemOf({"a = b", "x = a"})).value().arguments[0], "2");
        QCOMPARE(findUnusableRule(systemOf({"a = f(x)"})).value().arguments[0], "1");
        QVERIFY(!findUnusableRule(arithmetic()));
    }

    void strategiesChooseDifferentRedexes() {
        RuleSystem system = systemOf({"first(x,y) = x", "loop = loop"});
        const Term term = prefixTerm(system.signature, "first(a,loop)");
        Rewriter rewriter(system);
        QCOMPARE(rewriter.choose(term, RedexStrategy::Outermost).value().position, 0U);
        QCOMPARE(rewriter.choose(term, RedexStrategy::Innermost).value().position, 2U);
    }

    void twoWayRulesOnlyDecrease() {
        const Problem problem = problemOf({"*(*(x,y),z) = *(x,*(y,z))", "*(x,y) = *(y,x)", "f(a,b,c) = f(a,b,c)"});
        const Run run =
            continued(Run(problem, {.ordering = {.kind = OrderKind::Kbo}, .unorientable = Unorientable::Ordered}));
        RuleSystem system = finalRules(run);
        const Equation sides = prefixEquation(system.signature, "*(*(c,a),b) = *(b,*(c,a))");
        Rewriter rewriter(system);
        const Term normal = evaluate(system, sides.lhs).normalForm;
        QVERIFY(normal == evaluate(system, sides.rhs).normalForm);
        QVERIFY(rewriter.redexes(normal).empty());
    }

    void theGraphShowsJoinsForksAndLoops() {
        RuleSystem system = systemOf({"a = b", "b = a", "a = c", "b = d", "f(x) = f(f(x))"});
        Rewriter rewriter(system);
        DerivationGraph graph(rewriter, prefixTerm(system.signature, "a"));
        graph.explore(rewriter, 10);
        QVERIFY(graph.isWhole());
        QCOMPARE(graph.normalForms().size(), 2U);
        QCOMPARE(graph.loopEdges().size(), 1U);
        QCOMPARE(graph.pathTo(3).size(), 2U);

        DerivationGraph endless(rewriter, prefixTerm(system.signature, "f(c)"));
        endless.explore(rewriter, 5);
        QCOMPARE(endless.nodes().size(), 5U);
        QVERIFY(!endless.isWhole() && endless.loopEdges().empty());
        endless.expand(rewriter, 4, 10);
        QCOMPARE(endless.nodes().size(), 6U);
    }
};

JOINERY_SUITE(MachineTest)
#include "machine_test.moc"
