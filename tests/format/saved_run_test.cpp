#include "format/archive.hpp"
#include "format/outcomes.hpp"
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
                                .unorientable = Unorientable(random() % 4)};
        SavedRun saved{.text = "now", .breakpoints = {{Breakpoint::Kind::Pattern, 3, "f(x)", false}}};
        saved.branches.push_back({"first", continued(Run(randomProblem(random), settings), 12)});
        for (std::size_t number = 1; number < 3; ++number) {
            const std::size_t parent = random() % number;
            const std::size_t fork = random() % (saved.branches[parent].run.size() + 1);
            Run run = saved.branches[parent].run.prefix(fork);
            run.setSettings(
                {.ordering = settings.ordering, .selection = Selection::Fifo, .unorientable = settings.unorientable});
            saved.branches.push_back({"ü", continued(run, 6), parent, fork, fork, {{StepId(0), "<b>"}}, "then"});
        }
        saved.current = random() % 3;
        return saved;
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
        SavedRun saved{.branches = {{"whole", groupRun()}}};
        const std::size_t alone = syntax::packRun(saved).size();
        saved.branches.push_back({"cut", saved.branches[0].run.prefix(saved.branches[0].run.size() - 1), 0});
        QVERIFY(syntax::packRun(saved).size() < alone + 50);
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
        newer[12] = 2;
        QVERIFY(errorOf(newer).contains("newer Joinery"));
    }

    void aFalseClaimIsRefused() {
        Run run = groupRun().prefix(12);
        run.append(Log{.outcome = {Status::Complete}});
        QVERIFY(errorOf(encodeRun({.branches = {{"", run}}})).contains("does not follow"));
    }

    void version1StillOpens() {
        const SavedRun saved = std::get<SavedRun>(openRun(fixture("groups-1.joinery")));
        QCOMPARE(saved.branches.size(), 2U);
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
