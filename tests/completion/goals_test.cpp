#include "check/certificate.hpp"
#include "support/problems.hpp"
#include "support/suite.hpp"

#include <QTest>

using namespace joinery;
using namespace joinery::test;

class GoalsTest : public QObject {
    Q_OBJECT

    static Problem commutativeSemigroups(std::string_view goal = {}) {
        return problemOf({"*(*(x,y),z) = *(x,*(y,z))", "*(x,y) = *(y,x)"}, goal);
    }

    /// Also replays the run as if it came from a file.
    static Status settle(const Problem& problem, OrderKind kind = OrderKind::Kbo) {
        const Run blank(
            problem,
            {.ordering = {.kind = kind}, .unorientable = Unorientable::Ordered, .untilGoal = problem.goal.has_value()});
        const Run run = continued(blank, 5000);
        const bool hasProof = run.outcome().status != Status::Proved || proofOf(run).goal;
        return hasProof && replays(blank, *run.logs()[0]) ? run.outcome().status : Status::Running;
    }

private slots:
    void associativityWithCommutativityIsGroundComplete() {
        QCOMPARE(settle(commutativeSemigroups(), OrderKind::Kbo), Status::GroundComplete);
        QCOMPARE(settle(commutativeSemigroups(), OrderKind::Lpo), Status::GroundComplete);
    }

    void inversesDistributeInAbelianGroups() {
        Problem problem = groups("-(+(x,y)) = +(-(x),-(y))");
        QCOMPARE(settle(problem), Status::Disproved);
        problem.axioms.push_back({prefixEquation(problem.signature, "+(x,y) = +(y,x)")});
        QCOMPARE(settle(problem), Status::Proved);
    }

    void twoWayRulesDecideGoalsWithVariables() {
        QCOMPARE(settle(commutativeSemigroups("*(x,*(y,*(z,u))) = *(*(u,y),*(z,x))")), Status::Proved);
        QCOMPARE(settle(commutativeSemigroups("*(x,*(y,x)) = *(y,*(y,x))")), Status::Disproved);
    }

    void aRunThatNeverEndsStillProves() {
        QCOMPARE(settle(problemOf({"b(a(b(x))) = b(a(x))"}, "b(a(a(a(a(b(x)))))) = b(a(a(a(a(x)))))")), Status::Proved);
    }

    /// Every ordering orients these rules alike, so all tries of the search are the same, and one of them must go on.
    void theSearchKeepsUpALongRunAmongCopies() {
        Problem problem = problemOf({"b(a(b(x))) = b(a(x))"}, "x = x");
        Term power = Term::ofVariable(VariableId(0));
        const auto apply = [&](const char* name, const Term& argument) {
            return Term::apply(problem.signature.find(name).value(), std::span(&argument, 1));
        };
        Term longer = apply("b", power);
        for (int count = 0; count < 300; ++count) {
            power = apply("a", power);
            longer = apply("a", longer);
        }
        problem.goal = Goal{{apply("b", longer), apply("b", power)}};
        std::stop_source stop;
        const Solution solution =
            solve(problem, {.unorientable = Unorientable::Ordered, .untilGoal = true}, Recording::Off, stop.get_token(),
                  [&](const Progress& progress) { progress.attempts > 20'000 && stop.request_stop(); });
        QCOMPARE(solution.result.outcome.status, Status::Proved);
    }

    void aVariableOnOneSideOnlyIsHandled() {
        QCOMPARE(settle(problemOf({"g(x) = g(y)"}, "g(a) = g(f(b,b))")), Status::Proved);
        QCOMPARE(settle(problemOf({"g(x) = g(y)"}, "f(g(b),b) = f(g(a),a)")), Status::Disproved);
        QCOMPARE(settle(problemOf({"f(x) = x", "f(x) = a"}, "b = c")), Status::Proved);
    }

    void skolemConstantsStayInTheGoal() {
        const Problem problem = commutativeSemigroups("*(x,y) = *(x,x)");
        const Settings settings = forProving(problem, {.ordering = {.kind = OrderKind::Kbo}});
        const Solution solution = solve(problem, settings, Recording::Full, {});
        QCOMPARE(solution.result.outcome.status, Status::Disproved);
        QVERIFY(solution.run.signature().size() > problem.signature.size());
        QVERIFY(solution.result.system.signature == problem.signature);
        QVERIFY(rulesAt(solution.run, solution.run.size()) == solution.result.system);
    }

    void aSkolemConstantMayBeTheLeast() {
        QCOMPARE(settle(problemOf({"g(h(x)) = h(y)"}, "h(x) = x")), Status::Disproved);
    }

    void aStoppedSearchHasNotFailed() {
        std::stop_source stop;
        const Solution solution =
            solve(problemOf({"f(x,y) = g(y,z)"}), {}, Recording::Off, stop.get_token(),
                  [&](const Progress& progress) { progress.attempts > 3 && stop.request_stop(); });
        QCOMPARE(solution.result.outcome.status, Status::Running);
    }

    void aProofIsCheckedEvenIfNoStepsAreKept() {
        const Problem problem = groups("-(-(x)) = x");
        const VerdictPtr verdict = solve(problem, forProving(problem, {}), Recording::Off, {}).result.verdict;
        QVERIFY(confirmed<certificate::Proved>(verdict) != nullptr && verdict->status() == Status::Proved);
    }

    void provingFallsBackWhereTheOrderingIsNotTotal() {
        const Problem problem = groups("-(-(x)) = x");
        QCOMPARE(forProving(problem, {}).unorientable, Unorientable::Ordered);
        QCOMPARE(forProving(problem, {.ordering = {.kind = OrderKind::Rpo}}).unorientable, Unorientable::Postpone);
        QCOMPARE(forProving(problem, {.unorientable = Unorientable::Fail}).unorientable, Unorientable::Fail);
    }

    void anExistentialGoalIsNeverDisprovedAsIfItWereGround() {
        Problem problem = groups("+(x,a) = b");
        problem.goal.value().existential = true;
        QCOMPARE(settle(problem), Status::Proved);
        problem = problemOf({"f(a) = a"}, "f(x) = b");
        problem.goal.value().existential = true;
        const Solution solution =
            solve(problem, forProving(problem, settingsOf(problem, OrderKind::Lpo)), Recording::Off, {});
        QVERIFY(confirmed<certificate::Refuted>(solution.result.verdict) != nullptr);
    }
};

JOINERY_SUITE(GoalsTest)
#include "goals_test.moc"
