#include "format/read.hpp"
#include "models/fact_model.hpp"
#include "models/step_model.hpp"
#include "models/step_search.hpp"
#include "session/archive.hpp"
#include "session/player.hpp"
#include "session/run_index.hpp"
#include "session/session.hpp"
#include "support/suite.hpp"

#include <QAbstractItemModelTester>
#include <QSignalSpy>
#include <QTest>

#include <random>

using namespace joinery;
using namespace joinery::ui;

class SessionTest : public QObject {
    Q_OBJECT

    static constexpr const char* groups = "e * x = x\ni(x) * x = e\n(x * y) * z = x * (y * z)\n";
    static constexpr const char* endless = "f(g(f(x))) -> f(g(x))\n";
    /// Either direction of the first equation is possible, and one of them leads nowhere.
    static constexpr const char* retreating = "f(x) = g(x)\nh(f(x), y) = h(y, f(x))\n";

    static bool settle(const Session& session) {
        return QTest::qWaitFor([&] { return !session.player().isPlaying(); }, 60'000);
    }

    static bool finish(Session& session, const char* text) {
        session.open(text);
        session.player().finish();
        return settle(session);
    }

    static std::vector<std::size_t> stops(Session& session, bool backwards) {
        std::vector<std::size_t> cursors;
        const QSignalSpy hits(&session.player(), &Player::breakpointHit);
        for (;;) {
            backwards ? session.player().backward(Stride::Breakpoint) : session.player().forward(Stride::Breakpoint);
            if (!settle(session) || std::size_t(hits.size()) == cursors.size())
                return cursors;
            cursors.push_back(session.runs().cursor());
        }
    }

private slots:
    void longStringsAreShownAsWords() {
        Session session;
        session.open(endless);
        QVERIFY(!session.runs().run().signature().showsWords());
        const char* text = "(VAR x) (RULES a(b(b(b(b(b(b(b(b(x))))))))) -> x)";
        QVERIFY(finish(session, text));
        QVERIFY(session.runs().run().signature().showsWords());

        // As the command line saves it.
        SavedRun saved = Archive::of(session);
        Run& kept = saved.branches[0].run;
        kept = Run(std::get<Reading>(readProblem(text)).problem, kept.settings());
        for (const auto& log : session.runs().run().logs())
            kept.append(log);
        const std::size_t steps = kept.size();
        Archive::restore(session, std::move(saved), {}, {});
        QVERIFY(session.runs().run().signature().showsWords() && !session.setup().isOutOfDate());
        QCOMPARE(session.runs().run().size(), steps);
    }

    void steppingMakesTheSameRunAsRunning() {
        Session whole;
        QVERIFY(finish(whole, groups));
        QCOMPARE(whole.runs().run().outcome().status, Status::Complete);
        Session stepped;
        stepped.open(groups);
        for (std::size_t cursor = 1; cursor <= whole.runs().run().size(); ++cursor) {
            stepped.player().forward(Stride::Inference);
            QVERIFY(settle(stepped));
            QCOMPARE(stepped.runs().cursor(), cursor);
            QCOMPARE(stepped.runs().reached(), cursor);
            QVERIFY(stepped.runs().state() == whole.runs().run().stateAt(cursor));
        }
    }

    void breakpointsStopAtTheSameStepsLiveAndBackwards_data() {
        QTest::addColumn<int>("kind");
        QTest::addColumn<int>("number");
        QTest::addColumn<QString>("pattern");
        using enum Breakpoint::Kind;
        QTest::newRow("deletion") << int(Deletion) << 0 << "";
        QTest::newRow("rule") << int(Rule) << 5 << "";
        QTest::newRow("term") << int(Pattern) << 0 << "i(i(x))";
        QTest::newRow("whole rule") << int(Pattern) << 0 << "x * y -> e";
        QTest::newRow("ordering") << int(OrderingChange) << 0 << "";
        QTest::newRow("count") << int(RuleCount) << 7 << "";
        QTest::newRow("size") << int(TermSize) << 6 << "";
    }

    void breakpointsStopAtTheSameStepsLiveAndBackwards() {
        QFETCH(int, kind);
        QFETCH(int, number);
        QFETCH(QString, pattern);
        Session session;
        session.open(groups);
        session.player().addBreakpoint({Breakpoint::Kind(kind), std::uint32_t(number), pattern.toStdString()});
        std::vector<std::size_t> live = stops(session, false);
        QVERIFY(!live.empty());
        QCOMPARE(session.runs().run().outcome().status, Status::Complete);
        std::ranges::reverse(live);
        QCOMPARE(stops(session, true), live);
        QCOMPARE(session.runs().cursor(), 0U);
    }

    void anUnorientableEquationStopsTheRun() {
        Session session;
        session.open("x + y = y + x");
        session.player().addBreakpoint({Breakpoint::Kind::Unorientable});
        QCOMPARE(stops(session, false).size(), 1U);
        QCOMPARE(session.runs().run().outcome().status, Status::Failed);
    }

    void anEditKeepsTheRun() {
        Session session;
        QVERIFY(finish(session, groups));
        const std::size_t steps = session.runs().run().size();
        session.document().setText(QString("# a comment\n") + groups);
        QVERIFY(!session.setup().isOutOfDate());
        session.document().setText(QString(groups) + "x * x = e\n");
        QVERIFY(session.setup().isOutOfDate() && session.document().isModified());
        QCOMPARE(session.runs().run().size(), steps);
        session.player().play();
        QCOMPARE(session.runs().branches().size(), 2U);
        QCOMPARE(session.runs().branches()[0].run.size(), steps);
        QVERIFY(!session.setup().isOutOfDate());
    }

    void settingsFollowTheirSymbolsThroughEdits() {
        Session session;
        session.open("f(x) = g(x)");
        const auto pair = [&] {
            const Signature& signature = session.document().problem()->signature;
            return std::vector{PrecedencePair{*signature.find("g"), *signature.find("f")}};
        };
        session.setup().setSettings({.ordering = {.kind = OrderKind::Lpo, .precedence = pair()}});
        session.document().setText("h(a) = (");
        session.document().setText("h(a) = a\ng(x) = f(x)");
        QVERIFY(session.setup().settings().ordering.precedence == pair());
        session.document().setText("h(a) = a");
        QVERIFY(session.setup().settings().ordering.precedence.empty());
    }

    void aStoppedRunGoesOn() {
        Session session;
        session.open(endless);
        session.player().finish();
        QTRY_VERIFY(session.runs().state().rules.size() > 5);
        session.player().stop();
        QVERIFY(!session.player().isPlaying() && !session.player().hasEngine());
        const std::size_t steps = session.runs().run().size();
        QTRY_VERIFY(session.player().findChildren<Worker*>().isEmpty());
        QCOMPARE(session.runs().run().size(), steps);
        session.player().forward(Stride::NewRule);
        QVERIFY(settle(session));
        QCOMPARE(session.runs().run()[session.runs().currentStep()].kind, StepKind::Orient);
    }

    void theMemoryLimitPausesTheRun() {
        Session session;
        session.player().setMemoryLimit(1 << 20);
        const QSignalSpy reached(&session.player(), &Player::memoryLimitReached);
        QVERIFY(finish(session, endless));
        QCOMPARE(reached.size(), 1);
        QCOMPARE(session.runs().run().outcome().status, Status::Running);
        QVERIFY(session.runs().atEnd() && session.runs().cursor() > 0);
    }

    void savingAndOpeningLosesNothing() {
        Session session;
        QVERIFY(finish(session, groups));
        session.runs().setNote(StepId(7), "<b> & 日本語");
        session.runs().seek(30);
        QVERIFY(session.setup().branch({.selection = Selection::Fifo}, "Oldest first"));
        session.player().forward(Stride::NewRule);
        QVERIFY(settle(session));
        session.player().addBreakpoint({Breakpoint::Kind::Pattern, 0, "i(x)"});
        const std::string bytes = encodeRun(Archive::of(session));

        Session opened;
        Archive::restore(opened, std::get<SavedRun>(decodeRun(bytes)));
        QCOMPARE(opened.runs().currentBranch(), 1U);
        QCOMPARE(opened.runs().cursor(), session.runs().cursor());
        QCOMPARE(opened.runs().note(StepId(7)), "<b> & 日本語");
        QVERIFY(opened.runs().state() == session.runs().state() &&
                opened.setup().settings() == session.setup().settings());
        QVERIFY(!opened.setup().isOutOfDate() && !opened.document().isModified());
        QVERIFY(encodeRun(Archive::of(opened)) == bytes);
    }

    void closingABranchHandsItsChildrenToItsParent() {
        Session session;
        QVERIFY(finish(session, groups));
        for (const std::size_t cursor : {40, 20}) {
            session.runs().seek(cursor);
            QVERIFY(session.setup().branch(session.setup().settings()));
        }
        session.runs().removeBranch(1);
        QCOMPARE(session.runs().currentBranch(), 1U);
        QVERIFY(session.runs().branches()[1].parent == 0U);
        QCOMPARE(session.runs().branches()[1].fork, 20U);
    }

    void theListsAgreeWithTheStateAtAnyStep_data() {
        QTest::addColumn<QByteArray>("text");
        QTest::addColumn<bool>("retreats");
        QTest::newRow("groups") << QByteArray(groups) << false;
        QTest::newRow("going back") << QByteArray(retreating) << true;
    }

    void theListsAgreeWithTheStateAtAnyStep() {
        QFETCH(QByteArray, text);
        QFETCH(bool, retreats);
        Session session;
        FactModel rules(session, FactModel::Kind::Rules, nullptr);
        StepModel steps(session, nullptr);
        const QAbstractItemModelTester ruleTester(&rules);
        const QAbstractItemModelTester stepTester(&steps);
        QVERIFY(finish(session, text));
        QVERIFY(!retreats || session.runs().run().statistics().backtracks > 0);
        std::mt19937 random(std::uint32_t(text.size()));
        for (int round = 0; round < 40; ++round) {
            session.runs().seek(1 + random() % session.runs().reached());
            rules.refresh();
            steps.refresh();
            QCOMPARE(steps.target(steps.rowOf(session.runs().currentStep())), session.runs().currentStep());
            std::vector<StepId> live;
            for (int row = 0; row < rules.rowCount(); ++row) {
                QCOMPARE(rules.rowOf(raw(session.runs().run()[rules.fact(row)].rule)), row);
                if (rules.loss(row) == StepId::None)
                    live.push_back(rules.fact(row));
            }
            std::ranges::sort(live);
            QVERIFY(live == session.runs().state().rules);
            // Rules of a try that was given up are not listed.
            int listed = 0;
            for (std::uint32_t rule = 1; rule <= session.runs().run().ruleCount(); ++rule)
                listed +=
                    session.runs().run().inForce(session.runs().run().birth(RuleId(rule)), session.runs().cursor()) ? 1
                                                                                                                    : 0;
            QCOMPARE(rules.rowCount(), listed);
        }
    }

    void searchFindsKindsTermsAndNotes() {
        Session session;
        QVERIFY(finish(session, groups));
        StepSearch search(session, nullptr);
        const auto find = [&](StepQuery query) {
            search.setQuery(std::move(query));
            return QTest::qWaitFor([&] { return !search.busy(); }) ? *search.matches() : std::vector<StepId>();
        };
        QCOMPARE(find({{StepKind::Collapse}}).size(), session.runs().run().statistics().rulesDeleted);
        QCOMPARE(find({{StepKind::Orient}, false, "i(e) -> e"}).size(), 1U);
        session.runs().setNote(StepId(9), "Look here");
        QVERIFY(find({.words = "look HERE"}) == std::vector{StepId(9)});
    }
};

JOINERY_SUITE(SessionTest)
#include "session_test.moc"
