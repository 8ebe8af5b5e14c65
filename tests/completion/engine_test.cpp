#include "check/checker.hpp"
#include "run/replay.hpp"
#include "support/problems.hpp"
#include "support/suite.hpp"

#include <QTest>

using namespace joinery;
using namespace joinery::test;

class EngineTest : public QObject {
    Q_OBJECT

    static Run complete(const Problem& problem, const Settings& settings) { return continued(Run(problem, settings)); }
    static Problem rightGroups() { return problemOf({"+(x,0) = x", "+(x,-(x)) = 0", "+(+(x,y),z) = +(x,+(y,z))"}); }
    static Problem rightDivision() {
        return problemOf({"/(x,x) = e", "/(x,e) = x", "i(/(x,y)) = /(y,x)", "/(/(x,y),z) = /(x,/(z,i(y)))"});
    }
    static Problem vendingMachine() {
        return problemOf({"+(1p,1p) = 2p", "+(1p,+(2p,2p)) = 5p", "+(5p,5p) = 10p", "+(+(x,y),z) = +(x,+(y,z))"});
    }

private slots:
    void groupsNeedNoMoreRulesThanSakaisRuns() {
        for (const auto& [problem, most] : {std::pair{groups(), 16U}, {rightGroups(), 19U}}) {
            const Run run = complete(problem, settingsOf(problem, OrderKind::Lpo, {"-", "+", "0"}));
            QCOMPARE(run.outcome().status, Status::Complete);
            QCOMPARE(ruleSetOf(run).size(), 10U);
            QVERIFY2(run.ruleCount() <= most, qPrintable(QString::number(run.ruleCount())));
        }
    }

    void groupsCompleteWithNothingGiven() {
        for (const OrderKind kind : {OrderKind::Lpo, OrderKind::Kbo, OrderKind::Rpos})
            for (const Problem& problem : {groups(), rightGroups()}) {
                const Run run = complete(problem, settingsOf(problem, kind));
                QCOMPARE(run.outcome().status, Status::Complete);
                QCOMPARE(ruleSetOf(run).size(), 10U);
            }
    }

    void weightsAreInferred() {
        for (const Problem& problem : {rightDivision(), vendingMachine()})
            QCOMPARE(complete(problem, settingsOf(problem, OrderKind::Kbo)).outcome().status, Status::Complete);
    }

    /// The user answers as the paper's final ordering would.
    void thePapersChoicesGiveThePapersRules() {
        const auto rulesAfterAsking = [](const Problem& problem, const Lines& precedence, const Lines& weightless) {
            OrderingSpec paper = settingsOf(problem, OrderKind::Kbo, precedence).ordering;
            for (const SymbolId symbol : problem.signature.symbols())
                paper.weights[symbol] = std::ranges::count(weightless, problem.signature[symbol].name) > 0 ? 0 : 1;
            const auto ordering = makeFixedOrdering(paper, problem.signature);
            Engine engine(Run(problem, {.ordering = {.kind = OrderKind::Kbo}, .ask = true}), Recording::Off);
            for (int turn = 0; turn < 10'000 && engine.outcome().status == Status::Running; ++turn) {
                engine.advance({});
                if (const Question* question = engine.question()) {
                    const bool reversed = ordering->greater(question->equation.rhs, question->equation.lhs);
                    engine.chooseOption(question->options[0].reversed == reversed ? 0 : question->options.size() - 1);
                }
            }
            return engine.outcome().status == Status::Complete ? engine.ruleCount() : 0;
        };
        QCOMPARE(rulesAfterAsking(rightDivision(), {"i", "/", "e"}, {"i", "/"}), 11U);
        QCOMPARE(rulesAfterAsking(vendingMachine(), {"10p", "5p", "2p", "1p", "+"}, {"+"}), 21U);
    }

    void everySelectionAndCriterionGivesTheSameSystem() {
        const Problem lr = problemOf({"+(+(x,y),z) = +(x,+(y,z))", "+(0,x) = x", "+(x,-(x)) = 0"});
        const Problem central =
            problemOf({"+(+(x,x),x) = l(x)", "+(x,+(x,x)) = r(x)", "+(+(x,y),+(y,z)) = y", "+(r(x),y) = +(x,y)"});
        const Problem words = symmetricGroup(8);
        const Problem products = symmetricGroup(6, true);
        for (auto [problem, settings] : {std::pair{groups(), settingsOf(groups(), OrderKind::Lpo, {"-", "+", "0"})},
                                         {lr, settingsOf(lr, OrderKind::Lpo, {"-", "+", "0"})},
                                         {central, settingsOf(central, OrderKind::Lpo, {"+", "l", "r"})},
                                         {words, shortLex(words)},
                                         {products, shortLex(products)}}) {
            const auto expected = ruleSetOf(complete(problem, settings));
            for (const Selection selection : {Selection::Size, Selection::Marked, Selection::Fifo, Selection::Sum})
                for (const Criterion criterion : {Criterion::Auto, Criterion::None, Criterion::Blocked,
                                                  Criterion::Connected, Criterion::Prime, Criterion::General}) {
                    settings.selection = selection;
                    settings.criterion = criterion;
                    const Run run = complete(problem, settings);
                    QCOMPARE(run.outcome().status, Status::Complete);
                    QVERIFY(ruleSetOf(run) == expected);
                }
        }
    }

