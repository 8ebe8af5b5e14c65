#include "analysis/confluence.hpp"
#include "analysis/criteria_trial.hpp"
#include "analysis/derivation_graph.hpp"
#include "analysis/implication.hpp"
#include "analysis/systems.hpp"
#include "support/suite.hpp"

#include <QTest>
#include <rapidcheck.h>

using namespace joinery;
using namespace joinery::test;

class ConfluenceTest : public QObject {
    Q_OBJECT

    static Confluence verdictOn(const Lines& rules) { return checkConfluence(systemOf(rules)).status(); }

    static bool skipsFirstOverSecond(const RuleSystem& system, Criterion criterion) {
        const ConfluenceReport report = checkConfluence(system, {.criterion = criterion});
        return std::ranges::any_of(
            report.pairs, [](const CheckedPair& pair) { return pair.outer == 0 && pair.inner == 1 && pair.skipped; });
    }

    static SystemComparison compared(const Lines& first, const Lines& second) {
        return std::get<SystemComparison>(compareSystems(systemOf(first), systemOf(second)));
    }

    static Lines unreduced() {
        return {"b(x) = a(x)",    "a(a(x)) = a(x)", "a(c(x)) = a(x)",
                "b(c(x)) = b(x)", "c(a(x)) = a(x)", "c(c(x)) = a(c(x))"};
    }

private slots:
    void aGraphOfDerivationsKnowsWhenItLacksMatches() {
        Problem problem = problemOf({"f(+(x,y)) = g(x)"});
        problem.signature.setAc(problem.signature.find("+").value(), Ac::Declared);
        const Term few = prefixTerm(problem.signature, "f(+(a,+(b,c)))");
        const Term many = prefixTerm(problem.signature, "f(+(a,+(b,+(c,+(d,+(e,+(h,i)))))))");
        Rewriter rewriter(rulesAsWritten(problem));
        for (const auto& [term, whole] : {std::pair{few, true}, {many, false}}) {
            DerivationGraph graph(rewriter, term);
            graph.explore(rewriter, 1000);
            QCOMPARE(graph.isWhole(), whole);
        }
    }

    void joinablePairsNeedATheorem() {
        QCOMPARE(verdictOn(unreduced()), Confluence::Confluent);
        QCOMPARE(verdictOn({"a = f(a)", "g(x) = h(x,x)"}), Confluence::Confluent);
        QCOMPARE(verdictOn({"or(true,x) = true", "or(x,true) = true", "a = a"}), Confluence::Confluent);
        QCOMPARE(verdictOn({"f(x,x) = a", "b = b"}), Confluence::Confluent);
        QCOMPARE(verdictOn({"f(x,x) = a", "b = g(b)"}), Confluence::Unknown);
    }

    void aForkIsFoundWithoutCriticalPairs() {
        const ConfluenceReport report = checkConfluence(systemOf({"f(x,x) = n", "f(x,l(x)) = b", "c = l(c)"}));
        QVERIFY(report.pairs.empty());
        QCOMPARE(report.status(), Confluence::NotConfluent);
        QCOMPARE(verdictOn({"a = c", "a = b", "b = d", "b = a"}), Confluence::NotConfluent);
    }

    void aCollapseToOnePointIsSaid() {
        const ConfluenceReport report = checkConfluence(systemOf({"f(x) = x", "f(x) = a"}));
        QCOMPARE(report.status(), Confluence::NotConfluent);
        QVERIFY(report.reason.english().find("every term equal") != std::string::npos);
    }

    void oddRulesAreNeverCalledConfluent() {
        QCOMPARE(verdictOn({"a = f(x)"}), Confluence::Unknown);
        QCOMPARE(verdictOn({"x = a", "f(x) = b", "f(x) = c"}), Confluence::Unknown);
        RuleSystem guarded = systemOf({"f(x) = a", "f(x) = b"});
        guarded.rules[0].conditions = {prefixEquation(guarded.signature, "a = b")};
        QCOMPARE(checkConfluence(guarded).status(), Confluence::Unknown);
    }

    void theGeneralCriterionSkipsMoreThanThePrimeOne() {
        RuleSystem disjoint = systemOf({"h(g(x),f(x)) = h(x,b)", "g(a) = b", "f(a) = c"});
        disjoint.ordering = {OrderKind::Lpo,
                             {{disjoint.signature.find("g").value(), disjoint.signature.find("f").value()}}};
        for (const RuleSystem& system : {disjoint, systemOf({"h(f(a,y)) = g(a,y)", "f(a,b) = b", "f(x,b) = c"})}) {
            QVERIFY(skipsFirstOverSecond(system, Criterion::General));
            QVERIFY(!skipsFirstOverSecond(system, Criterion::Prime));
        }
        QVERIFY(skipsFirstOverSecond(systemOf({"-(+(-(x),y)) = +(-(y),-(-(x)))", "+(x,-(x)) = 0", "-(-(x)) = x"}),
                                     Criterion::Prime));
    }

