#include "exercise/exercises.hpp"
#include "support/problems.hpp"
#include "support/suite.hpp"

#include <QTest>

using namespace joinery;
using namespace joinery::test;

class CompletionMarkingTest : public QObject {
    Q_OBJECT

    static QString markOf(const Exercise& exercise, const Run& run) {
        return QString::fromStdString(summaryOf(markCompletion(exercise, run, {})));
    }

    static Run solved(const char* problem) { return completedByHand(exerciseOf("complete", problem).problem); }

private slots:
    void whatIsLeftIsCounted() {
        const Exercise exercise = shipped("09-completion");
        QCOMPARE(markOf(exercise, Run(exercise.problem, {})), "wrong Equations still to orient or delete: 2.");
        Run run = openedRun(exercise.problem);
        QCOMPARE(markOf(exercise, run), "wrong Equations still to orient or delete: 2.");
        settleEquations(run);
        QCOMPARE(markOf(exercise, run), "wrong Critical pairs that do not join yet: 1.");
        QVERIFY(tryMove(run, Inference::Deduce, run.birth(RuleId(1))));
        QCOMPARE(markOf(exercise, run), "wrong Equations still to orient or delete: 1.");
        QVERIFY(tryMove(run, Inference::Orient, run.stateAt(run.size()).equations[0], true));
        QCOMPARE(markOf(exercise, run), "right That is right.");
    }

    void everyOverlapCanBeRequired() {
        Exercise exercise = shipped("10-every-overlap");
        const Run whole = completedByHand(exercise.problem);
        QCOMPARE(markOf(exercise, whole), "right That is right.");
        QCOMPARE(whole.stateAt(whole.size()).rules.size(), 5U);
        std::size_t lastDeduce = whole.size() - 1;
        while (whole[StepId(lastDeduce)].kind != StepKind::Deduce)
            --lastDeduce;
        Run hasty = whole.prefix(lastDeduce);
        settleEquations(hasty);
        QCOMPARE(markOf(exercise, hasty), "wrong Overlaps still to deduce: 1.");
        exercise.needsEveryOverlap = false;
        QCOMPARE(markOf(exercise, hasty), "right That is right.");
    }

    void theRunMustBeAboutTheExercise() {
        const Exercise exercise = shipped("09-completion");
        QVERIFY(markOf(exercise, solved("symbols b a ;; f(g(y)) = y ;; g(a) = b ;; precedence f > g > a > b"))
                    .startsWith("right"));
        QVERIFY(markOf(exercise, solved("f(g(x)) = x")).contains("does not start from"));
        QVERIFY(markOf(exercise, solved("f(g(x)) = x ;; g(b) = a")).contains("does not start from"));
        QVERIFY(markOf(exercise, solved("f(g(x)) = x ;; g(a) = b ;; precedence b > g, b > a")).contains("ordering"));
        QVERIFY(markOf(exercise, solved("f(g(x)) = x ;; g(a) = b ;; order kbo")).contains("ordering"));
    }

    void aGivenRuleKeepsItsDirection() {
        for (const char* problem : {"f(x) -> g(x)", "f(x) = g(x)"}) {
            const Exercise exercise = exerciseOf("complete", problem);
            Run run = openedRun(exercise.problem);
            Run free = openedRun(exerciseOf("complete", "f(x) = g(x)").problem);
            QVERIFY(tryMove(free, Inference::Orient, free.stateAt(free.size()).equations[0], true));
            run.append(free.logs().back());
            QCOMPARE(markOf(exercise, run).contains("turned round"), QString(problem).contains("->"));
        }
    }

    void groundCompleteIsNotComplete() {
        const Exercise exercise = exerciseOf("complete", "x * y = y * x");
        const Run run = continued(Run(exercise.problem, {.unorientable = Unorientable::Ordered}));
        QCOMPARE(markOf(exercise, run), "wrong Equations still to orient or delete: 1.");
    }
};

JOINERY_SUITE(CompletionMarkingTest)
#include "completion_marking_test.moc"