    void aChoiceThatRunsAwayIsTakenBack() {
        // As written, the first axiom puts * above f, and then f(f(..(x * y))) * z grows for ever.
        const Problem problem = problemOf({"*(f(x),f(y)) = f(*(x,y))", "*(*(x,y),z) = *(x,*(y,z))"});
        const Run straight = continued(Run(problem, {.ordering = {.kind = OrderKind::Lpo}, .backtrack = false}), 60);
        QCOMPARE(straight.outcome().status, Status::Running);
        const Run run = complete(problem, settingsOf(problem, OrderKind::Lpo));
        QCOMPARE(run.outcome().status, Status::Complete);
        QVERIFY(countSteps(run, StepKind::Backtrack) > 0);
        QVERIFY(!run.inForce(run.birth(RuleId(3)), run.size()));
    }

    void anUnorientableEquationWaitsForTheOthers() {
        const Problem problem = problemOf({"f(x,y) = f(y,x)", "f(x,h(h(h(y)))) = f(x,y)", "h(h(h(h(x)))) = h(x)",
                                           "f(h(h(x)),y) = k(k(a))", "h(h(x)) = x"});
        Settings settings = settingsOf(problem, OrderKind::Lpo, {"f", "h", "k", "a"});
        const Run run = complete(problem, settings);
        QCOMPARE(run.outcome().status, Status::Complete);
        QVERIFY(countSteps(run, StepKind::Postpone) > 0);
        settings.unorientable = Unorientable::Fail;
        QCOMPARE(complete(problem, settings).outcome().status, Status::Failed);
    }

    void commutativityFailsEvenWithNewSymbols() {
        const Problem problem = problemOf({"f(x,y) = f(y,x)"});
        const Run run = complete(problem, {.unorientable = Unorientable::NewSymbol});
        QCOMPARE(run.outcome().status, Status::Failed);
        QVERIFY(factOf(run, run.outcome().culprit) == problem.axioms[0].equation);
        QCOMPARE(run.signature().size(), 1U);
    }

    void centralGroupoidsGetNewSymbols() {
        const Problem problem = problemOf({"+(+(x,y),+(y,z)) = y", "+(+(x,+(x,x)),y) = +(x,y)"});
        const Run run = complete(problem, {.unorientable = Unorientable::NewSymbol});
        QCOMPARE(run.outcome().status, Status::Complete);
        QVERIFY(run.signature().size() > 1);
    }

    void theSearchFallsBackOnCombiningSymbols() {
        Problem problem = groups();
        for (const char* axiom :
             {"+(f(x),f(y)) = f(+(x,y))", "+(g(x),g(y)) = g(+(x,y))", "+(f(x),g(y)) = +(g(y),f(x))"})
            problem.axioms.push_back({prefixEquation(problem.signature, axiom)});
        QCOMPARE(solve(problem, {}, Recording::Off, {}).result.system.ordering.kind, OrderKind::Dp);
        // A given precedence rules out dependency pairs.
        const Solution solution = solve(problem, settingsOf(problem, OrderKind::Auto, {"+", "0"}), Recording::Off, {});
        QCOMPARE(solution.result.outcome.status, Status::Complete);
        QCOMPARE(solution.run.settings().unorientable, Unorientable::Combine);
        QCOMPARE(complete(problemOf({"f(x,y) = f(y,x)"}), {.unorientable = Unorientable::Combine}).signature().size(),
                 1U);
    }

    void aCollapseToOnePointIsReported() {
        QCOMPARE(complete(problemOf({"f(x) = x", "f(x) = a"}), {}).outcome().status, Status::Trivial);
    }

    void aWrittenDirectionIsKept() {
        Problem problem = problemOf({"a = f(b)"});
        problem.axioms[0].direction = Direction::Fixed;
        const Run run = complete(problem, {.seed = 1});
        QVERIFY(run.body(run.birth(RuleId(1))) == problem.axioms[0].equation);
        QCOMPARE(complete(problem, settingsOf(problem, OrderKind::Lpo, {"f", "a"})).outcome().status, Status::Failed);
    }

    void aBranchUnderAnotherOrderingReopensRules() {
        const Problem problem = problemOf({"f(x) = g(x)", "h(f(a)) = a"});
        Run run = complete(problem, settingsOf(problem, OrderKind::Lpo, {"f", "g"}));
        const Settings other = settingsOf(problem, OrderKind::Lpo, {"g", "f"});
        run.setSettings(other);
        run = continued(run);
        QCOMPARE(countSteps(run, StepKind::Reopen), 1U);
        QVERIFY(ruleSetOf(run) == ruleSetOf(complete(problem, other)));
    }

    void theSearchRepeatsAndItsWinnerReplays() {
        const Problem problem = problemOf({"*(f(x),f(y)) = f(*(x,y))", "*(*(x,y),z) = *(x,*(y,z))", "f(f(x)) = x"});
        const Solution first = solve(problem, {}, Recording::Full, {});
        QCOMPARE(first.result.outcome.status, Status::Complete);
        QVERIFY(solve(problem, {}, Recording::Off, {}).run.settings() == first.run.settings());
        QVERIFY(*complete(problem, first.run.settings()).logs()[0] == *first.run.logs()[0]);
    }

    void theSearchGivesUpWhereEveryOrderingFails() {
        QCOMPARE(solve(problemOf({"f(x,y) = f(y,x)"}), {}, Recording::Off, {}).result.outcome.status, Status::Failed);
    }

    void aStoppedSearchReturnsWhatItHas() {
        std::stop_source stop;
        const Solution solution =
            solve(problemOf({"b(a(b(x))) = b(a(x))"}), {}, Recording::Off, stop.get_token(),
                  [&](const Progress& progress) { progress.attempts > 3 && stop.request_stop(); });
        QCOMPARE(solution.result.outcome.status, Status::Running);
        QVERIFY(solution.result.system.rules.size() > 1);
    }
};

JOINERY_SUITE(EngineTest)
#include "engine_test.moc"