    void noCriterionHidesAFork() {
        const RuleSystem system = systemOf({"g(f(x,x)) = i(x)", "f(x,a(y)) = j(x)", "f(a(x),y) = j(a(x))"});
        for (const Criterion criterion : triedCriteria) {
            const ConfluenceReport report = checkConfluence(system, {.criterion = criterion});
            QCOMPARE(report.status(), Confluence::NotConfluent);
            QVERIFY(std::ranges::any_of(report.pairs, [](const CheckedPair& pair) {
                return !pair.skipped && pair.joinability == Joinability::Splits;
            }));
        }
    }

    void confluentRulesNeverFork() {
        std::mt19937 random(7);
        for (int round = 0; round < 40; ++round) {
            Rewriter rewriter(randomSystem(random));
            const ConfluenceReport report = checkConfluence(rewriter.system());
            if (report.fork() != nullptr) {
                const auto& [left, right] = report.fork()->normalForms;
                QVERIFY(left != right && rewriter.redexes(left).empty() && rewriter.redexes(right).empty());
            }
            for (int term = 0; term < 20 && report.status() == Confluence::Confluent; ++term) {
                DerivationGraph graph(rewriter, randomTerm(random, rewriter.system().signature, 3, 1));
                graph.explore(rewriter, 40);
                QVERIFY(graph.normalForms().size() <= 1);
            }
        }
    }

    void largeSystemsAreDecidedWithTheIndexes() {
        const Problem problem = symmetricGroup(12);
        RuleSystem system = finalRules(continued(Run(problem, shortLex(problem))));
        system.ordering = {};
        const std::size_t size = system.rules.size();
        system.rules.push_back({prefixEquation(system.signature, "s1(s1(s2(x))) = s2(x)"), {}, RuleId(9999)});
        QCOMPARE(checkConfluence(system).status(), Confluence::Confluent);
        QCOMPARE(std::get<RuleSystem>(irreducibleEquivalent(system)).rules.size(), size);
        system.rules.back().equation = prefixEquation(system.signature, "s1(s1(s2(x))) = s3(x)");
        QCOMPARE(checkConfluence(system).status(), Confluence::NotConfluent);
        QVERIFY(doubtConvergence(system));
    }

    void implicationIsWeakOrStrong() {
        const SystemComparison turned = compared({"a = b"}, {"b = a"});
        QVERIFY(turned.firstImpliesSecond.weak && turned.secondImpliesFirst.weak);
        QVERIFY(!turned.firstImpliesSecond.strong && !turned.secondImpliesFirst.strong);

        SystemComparison more = compared({"f(f(x)) = x"}, {"c = d", "f(x) = x"});
        QVERIFY(more.secondImpliesFirst.strong && !more.secondImpliesFirst.witness);
        QVERIFY(!more.firstImpliesSecond.weak);
        QVERIFY(more.firstImpliesSecond.witness.value().normalForms == prefixEquation(more.signature, "c = d"));
    }

    void comparingNeedsConvergenceAndOneArity() {
        using Kind = ComparisonRefusal::Kind;
        const auto refusalOf = [](const Lines& first, const Lines& second) {
            return std::get<ComparisonRefusal>(compareSystems(systemOf(first), systemOf(second))).kind;
        };
        QCOMPARE(refusalOf({"f(x) = x"}, {"f(x,y) = x"}), Kind::ArityClash);
        QCOMPARE(refusalOf({"a = b", "a = c"}, {"a = b"}), Kind::FirstNotConvergent);
        QCOMPARE(refusalOf({"a = b"}, {"a = f(a)"}), Kind::SecondNotConvergent);
    }

    void theIrreducibleEquivalentIsStronglyEquivalent() {
        Lines rules = unreduced();
        rules.emplace_back("a(a(y)) = b(y)");
        const RuleSystem system = systemOf(rules);
        const auto reduced = std::get<RuleSystem>(irreducibleEquivalent(system));
        QCOMPARE(reduced.rules.size(), 5U);
        Rewriter rewriter(reduced);
        for (const Rule& rule : reduced.rules)
            QVERIFY(rewriter.redexes(rule.equation.lhs).size() == 1 && rewriter.redexes(rule.equation.rhs).empty());
        const auto comparison = std::get<SystemComparison>(compareSystems(system, reduced));
        QVERIFY(comparison.firstImpliesSecond.strong && comparison.secondImpliesFirst.strong);
    }

    void everyCriterionGivesTheSameRules() {
        const Problem problem = groups();
        const auto trialOf = [&](Criterion criterion) {
            return tryCriterion(problem, settingsOf(problem, OrderKind::Lpo, {"-", "+", "0"}), criterion,
                                std::chrono::minutes(1));
        };
        const CriterionTrial plain = trialOf(Criterion::None);
        QCOMPARE(plain.rules.size(), 10U);
        for (const Criterion criterion : triedCriteria) {
            const CriterionTrial trial = trialOf(criterion);
            QCOMPARE(trial.status, Status::Complete);
            QVERIFY(haveSameRules(plain, trial));
            QCOMPARE(trial.statistics.pairsSkipped > 0, criterion != Criterion::None);
        }
    }
};

JOINERY_SUITE(ConfluenceTest)
#include "confluence_test.moc"
#include "support/problems.hpp"
