#include "editor/problem_editor.hpp"
#include "models/step_model.hpp"
#include "ordering/comparison_tool.hpp"
#include "ordering/precedence_panel.hpp"
#include "ordering/termination_tool.hpp"
#include "session/archive.hpp"
#include "support/suite.hpp"
#include "ui/window/desk.hpp"
#include "widgets/text_table.hpp"
#include "window/workspace.hpp"

#include <QComboBox>
#include <QDockWidget>
#include <QLineEdit>

using namespace joinery;
using namespace joinery::ui;
using joinery::test::Desk;

class RealProblemsTest : public QObject {
    Q_OBJECT

private slots:
    void toolsFollowTheTextAndAnOldRunBringsItsOwn() {
        Desk desk;
        QVERIFY(desk.click("Groups") && desk.run());
        const QString groups = desk.session.document().text();
        auto& editor = desk.find<ProblemEditor>();
        editor.replaceText("f(x) -> f(f(x))");
        desk.session.navigator().reveal(View::Termination);
        QTRY_VERIFY(desk.find<TerminationTool>().sentence().plain().startsWith("Not terminating."));
        QVERIFY(desk.run());
        QCOMPARE(desk.session.runs().branches()[0].name, "Groups · LPO");
        QCOMPARE(desk.session.runs().current().name, "f(x) → f(f(x)) · LPO");

        editor.replaceText("a = b");
        desk.session.runs().switchTo(0);
        QVERIFY(editor.toPlainText() == groups && !desk.session.setup().isOutOfDate());
        QCOMPARE(desk.session.runs().branches().back().name, "a = b · LPO, not run");
        desk.session.runs().switchTo(2);
        QCOMPARE(editor.toPlainText(), "a = b");
    }

    void askMeSuggestsTheDirectionThatEnds() {
        Desk desk;
        desk.session.open("(x * y) * z -> x * (y * z)\nf(x) * f(y) = f(x * y)");
        desk.find<QAction>("ask-me").trigger();
        QVERIFY(desk.run());
        QVERIFY(QTest::qWaitFor([&] { return desk.click("Right to left (suggested)"); }));
        QVERIFY(desk.settle());
        QCOMPARE(desk.status(), Status::Complete);
    }

    void aSymbolHasOneWeight() {
        Desk desk;
        desk.openExample("right-division");
        QVERIFY(desk.run());
        desk.session.navigator().reveal(View::Precedence);
        const Signature& signature = desk.session.runs().run().signature();
        const QString weight =
            QString("w(/) = %1").arg(desk.session.runs().ordering().weights.at(signature.find("/").value()));
        QTRY_VERIFY(desk.find<TextTable>("inequalities").toPlainText().contains(weight));
    }

    void thePrecedenceOfThirtySymbolsCanBeReadWhole_data() {
        QTest::addColumn<int>("branching");
        for (const int branching : {1, 2, 3, 6, 29})
            QTest::addRow("%d below each", branching) << branching;
    }

    void thePrecedenceOfThirtySymbolsCanBeReadWhole() {
        QFETCH(const int, branching);
        QString text;
        for (int symbol = 1; symbol < 30; ++symbol)
            text += QString("f%1(c) = c\nprecedence f%2 > f%1\n").arg(symbol).arg((symbol - 1) / branching);
        Desk desk;
        desk.session.open("f0(c) = c\n" + text);
        QVERIFY(desk.run());
        auto& panel = desk.find<PrecedencePanel>();
        QTRY_VERIFY(panel.view().graph().nodes.size() == 31 && panel.settled());
        QVERIFY(panel.view().scale() >= PictureView::leastFit && !panel.view().overflows());
    }

    void theFinalRulesOfDerivativesAreWhole() {
        Desk desk;
        desk.openExample("derivatives");
        QVERIFY(desk.run());
        QTRY_VERIFY(desk.picture("The final system").contains("log(u) * d(v)"));
        QVERIFY(!desk.picture("The final system").contains("…"));
    }

    void aPairThatJoinsIsOneStopAndOneRow() {
        Desk desk;
        desk.openExample("one-overlap");
        QVERIFY(desk.run());
        const std::size_t steps = desk.session.runs().cursor();
        desk.press("back");
        QCOMPARE(desk.session.runs().cursor(), steps - 2);
        TextList& list = *desk.seen<TextList>("Steps");
        const int last = list.model()->rowCount() - 1;
        QCOMPARE(list.model()->index(last, StepModel::Label).data().toString(), "▸ 1·2 joins  f(f(g(x)))");
        list.showRow(last);
        QTest::mouseClick(list.viewport(), Qt::LeftButton, {},
                          list.linkCentre(last, stepLink(StepId(steps - 2))).value());
        QCOMPARE(list.model()->rowCount(), last + 3);
        desk.press("back");
        desk.press("forward");
        QVERIFY(desk.settle() && desk.session.runs().atEnd());
    }

    void aRunThatIsStoppedOrFailsEndsOnWhatIsInItsWay() {
        Desk desk;
        desk.openExample("divergence");
        desk.press("run");
        QTRY_VERIFY(desk.session.runs().state().rules.size() > 10);
        desk.press("stop");
        QTRY_VERIFY(desk.picture("Overview of the run").contains("keeps growing"));

        desk.session.open("x + y = y + x\nf(f(x)) = x");
        QVERIFY(desk.run());
        QTRY_VERIFY(desk.picture("The equation that ended the run").contains("x + y"));
    }

