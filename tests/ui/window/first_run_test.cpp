#include "editor/problem_editor.hpp"
#include "editor/problem_panel.hpp"
#include "ordering/precedence_panel.hpp"
#include "ordering/question_panel.hpp"
#include "ordering/search_tool.hpp"
#include "session/session.hpp"
#include "support/suite.hpp"
#include "ui/window/desk.hpp"
#include "widgets/remedy_bar.hpp"
#include "window/figure.hpp"
#include "window/outcome_banner.hpp"
#include "window/preferences.hpp"
#include "window/settings_dialog.hpp"
#include "window/status_line.hpp"
#include "window/timeline.hpp"
#include "window/tool_table.hpp"
#include "window/workspace.hpp"

#include <QDockWidget>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QScopeGuard>
#include <QTableWidget>

using namespace joinery;
using namespace joinery::ui;
using joinery::test::Desk;

class FirstRunTest : public QObject {
    Q_OBJECT

private slots:
    void aDoubtStandsBesideTheVerdict() {
        Desk desk;
        desk.session.open("(a * b) * c = a * (b * c)\n1 * a = a\ninv(a) * a = 1");
        const RemedyBar& doubts = desk.find<RemedyBar>("doubts");
        QVERIFY(desk.run() && doubts.isVisible());
        QCOMPARE(doubts.sentence().plain(),
                 "The answer rests on a doubtful reading: a, b and c are read as constants.");
        doubts.findChild<QPushButton*>()->click();
        QVERIFY(!doubts.isVisible() && desk.session.setup().isOutOfDate());
        QTRY_VERIFY(desk.find<ProblemEditor>().toPlainText().startsWith("vars a b c\n"));
        QVERIFY(desk.run());
        QCOMPARE(desk.session.runs().state().rules.size(), 10U);
        desk.find<QAction>("undo").trigger();
        QCOMPARE(desk.session.document().doubts().size(), 1U);
    }

    void aSlipInATypedGoalIsMendedInItsField() {
        Desk desk;
        desk.session.open("inv(inv(x)) = x");
        desk.session.navigator().reveal(View::Goal, "imv(inv(x)) = x");
        QVERIFY(desk.click("Prove") && desk.settle());
        QCOMPARE(desk.status(), Status::Disproved);
        QVERIFY(desk.click("Write “inv”") && desk.click("Prove") && desk.settle());
        QCOMPARE(desk.status(), Status::Proved);
    }

    void theDoubtsOfATypedGoalStayWithItsBranch() {
        Desk desk;
        const RemedyBar& doubts = desk.find<RemedyBar>("doubts");
        desk.session.open("inv(inv(x)) = x");
        QVERIFY(desk.run());
        desk.session.navigator().reveal(View::Goal, "imv(inv(x)) = x");
        QVERIFY(desk.click("Prove") && desk.settle());
        desk.session.navigator().reveal(View::Step);
        QCOMPARE(desk.status(), Status::Disproved);
        QVERIFY(doubts.isVisible() && doubts.sentence().plain().contains("imv"));
        QVERIFY(doubts.findChild<QPushButton*>() == nullptr);
        desk.session.runs().switchTo(0);
        QVERIFY(!doubts.isVisible());
        desk.session.runs().switchTo(1);
        QVERIFY(doubts.isVisible());
    }

    void everyToolOpensFromItsMenu() {
        Desk desk;
        desk.session.open("inv(inv(x)) = x");
        const QList<QAction*> actions = desk.window.findChildren<QAction*>();
        for (const Tool& tool : toolTable()) {
            if (tool.group == MenuGroup::None)
                continue;
            const auto item = std::ranges::find(actions, tool.command, &QAction::text);
            QVERIFY2(item != actions.end(), qPrintable(tool.command));
            (*item)->trigger();
            const QWidget* page = desk.window.workspace().page(tool.host.value_or(tool.view));
            QVERIFY2(page != nullptr && page->isVisible(), qPrintable(tool.command));
        }
    }

