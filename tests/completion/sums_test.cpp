#include "ac/flat.hpp"
#include "check/checker.hpp"
#include "check/rewriter.hpp"
#include "support/problems.hpp"
#include "support/suite.hpp"

#include <QTest>
#include <rapidcheck.h>

using namespace joinery;
using namespace joinery::test;

class SumsTest : public QObject {
    Q_OBJECT

    /// Random equations in which f is AC.
    static Problem randomSums(std::mt19937& random) {
        Problem problem = randomProblem(random);
        problem.signature.setAc(problem.signature.find("f").value(), Ac::Declared);
        return problem;
    }

    static Run bounded(Run run) {
        Engine engine(run, Recording::Full);
        engine.advanceTo(300'000, {});
        run.append(engine.takeLog());
        return run;
    }

private slots:
    void everyRunReplaysAndACompleteOneHasOneNormalFormForEachTerm() {
        std::size_t complete = 0;
        QVERIFY(rc::check([&](unsigned seed) {
            std::mt19937 random(seed);
            const Problem problem = randomSums(random);
            const Settings settings{.ordering = {.kind = random() % 2 == 0 ? OrderKind::Lpo : OrderKind::Kbo}};
            const Run run = bounded({problem, settings});
            RC_ASSERT(replays({problem, settings}, *run.logs()[0]));
            if (run.outcome().status != Status::Complete)
                return;
            ++complete;
            const RuleSystem system = rulesAt(run, run.size());
            Rewriter rewriter(system);
            const auto normalForm = [&](const Term& term) { return rewriter.normalForm(flat(run.theory(), term)); };
            for (const Axiom& axiom : problem.axioms) {
                Substitution values;
                for (std::uint32_t variable = 0; variable < 3; ++variable)
                    values.bind(VariableId(variable), randomTerm(random, problem.signature, 2, 2));
                const Term rest = randomTerm(random, problem.signature, 2, 2);
                const auto inSum = [&](const Term& side) {
                    return Term::apply(problem.signature.find("f").value(), std::array{values.apply(side), rest});
                };
                RC_ASSERT(normalForm(inSum(axiom.equation.lhs)) == normalForm(inSum(axiom.equation.rhs)));
            }
        }));
        QVERIFY(complete >= 10);
    }

    void aRunThatIsCutAnywhereGoesOnToTheSameRules() {
        Problem problem = problemOf({"+(x,0) = x", "+(x,-(x)) = 0"});
        problem.signature.setAc(problem.signature.find("+").value(), Ac::Declared);
        const Run blank(problem, settingsOf(problem, OrderKind::Lpo, {"-", "+", "0"}));
        const auto expected = ruleSetOf(continued(blank));
        QCOMPARE(expected.size(), 5U);
        for (std::size_t advances = 1; advances < 60; advances += 3) {
            const Run run = continued(continued(blank, advances));
            QCOMPARE(run.outcome().status, Status::Complete);
            QCOMPARE(ruleSetOf(run), expected);
        }
    }

    void theCheckerSeesOverlapsOfExtensions() {
        Problem problem = problemOf({"+(a,b) = d", "+(b,c) = e"});
        const auto isConfirmed = [&] {
            RuleSystem system = rulesAsWritten(problem);
            const OrderingSpec ordering = settingsOf(problem, OrderKind::Lpo, {"+", "a", "b", "c", "d", "e"}).ordering;
            return check(certificate::Convergent{{system.signature, system.rules, ordering}}, {}).verdict != nullptr;
        };
        QVERIFY(isConfirmed());
        problem.signature.setAc(problem.signature.find("+").value(), Ac::Declared);
        QVERIFY(!isConfirmed());
    }
};

JOINERY_SUITE(SumsTest)
#include "sums_test.moc"
