#include "editor/problem_editor.hpp"
#include "run/replay.hpp"
#include "session/archive.hpp"
#include "support/suite.hpp"
#include "ui/window/desk.hpp"

#include <QTableView>

using namespace joinery;
using namespace joinery::ui;
using joinery::test::Desk;

class ByHandWindowTest : public QObject {
    Q_OBJECT

private slots:
    void groupsAreCompletedFromTheKeyboard() {
        Desk desk;
        desk.openExample("groups");
        desk.find<QAction>("by-hand").trigger();
        QVERIFY(desk.move(Qt::Key_A, Qt::ControlModifier) && desk.move(Qt::Key_O));
        QCOMPARE(desk.rules().facts().rowCount(), 3);
        const QAbstractItemModel& grid = *desk.seen<QTableView>("Overlaps done and open")->model();
        QCOMPARE(grid.index(2, 1).data().toString(), "1");

        // A hint selects what to work on, and names the inference.
        for (int moves = 0; moves < 400 && desk.move(Qt::Key_H) && desk.status() == Status::Running; ++moves) {
            const QString hint = desk.advice();
            const std::size_t before = desk.session.runs().cursor();
            if (hint.contains("Orient")) {
                const Run& run = desk.session.runs().run();
                const Equation equation = factOf(run, desk.equations().selectedFacts().at(0));
                const bool forwards =
                    hint.contains("as " + QString::fromStdString(toText(run.signature(), equation, "→")));
                QVERIFY(desk.move(Qt::Key_O, forwards ? Qt::NoModifier : Qt::ShiftModifier));
            }
            for (const auto& [word, key] : {std::pair("delete it", Qt::Key_Delete),
                                            {"simplify it", Qt::Key_S},
                                            {"deduce it", Qt::Key_D},
                                            {"compose it", Qt::Key_C},
                                            {"collapse it", Qt::Key_L}})
                QVERIFY(!hint.contains(word) || desk.move(key));
            QVERIFY2(desk.session.runs().cursor() > before, qPrintable(hint + ' ' + desk.advice()));
        }
        QCOMPARE(desk.status(), Status::Complete);
        QCOMPARE(desk.rules().facts().rowCount(), 10);
        QCOMPARE(desk.session.runs().branches().size(), 1U);
        QVERIFY(!desk.session.player().hasEngine());
    }

    void aMoveThatDoesNotApplyIsRefused() {
        Desk desk;
        desk.session.open("f(f(x)) = g(x)\norder lpo\nprecedence f > g\n");
        desk.find<QAction>("by-hand").trigger();
        const std::size_t start = desk.session.runs().cursor();
        QVERIFY(desk.move(Qt::Key_O, Qt::ShiftModifier) && desk.advice().contains("No extension"));
        QVERIFY(desk.move(Qt::Key_Delete));
        QCOMPARE(desk.session.runs().cursor(), start);
        QVERIFY(desk.move(Qt::Key_O) && desk.move(Qt::Key_A) && desk.advice().startsWith("Not yet"));

        auto* grid = desk.seen<QTableView>("Overlaps done and open");
        grid->setCurrentIndex(grid->model()->index(0, 0));
        grid->setFocus();
        QVERIFY(desk.move(Qt::Key_Return));
        QCOMPARE(grid->model()->index(0, 0).data().toString(), "✓");
        QCOMPARE(desk.equations().facts().rowCount(), 1);
    }

    void theModeStaysAndOneUndoServesTextAndMoves() {
        Desk desk;
        desk.find<QAction>("by-hand").trigger();
        desk.session.open({});
        auto& editor = desk.find<ProblemEditor>();
        QTest::keyClicks(&editor, "f(f(x)) = x");
        QCOMPARE(desk.session.setup().mode(), Mode::ByHand);
        QVERIFY(!desk.find<QAction>("run").isEnabled());
        desk.equations().setFocus();
        QVERIFY(desk.move(Qt::Key_O));
        QCOMPARE(desk.rules().facts().rowCount(), 1);
        QCOMPARE(desk.session.runs().branches().size(), 1U);

        editor.setFocus();
        QTest::keyClick(&editor, Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(desk.rules().facts().rowCount() == 0 && editor.toPlainText() == "f(f(x)) = x");
        QTest::keyClick(&editor, Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(editor.toPlainText().isEmpty() && desk.equations().facts().rowCount() == 0);
        desk.find<QAction>("redo").trigger();
        desk.find<QAction>("redo").trigger();
        QCOMPARE(desk.rules().facts().line(0).plain(), "1 f(f(x)) → x");

        Session reopened;
        Archive::restore(reopened, std::get<SavedRun>(decodeRun(encodeRun(Archive::of(desk.session)))));
        QCOMPARE(reopened.setup().mode(), Mode::ByHand);
    }

    void theAutomaticModeTakesOver() {
        Desk desk;
        desk.openExample("groups");
        desk.find<QAction>("by-hand").trigger();
        Desk::clickRow(desk.equations(), 2);
        QVERIFY(desk.move(Qt::Key_O) && desk.click("handOver") && desk.settle());
        QCOMPARE(desk.status(), Status::Complete);
        QCOMPARE(desk.session.runs().state().rules.size(), 10U);
        QCOMPARE(desk.session.runs().run().body(desk.session.runs().run().birth(RuleId(1))).lhs.size(), 5U);

        desk.find<QAction>("undo").trigger();
        QVERIFY(desk.session.runs().state().rules.empty() && desk.session.setup().mode() == Mode::ByHand);
        QCOMPARE(desk.session.runs().branches().back().run.outcome().status, Status::Complete);
    }

    void aProofLeavesTheModeAndTheMovesAlone() {
        Desk desk;
        desk.openExample("groups");
        desk.find<QAction>("by-hand").trigger();
        QVERIFY(desk.move(Qt::Key_O));
        desk.session.navigator().reveal(View::Goal, "x * e = x");
        QVERIFY(desk.click("Prove") && desk.settle());
        QCOMPARE(desk.status(), Status::Proved);
        desk.session.navigator().reveal(View::ByHand);
        QVERIFY(desk.session.setup().isByHand());
        QCOMPARE(desk.session.runs().run().ruleCount(), 3U);
    }
};

JOINERY_SUITE(ByHandWindowTest)
#include "by_hand_window_test.moc"
