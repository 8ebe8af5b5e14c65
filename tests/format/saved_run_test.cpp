#include "format/archive/archive.hpp"
#include "format/outcomes.hpp"
#include "format/write.hpp"
#include "support/problems.hpp"
#include "support/suite.hpp"

#include <QTest>
#include <rapidcheck.h>

using namespace joinery;
using namespace joinery::test;

class SavedRunTest : public QObject {
    Q_OBJECT

    static Run groupRun() { return continued(Run(groups(), {.ordering = {.kind = OrderKind::Lpo}})); }

    static QString errorOf(std::string_view bytes) {
        const Read<SavedRun> read = decodeRun(bytes);
        const auto* error = std::get_if<ReadError>(&read);
        return error ? QString::fromStdString(error->message.english()) : QString();
    }

    static bool isSame(const SavedBranch& first, const SavedBranch& second) {
        const auto fields = [](const SavedBranch& it) {
            return std::tie(it.name, it.parent, it.fork, it.cursor, it.notes, it.text, it.run.problem(),
                            it.run.settings(), it.run.signature());
        };
        const auto log = [](const auto& pointer) -> const Log& { return *pointer; };
        return fields(first) == fields(second) && std::ranges::equal(first.run.logs(), second.run.logs(), {}, log, log);
    }

    static SavedRun randomSavedRun(std::mt19937& random) {
        const Settings settings{.ordering = {.kind = random() % 2 == 0 ? OrderKind::Lpo : OrderKind::Kbo},
                                .criterion = Criterion(random() % 6),
                                .unorientable = Unorientable(random() % 5)};
        SavedRun saved{.text = "now", .breakpoints = {{Breakpoint::Kind::Pattern, 3, "f(x)", false}}};
        const Problem problem = randomProblem(random);
        saved.branches.push_back(
            {.name = "first", .run = continued(Run(problem, settings), 12), .text = writeEqs(problem)});
        for (std::size_t number = 1; number < 3; ++number) {
            const std::size_t parent = random() % number;
            const std::size_t fork = random() % (saved.branches[parent].run.size() + 1);
            Run run = saved.branches[parent].run.prefix(fork);
            run.setSettings(
                {.ordering = settings.ordering, .selection = Selection::Fifo, .unorientable = settings.unorientable});
            saved.branches.push_back(
                {"ü", continued(run, 6), parent, fork, fork, {{StepId(0), "<b>"}}, "# then\n" + writeEqs(problem)});
        }
        saved.current = random() % 3;
        return saved;
    }

    static syntax::StoredRun storedOf(const Run& run) {
        return syntax::readRecords(syntax::packRun({.branches = {{"", run}}}));
    }

    static QString objectionTo(const std::string& content) {
        try {
            syntax::unpackRun(content, 2, {});
        } catch (const syntax::Damaged& damage) {
            return damage.why.empty() ? "damaged" : QString::fromStdString(damage.why.english());
        }
        return {};
    }

private slots:
    void savingAndOpeningLosesNothing() {
        QVERIFY(rc::check([](unsigned seed) {
            std::mt19937 random(seed);
            const SavedRun saved = randomSavedRun(random);
            const std::string bytes = encodeRun(saved);
            RC_ASSERT(errorOf(bytes).toStdString() == "");
            const SavedRun opened = std::get<SavedRun>(decodeRun(bytes));
            RC_ASSERT(opened.text == saved.text && opened.current == saved.current);
            RC_ASSERT(opened.breakpoints == saved.breakpoints);
            RC_ASSERT(std::ranges::equal(opened.branches, saved.branches, isSame));
        }));
    }

    void sharedStepsAreStoredOnce() {
        SavedRun saved{.text = writeEqs(groups()), .branches = {{"whole", groupRun()}}};
        const std::size_t alone = syntax::packRun(saved).size();
        saved.branches.push_back({"cut", saved.branches[0].run.prefix(saved.branches[0].run.size() - 1), 0});
        QVERIFY(syntax::packRun(saved).size() < alone + 100);
    }

    void damageIsNoticed() {
        const std::string bytes = encodeRun({.branches = {{"", groupRun()}}});
        for (std::size_t at = 0; at < bytes.size(); ++at) {
            std::string flipped = bytes;
            flipped[at] ^= 1;
            QVERIFY(!errorOf(flipped).isEmpty() && !errorOf(bytes.substr(0, at)).isEmpty());
        }
        QVERIFY(errorOf(bytes.substr(0, 100)).contains("damaged"));
        std::string newer = bytes;
        newer[12] = 3;
        QVERIFY(errorOf(newer).contains("newer Joinery"));
    }

    void aFalseClaimIsRefused() {
        Run run = groupRun().prefix(12);
        run.append(Log{.outcome = {Status::Complete}});
        QVERIFY(errorOf(encodeRun({.branches = {{"", run}}})).contains("does not follow"));
    }

    void anAxiomCannotHaveASkolemConstant() {
        const Problem problem = problemOf({"f(a) = a"}, "f(x) = x");
        Run run = continued(Run(problem, {.untilGoal = true}), 2);
        run.append(Log{.steps = {{.kind = StepKind::Prove, .rewriteCount = 1, .rules = 1}},
                       .rewrites = {{run.birth(RuleId(1)), 0, Side::Left, false}},
                       .bodies = {problem.axioms[0].equation},
                       .outcome = {Status::Proved}});
        syntax::StoredRun stored = storedOf(run);
        QVERIFY(objectionTo(syntax::writeRecords(stored)).contains("not a valid derivation"));
        stored.branches[0].problem.value().symbols.back().origin = SymbolOrigin::Skolem;
        QCOMPARE(objectionTo(syntax::writeRecords(stored)), "damaged");
    }