    void theMapOfTriesSaysWhyEachWasLeft() {
        Desk desk;
        desk.session.open("(x * y) * z -> x * (y * z)\nf(x) * f(y) = f(x * y)");
        QVERIFY(desk.run());
        QCOMPARE(desk.rules().facts().rowCount(), 2);
        QTRY_VERIFY(desk.seen<TextLabel>("What the run came to")
                        ->content()
                        .plain()
                        .contains("Rules made on the way: 2, of which deleted: 0."));
        desk.session.navigator().reveal(View::Tries);
        QTRY_VERIFY(desk.picture("Map of the tries").contains("f(x * y) → f(x) * f(y), with f > *"));
        QVERIFY(desk.picture("Map of the tries").contains("the rules kept growing"));
    }

    void rulesAreFilteredAndSorted() {
        Desk desk;
        desk.openExample("groups");
        QVERIFY(desk.run());
        const FactModel& rules = desk.rules().facts();
        auto* filter = desk.seen<QLineEdit>("Filter the rules");
        filter->setText("i(x) size < 4");
        QCOMPARE(rules.liveRows(), 2);
        filter->setText("size >= 6");
        desk.seen<QComboBox>("Order of the rules")->setCurrentText("Newest");
        QCOMPARE(rules.line(0).plain(), "11 x * (i(x) * y) → y");
        filter->setText("uses > 0");
        QTRY_COMPARE(rules.liveRows(), 10);
        filter->setText("uses > 1000");
        QCOMPARE(rules.rowCount(), 0);
    }

    void aLargeSystemIsATableOfWords() {
        Desk desk;
        QString text;
        for (char a = 'a'; a < 'h'; ++a)
            for (char b = 'a'; b < a; ++b)
                text += QString("%1(%2(x)) = %2(%1(x))\n%1(%1(x)) = x\n").arg(a).arg(b);
        desk.session.open(text);
        QVERIFY(desk.run());
        const FactList* table = desk.seen<FactList>("The final rules");
        QVERIFY(table != nullptr);
        QCOMPARE(table->facts().rowCount(), 27);
        QCOMPARE(table->facts().line(0).plain(), "1 bb → 1");
    }

    void aToolGetsTheRoomAndNoBannerMovesIt() {
        Desk desk;
        QVERIFY(desk.click("Groups"));
        Workspace& workspace = desk.window.workspace();
        const auto placeOfWhatIf = [&] {
            return workspace.findChild<QTabWidget*>()->cornerWidget()->mapTo(&desk.window, QPoint());
        };
        QTRY_VERIFY(desk.find<QDockWidget>("rules").isVisible());
        QTest::qWait(20);
        const QPoint place = placeOfWhatIf();
        const int width = workspace.width();
        QVERIFY(desk.run());
        QApplication::processEvents();
        QCOMPARE(placeOfWhatIf(), place);

        desk.session.navigator().reveal(View::Confluence);
        QTRY_VERIFY(workspace.width() > width + 300);
        desk.openExample("triangle");
        QCOMPARE(workspace.findChild<QTabWidget*>()->count(), 1);
        QTRY_COMPARE(workspace.width(), width);
    }

    void proveStartsFromAFinishedCompletion_data() {
        QTest::addColumn<QString>("goal");
        QTest::addColumn<bool>("holds");
        QTest::newRow("groups") << "i(i(x)) * e = x" << true;
        QTest::newRow("groups-kbo") << "a * b = b * a" << false;
    }

    void proveStartsFromAFinishedCompletion() {
        QFETCH(const QString, goal);
        QFETCH(const bool, holds);
        Desk desk;
        desk.openExample(QTest::currentDataTag());
        QVERIFY(desk.run());
        const Run finished = desk.session.runs().run();
        desk.session.navigator().reveal(View::Goal, goal);
        QVERIFY(desk.click("Prove") && desk.settle());
        QCOMPARE(desk.status(), holds ? Status::Proved : Status::Disproved);
        QVERIFY(desk.session.runs().run().size() <= finished.size() + 2);
        QCOMPARE(desk.session.runs().run().ruleCount(), finished.ruleCount());
        QVERIFY(std::holds_alternative<SavedRun>(decodeRun(encodeRun(Archive::of(desk.session)))));
    }

    void termsAreComparedInAGivenOrdering() {
        Desk desk;
        desk.session.open("f(x) = g(x)");
        desk.session.navigator().reveal(View::TermComparison);
        auto& tool = desk.find<ComparisonTool>();
        QTRY_VERIFY(tool.sentence().plain().startsWith("Neither"));
        auto* pairs = tool.findChild<QLineEdit*>("givenPairs");
        QTest::keyClicks(pairs, "g > f");
        QTest::keyClick(pairs, Qt::Key_Return);
        QTRY_VERIFY(tool.sentence().plain().startsWith("f(x) < g(x)"));
    }
};

JOINERY_SUITE(RealProblemsTest)
#include "real_problems_test.moc"