    void threeAxiomsBecomeTenRules() {
        Desk desk;
        QVERIFY(desk.click("Groups"));
        QCOMPARE(desk.session.document().problem()->axioms.size(), 3U);
        QVERIFY(desk.session.setup().settings().ordering.precedence.empty());
        QVERIFY(desk.run());
        QCOMPARE(desk.find<StatusLine>().standing(), "Complete: 10 rules, checked");
        const FactModel& rules = desk.rules().facts();
        QVERIFY(rules.loss(9) == StepId::None && rules.loss(10) != StepId::None);
        const GraphView& precedence = desk.find<PrecedencePanel>().view();
        QTRY_COMPARE(precedence.graph().edges.size(), 2U);

        desk.press("first");
        QCOMPARE(rules.rowCount(), 0);
        QTRY_VERIFY(precedence.graph().edges.empty());
        desk.press("next-rule");
        QCOMPARE(rules.rowCount(), 1);
        QCOMPARE(rules.line(0).plain(), "1 e * x → x");
        QCOMPARE(desk.equations().facts().rowCount(), 2);
        const std::size_t cursor = desk.session.runs().cursor();
        QTRY_VERIFY(desk.sentence().startsWith(QString("Step %1.").arg(cursor)));
        QTRY_VERIFY(!desk.find<StepPanel>().view().picture().empty());
        desk.press("back");
        QCOMPARE(desk.session.runs().cursor(), cursor - 1);
        QCOMPARE(rules.rowCount(), 0);
    }

    void aFinishedRunShowsItsRulesAndPlainKeysLookBack() {
        Desk desk;
        QVERIFY(desk.click("Groups") && desk.run());
        const auto* result = desk.seen<PictureView>("The final system");
        QVERIFY(result != nullptr);
        QTRY_VERIFY(result->linkCentre(ruleLink(RuleId(1))));
        const std::size_t steps = desk.session.runs().cursor();
        desk.session.navigator().follow(stepLink(desk.session.runs().currentStep()));
        QVERIFY(desk.find<StepPanel>().isVisible());
        QTest::keyClick(desk.window.focusWidget(), Qt::Key_Left);
        QCOMPARE(desk.session.runs().cursor(), steps - 2);
        QTest::keyClick(desk.window.focusWidget(), Qt::Key_Home);
        QTest::keyClick(desk.window.focusWidget(), Qt::Key_Right);
        QCOMPARE(desk.session.runs().cursor(), 1U);
    }

    void theDefaultLayoutFitsASmallScreen() {
        Desk desk;
        desk.openExample("groups");
        QVERIFY(desk.run());
        QApplication::processEvents();
        QCOMPARE(desk.window.size(), QSize(1366, 768));
        const QSize picture = desk.find<StepPanel>().size();
        for (const QDockWidget* dock : desk.window.findChildren<QDockWidget*>())
            QVERIFY(dock->width() * dock->height() < picture.width() * picture.height());
        desk.find<QDockWidget>("rules").close();
        desk.find<QAction>("reset-layout").trigger();
        QVERIFY(desk.seen<FactList>("Rules") != nullptr);
    }

    void theTimelineMovesTheCursor() {
        Desk desk;
        desk.openExample("groups");
        QVERIFY(desk.run());
        auto& timeline = desk.find<Timeline>();
        QApplication::processEvents();
        QTest::mouseClick(&timeline, Qt::LeftButton);
        const std::size_t middle = desk.session.runs().cursor();
        QVERIFY(middle > desk.session.runs().reached() / 3 && middle < desk.session.runs().reached() * 2 / 3);
        QTest::keyClick(&timeline, Qt::Key_Right);
        QCOMPARE(desk.session.runs().cursor(), middle + 1);
        const QByteArrayList csv =
            chartCsv(desk.session.runs().run(), desk.session.runs().reached()).trimmed().split('\n');
        QCOMPARE(std::size_t(csv.size()), desk.session.runs().reached() + 1);
        QVERIFY(csv.back().contains(",delete,10,"));
    }

    void stopEndsARunThatDiverges() {
        Desk desk;
        desk.openExample("divergence");
        desk.press("run");
        QTRY_VERIFY(desk.rules().facts().rowCount() > 10);
        desk.press("stop");
        QVERIFY(!desk.session.player().isPlaying());
        QVERIFY(desk.find<StatusLine>().standing().startsWith("Stopped"));
        QTRY_VERIFY(desk.session.player().findChildren<Worker*>().isEmpty());
    }

    void aFailureOffersTheNextMoves() {
        Desk desk;
        desk.session.open("x + y = y + x");
        QVERIFY(desk.run());
        QCOMPARE(desk.status(), Status::Failed);
        QVERIFY(desk.find<OutcomeBanner>().sentence().plain().contains("x + y = y + x"));
        QVERIFY(!desk.click("Add a New Symbol"));
        QVERIFY(desk.click("Ordered Completion") && desk.settle());
        QCOMPARE(desk.status(), Status::GroundComplete);

        desk.session.open("f(x, y) = g(x, z)");
        QVERIFY(desk.run());
        QVERIFY(desk.click("Add a New Symbol") && desk.settle());
        QCOMPARE(desk.status(), Status::Complete);
        QCOMPARE(desk.session.runs().branches()[0].run.outcome().status, Status::Failed);
    }

