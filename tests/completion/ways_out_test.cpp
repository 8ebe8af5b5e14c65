#include "analysis/divergence.hpp"
#include "analysis/ways_out.hpp"
#include "check/checker.hpp"
#include "check/proofs.hpp"
#include "completion/naming.hpp"
#include "format/read.hpp"
#include "format/saved_run.hpp"
#include "format/write.hpp"
#include "run/replay.hpp"
#include "support/problems.hpp"
#include "support/suite.hpp"
#include "term/print.hpp"

#include <QTest>

using namespace joinery;
using namespace joinery::test;

class WaysOutTest : public QObject {
    Q_OBJECT

    static Problem typed(const std::string& text) { return std::get<Reading>(readProblem(text)).problem; }
    static Run startOf(const Problem& problem) { return {problem, problem.settings}; }
    static std::size_t rulesOf(const Run& run) { return run.stateAt(run.size()).rules.size(); }

    static Run withRules(const std::string& text, std::size_t rules) {
        Run run = startOf(typed(text));
        Engine engine(run, Recording::Proof);
        while (engine.outcome().status == Status::Running && engine.ruleCount() < rules)
            engine.advance({});
        run.append(engine.takeLog());
        return run;
    }

    /// It survives a saved file, and each of its rules has a proof that the checker accepts.
    static bool isSound(const Run& run) {
        const std::string text = writeEqs(run.problem());
        const Read<SavedRun> read = decodeRun(encodeRun({.text = text, .branches = {{.run = run, .text = text}}}));
        const auto* saved = std::get_if<SavedRun>(&read);
        Proof proof = proofOf(run);
        const Term variable = Term::ofVariable({});
        proof.goal = Chain{{variable}, {}};
        return saved != nullptr && saved->branches[0].run.settings() == run.settings() &&
               saved->branches[0].run.outcome() == run.outcome() &&
               isSoundProof({run.signature(), run.axioms(), Goal{{variable, variable}}, proof}, {});
    }

private slots:
    void theSearchNamesAWordOfTheBraidMonoid() {
        const Solution solution = solve(typed("monoid <a, b | aba = bab>"), {}, Recording::Full, {});
        QCOMPARE(solution.result.outcome.status, Status::Complete);
        QCOMPARE(solution.result.signature[SymbolId(2)].name, "c");
        QVERIFY(isSound(solution.run));
    }

    void aNamedRunGoesOnFromEveryStep() {
        const Run run = continued(startOf(typed("monoid <a, b | aba = bab>\norder kbo\nname-terms ab")));
        QCOMPARE(run.outcome().status, Status::Complete);
        for (std::size_t cursor = 0; cursor < run.size(); ++cursor) {
            const Run resumed = continued(run.prefix(cursor));
            QCOMPARE(resumed.outcome().status, Status::Complete);
            QCOMPARE(countSteps(resumed, StepKind::Define), 1U);
            QVERIFY(isSound(resumed));
        }
    }

    void namesAndLevelsAreWrittenAndReadBack() {
        for (const char* text : {"f(g(x), y) = g(f(y, x))\nname-terms f(g(y), x), g(g(x))",
                                 "group <a, b | ba = abb>\nwreath-levels a = 2\nname-terms aB, b^2"}) {
            const Problem problem = typed(text);
            QCOMPARE(problem.settings.names.size(), 2U);
            QVERIFY(typed(writeEqs(problem)).settings == problem.settings);
        }
        QVERIFY(std::holds_alternative<ReadError>(readProblem("f(x) = x\nname-terms h(x)")));
    }

    void theHeisenbergGroupHasEighteenRules() {
        for (const std::string ordering : {"order wreath", "wreath-levels a = 3, b = 2, c = 1"}) {
            const Run run = continued(startOf(typed("group <a, b, c | ca -> ac, cb -> bc, ba -> abc>\n" + ordering)));
            QCOMPARE(run.outcome().status, Status::Complete);
            QCOMPARE(rulesOf(run), 18U);
            QVERIFY(isSound(run));
            QCOMPARE(rulesOf(continued(run.prefix(run.size() / 2))), 18U);
        }
    }

    void postponedEquationsOverlapBeforeARunFails() {
        for (const std::string order : {"lpo", "rpo", "kbo"}) {
            const Run run = continued(startOf(typed("g(x) = g(c)\ng(d) = d\norder " + order)));
            QCOMPARE(run.outcome().status, Status::Complete);
            QVERIFY(isSound(run));
            for (const StepId id : run.landmarks())
                QCOMPARE(isOnlyOverlapped(run, id), run[id].kind == StepKind::Keep || run[id].kind == StepKind::Reopen);
            for (std::size_t cursor = 0; cursor < run.size(); ++cursor)
                QCOMPARE(continued(run.prefix(cursor)).outcome().status, Status::Complete);
        }
    }