    void aFalseCollapseIsRefused() {
        Run run = continued(Run(groups(), {}), 1);
        run.append(Log{.outcome = {Status::Trivial, run.stateAt(run.size()).equations[0]}});
        QVERIFY(objectionTo(syntax::writeRecords(storedOf(run))).contains("does not follow"));
    }

    void theTextMustStateTheProblem() {
        syntax::StoredRun stored = storedOf(groupRun());
        stored.branches[0].text = "0 + y = y\n-y + y = 0 # renamed\n(x + y) + z = x + (y + z)";
        QCOMPARE(objectionTo(syntax::writeRecords(stored)), "");
        stored.branches[0].text = "0 + x = x\nx + -x = 0\n(x + y) + z = x + (y + z)";
        QVERIFY(objectionTo(syntax::writeRecords(stored)).contains("is not the problem"));
        stored.branches[0].text = writeEqs(groups()) + "goal 0 = -0\n";
        QVERIFY(objectionTo(syntax::writeRecords(stored)).contains("is not the problem"));
        stored.branches[0].goalApart = true;
        QCOMPARE(objectionTo(syntax::writeRecords(stored)), "");
    }

    void unknownFieldsAreSkippedUnlessEssential() {
        const std::string content = syntax::writeRecords(storedOf(groupRun()));
        // The number 1 under the tags 999 and 1000.
        QCOMPARE(objectionTo(content + "\xB8\x3E\x01"), "");
        QVERIFY(objectionTo(content + "\xC0\x3E\x01").contains("newer Joinery"));
    }

    void version1KeepsItsLeastConstants() {
        const Run run = std::get<SavedRun>(openRun(fixture("least-constant-1.joinery"))).branches[0].run;
        QCOMPARE(run.outcome().status, Status::Disproved);
        QVERIFY(run.verdict() != nullptr);
    }

    void aVersion1TextThatReadsDifferentlyNowIsRestated() {
        const SavedRun saved = std::get<SavedRun>(openRun(fixture("labels-1.joinery")));
        QVERIFY(saved.text.find("\n# 1. f(x) = x") != std::string::npos);
        QVERIFY(problemIn(saved.text).axioms == saved.branches[0].run.problem().axioms);
    }

    void workIsKeptEvenWithoutSteps() {
        for (const SavedWork& work : {SavedWork(), SavedWork{"title: T", {"", "x ↦ a"}, "x", 2, true}}) {
            const SavedRun opened =
                std::get<SavedRun>(decodeRun(encodeRun({.branches = {{}}, .work = work, .byHand = true})));
            QVERIFY(opened.work == work && opened.byHand);
            QCOMPARE(opened.branches.at(0).run.size(), 0U);
        }
    }

    void savedWorkStillOpens() {
        const SavedRun saved = std::get<SavedRun>(openRun(fixture("work-2.joinery")));
        QVERIFY((saved.work == SavedWork{"title: T\ntask: unify f(x) = f(a)\n", {"none", "x -> a"}, "x ->", 1, true}));
        QVERIFY(saved.byHand);
    }

    void aRunModuloAcStillOpens() {
        const SavedRun saved = std::get<SavedRun>(openRun(fixture("rings-2.joinery")));
        const Run& run = saved.branches.at(0).run;
        QCOMPARE(run.outcome().status, Status::Complete);
        QCOMPARE(run.theory().symbols().size(), 2U);
        QCOMPARE(run.stateAt(run.size()).rules.size(), 9U);
    }

    void levelsNamesAndModelsStillOpen() {
        const Run named = std::get<SavedRun>(openRun(fixture("levels-2.joinery"))).branches.at(0).run;
        QCOMPARE(named.outcome().status, Status::Disproved);
        QCOMPARE(named.settings().names.size(), 1U);
        QCOMPARE(named.orderingAt(named.size()).levels.size(), 3U);
        const Run refuted = std::get<SavedRun>(openRun(fixture("model-2.joinery"))).branches.at(0).run;
        QCOMPARE(refuted.outcome().status, Status::Disproved);
        QCOMPARE(refuted.logs().back()->model.value().size, 2U);
        const Run byPairs = std::get<SavedRun>(openRun(fixture("pairs-2.joinery"))).branches.at(0).run;
        QCOMPARE(byPairs.outcome().status, Status::Complete);
        QCOMPARE(byPairs.orderingAt(byPairs.size()).kind, OrderKind::Dp);
    }

    void everyVersionStillOpens_data() {
        QTest::addColumn<QString>("name");
        QTest::newRow("1") << "groups-1.joinery";
        QTest::newRow("2") << "groups-2.joinery";
    }

    void everyVersionStillOpens() {
        QFETCH(const QString, name);
        const SavedRun saved = std::get<SavedRun>(openRun(fixture(qPrintable(name))));
        QCOMPARE(saved.branches.size(), 2U);
        QVERIFY(!saved.work && !saved.byHand);
        const Run& run = saved.branches[0].run;
        QCOMPARE(run.outcome().status, Status::Complete);
        QCOMPARE(run.stateAt(run.size()).rules.size(), 10U);
        QVERIFY(run.problem() == problemIn(saved.text));
        QCOMPARE(saved.branches[1].run.settings().criterion, Criterion::Prime);
        QCOMPARE(saved.branches[1].run.outcome().status, Status::Complete);
        QCOMPARE(saved.branches[1].notes.at(StepId(5)), "Why this way round?");
        QVERIFY((saved.breakpoints == std::vector<Breakpoint>{{Breakpoint::Kind::Rule, 6}}));
    }
};

JOINERY_SUITE(SavedRunTest)
#include "saved_run_test.moc"