    void askMeWaitsForAnAnswer() {
        Desk desk;
        desk.session.open("f(x) = g(x)");
        desk.find<QAction>("ask-me").trigger();
        QVERIFY(desk.run());
        QCOMPARE(desk.find<StatusLine>().standing(), "Waiting for your answer");
        QVERIFY(desk.find<QuestionPanel>().isVisible() && !desk.find<StepPanel>().isVisible());
        const bool reversed = desk.session.player().question()->options.back().reversed;
        desk.session.player().chooseOption(desk.session.player().question()->options.size() - 1);
        QVERIFY(desk.settle() && !desk.find<QuestionPanel>().isVisible());
        QCOMPARE(desk.rules().facts().line(0).plain(), reversed ? "1 g(x) → f(x)" : "1 f(x) → g(x)");
    }

    void typingMarksTheRunOutOfDate() {
        Desk desk;
        desk.session.open("f(f(x)) = x\n");
        QVERIFY(desk.run());
        auto* editor = desk.find<ProblemPanel>().findChild<QPlainTextEdit*>();
        editor->moveCursor(QTextCursor::End);
        QTest::keyClicks(editor, "g(x) = x");
        QVERIFY(desk.find<OutcomeBanner>().sentence().plain().contains("out of date"));
        QCOMPARE(desk.rules().facts().rowCount(), 1);
        QVERIFY(desk.click("Run Again") && desk.settle());
        QCOMPARE(desk.rules().facts().rowCount(), 2);
    }

    void runSaysWhyItCannotStart() {
        Desk desk;
        desk.session.open("f(x) = (");
        desk.press("run");
        QVERIFY(desk.window.workspace().notice().isVisible());
        QVERIFY(desk.window.workspace().notice().sentence().plain().contains("Line 1"));
    }

    void settingsRefuseACycle() {
        Desk desk;
        desk.openExample("groups");
        desk.find<QAction>("settings").trigger();
        auto& dialog = desk.find<SettingsDialog>();
        auto* precedence = dialog.findChild<QLineEdit*>();
        precedence->setText("i > e > i");
        QVERIFY(desk.click("OK"));
        QVERIFY(dialog.isVisible());
        precedence->setText("i > e");
        QVERIFY(desk.click("OK"));
        QCOMPARE(desk.session.setup().settings().ordering.precedence.size(), 1U);
    }

    void theSearchPlaysItsWinner() {
        Desk desk;
        desk.openExample("right-division");
        desk.find<QAction>("find-ordering").trigger();
        QTRY_VERIFY_WITH_TIMEOUT(!desk.find<SearchTool>().busy(), 60'000);
        QVERIFY(desk.settle());
        QCOMPARE(desk.status(), Status::Complete);
        QVERIFY(desk.find<SearchTool>().findChild<QTableWidget*>()->rowCount() > 0);
    }

    void theSearchOffersAGroundCompleteAttempt() {
        Desk desk;
        desk.session.open("x + y = y + x\n0 + x = x\n");
        desk.find<QAction>("find-ordering").trigger();
        QTRY_VERIFY_WITH_TIMEOUT(!desk.find<SearchTool>().busy(), 60'000);
        QVERIFY(desk.click("Watch This Attempt") && desk.settle());
        QCOMPARE(desk.status(), Status::GroundComplete);
    }

    void theTranslationsAreBuiltIn() {
        const auto english = qScopeGuard([before = QLocale()] {
            useLanguage("en");
            QLocale::setDefault(before);
        });
        for (const auto& [language, rules] : {std::pair("de", "Regeln"), {"ja", "規則"}}) {
            useLanguage(language);
            const Desk desk;
            QCOMPARE(desk.find<QDockWidget>("rules").windowTitle(), QString(rules));
            QVERIFY(!desk.find<QAction>("run").iconText().contains('('));
        }
    }

    void everyViewCanBeDrawnToAFile() {
        const QTemporaryDir folder;
        FigureRequest request{
            .input = JOINERY_SOURCE_DIR "/resources/examples/groups.eqs", .step = 40, .size = {1200, 700}};
        for (const QString& view : figureViews())
            for (const auto& [extension, mark] : {std::pair("png", "PNG"), {"svg", "<svg"}, {"pdf", "%PDF"}}) {
                request.view = view;
                request.output = folder.filePath(view + '.' + extension);
                QCOMPARE(drawFigure(request).message, "");
                QFile file(request.output);
                QVERIFY(file.open(QIODevice::ReadOnly) && file.read(400).contains(mark));
            }
        QCOMPARE(QImage(folder.filePath("window.png")).size(), request.size);
        request.step = 1'000'000;
        QCOMPARE(drawFigure(request).status, 2);
    }
};

JOINERY_SUITE(FirstRunTest)
#include "first_run_test.moc"