    void postponedEquationsOverlapModuloAc() {
        for (const std::string axioms :
             {"g(x) = g(c)\ng(d) = d", "g(x) + a = g(y) + b\ng(d) = 0", "g(x) + a = g(c) + a\ng(d) = d"}) {
            const Run run = continued(startOf(typed("ac +\nx + 0 = x\norder lpo\n" + axioms)));
            QVERIFY(countSteps(run, StepKind::Keep) > 0);
            QCOMPARE(run.outcome().status, Status::Complete);
            QVERIFY(isSound(run));
            for (std::size_t cursor = 0; cursor < run.size(); ++cursor)
                QCOMPARE(continued(run.prefix(cursor)).outcome().status, Status::Complete);
        }
    }

    void theGrowingPartOfAFamilyIsNamedFirst() {
        const auto firstName = [](const std::string& text) {
            const Run run = withRules(text, 10);
            return toText(run.signature(), termsWorthNaming(run.problem(), rulesAt(run, run.size()).equations()).at(0));
        };
        QCOMPARE(firstName("monoid <a, b | aba = bab>\norder shortlex"), "ab");
        QCOMPARE(firstName("f(p(q(r(s(f(x)))))) -> f(p(q(r(s(x)))))\norder lpo"), "p(q(r(s(x))))");
    }

    void overlapsOfRandomEquationsAreSound() {
        std::mt19937 random(9);
        int overlapped = 0;
        for (int round = 0; round < 300; ++round) {
            Problem problem = randomProblem(random);
            problem.axioms.push_back(
                {{randomTerm(random, problem.signature, 2, 3), randomTerm(random, problem.signature, 2, 3)}});
            const Run start(problem, {.ordering = {.kind = OrderKind::Lpo}, .backtrack = false});
            const Run run = continued(start, 80);
            overlapped += countSteps(run, StepKind::Keep) > 0 ? 1 : 0;
            QVERIFY(replays(start, *run.logs().back()));
        }
        QVERIFY(overlapped > 3);
    }

    void theSearchEndsWhereNoSystemCanExist() {
        const Solution solution = solve(typed("x * y = y * x\nf(g(f(x))) = g(f(g(x)))"), {}, Recording::Off, {});
        QVERIFY(solution.impossible);
        QCOMPARE(solution.result.outcome.status, Status::Failed);
        QCOMPARE(solve(typed("ac +\nx + 0 = x\nx * y = y * x"), {}, Recording::Off, {}).result.outcome.status,
                 Status::Failed);
        // Here the product depends on neither argument, so the permutation does no harm.
        const Solution constant = solve(typed("x * y = y * x\nx * y = x * c\nc * c = c"), {}, Recording::Off, {});
        QCOMPARE(constant.result.outcome.status, Status::Complete);
    }

    void aSearchSaysWhatItIsStuckOn() {
        const std::stop_source stop;
        Message stuckOn;
        solve(typed("(x * y) * z = x * (y * z)\nx * x = x"), {}, Recording::Off, stop.get_token(),
              [&](const Progress& progress) {
                  if (stuckOn = progress.stuckOn; !stuckOn.empty())
                      stop.request_stop();
              });
        QVERIFY(stuckOn.english().starts_with("The "));
    }

    void theWaysOutOfADivergingRunKeepTheirPromise() {
        const Run run = withRules("monoid <a, b | aba = bab>\norder shortlex", 12);
        const std::vector<WayOut> ways = waysOut(run, {});
        QVERIFY(!ways.empty() && ways[0].kind == WayOut::Kind::Name && ways[0].forecast.succeeds());
        QCOMPARE(rulesOf(continued(Run(run.problem(), ways[0].settings))), ways[0].forecast.rules);
        const WayOut levels =
            waysOut(withRules("group <a, b, c | ca = ac, cb = bc, ba = abc>\norder shortlex", 60), {}).at(0);
        QVERIFY(levels.settings.ordering.kind == OrderKind::Wreath && levels.forecast.succeeds());
    }

    void growthWithoutAPatternIsRecognised() {
        const std::optional<Divergence> found =
            findDivergence(withRules("group <a, b | Bab = aa>\norder shortlex", 200));
        QVERIFY(found && !found->regular);
        QVERIFY(findDivergence(withRules("(x * y) * z = x * (y * z)\nx * x = x\nno-backtrack", 150)));
        QVERIFY(!findDivergence(withRules("group <a, b | a^2, b^3, (ab)^7, (abaB)^4>\norder shortlex", 35)));
    }
};

JOINERY_SUITE(WaysOutTest)
#include "ways_out_test.moc"
