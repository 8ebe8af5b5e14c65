#include "picture/graph_view.hpp"
#include "session/player.hpp"
#include "session/session.hpp"
#include "support/suite.hpp"
#include "tools/calculation_view.hpp"
#include "tools/confluence_tool.hpp"
#include "tools/criteria_tool.hpp"
#include "tools/derivation_panel.hpp"
#include "tools/divergence_notice.hpp"
#include "tools/divergence_tool.hpp"
#include "tools/divergence_watch.hpp"
#include "tools/element_count.hpp"
#include "tools/equivalence_tool.hpp"
#include "tools/goal_tool.hpp"
#include "tools/landscape_panel.hpp"
#include "tools/normal_forms_panel.hpp"
#include "tools/playground_tool.hpp"
#include "tools/rewriting_panel.hpp"
#include "widgets/remedy_bar.hpp"

#include <QAbstractItemModelTester>
#include <QTest>
#include <QtWidgets>

using namespace joinery;
using namespace joinery::ui;

class RewritingToolsTest : public QObject {
    Q_OBJECT

    static constexpr int patience = 20'000;
    static constexpr const char* groups = "e * x = x\ni(x) * x = e\n(x * y) * z = x * (y * z)\n";

    static void display(QWidget& tool) {
        tool.resize(720, 520);
        tool.show();
    }

    static bool says(const ToolPage& page, const QString& part) {
        return QTest::qWaitFor([&] { return page.sentence().plain().contains(part); }, patience);
    }

    static bool lists(const QWidget& page, const QString& part) {
        return QTest::qWaitFor([&] { return page.findChild<TextTable*>()->toPlainText().contains(part); }, patience);
    }

    static bool draws(const PictureView* view, const QString& part) {
        return QTest::qWaitFor([&] { return !view->busy() && view->picture().plainText().contains(part); }, patience);
    }

    static bool press(const QWidget& page, const QString& text) {
        for (QAbstractButton* button : page.findChildren<QAbstractButton*>())
            if (button->text() == text && button->isEnabled()) {
                QTest::mouseClick(button, Qt::LeftButton);
                return true;
            }
        return false;
    }

    static bool clickLink(PictureView* view, const QString& link) {
        if (!QTest::qWaitFor([&] { return !view->busy() && view->linkCentre(link); }, patience))
            return false;
        QTest::mouseClick(view, Qt::LeftButton, {}, view->linkCentre(link).value_or(QPoint()));
        return true;
    }

    static bool complete(Session& session) {
        session.player().finish();
        return QTest::qWaitFor(
            [&] { return session.runs().run().outcome().status == Status::Complete && session.runs().atEnd(); },
            patience);
    }

private slots:
    void aClickRewritesAndAJumpNormalises() {
        Session session;
        session.open("0 + y -> y\ns(x) + y -> s(x + y)\n");
        PlaygroundTool tool(session);
        display(tool);
        tool.setTerm("s(0) + (0 + a)");
        const auto& panel = *tool.findChild<RewritingPanel*>();
        QVERIFY(clickLink(panel.findChild<PictureView*>(), "redex:3"));
        QVERIFY(lists(panel, "s(0) + a"));
        QVERIFY(press(panel, "Jump to normal form"));
        QVERIFY(says(panel, "normal form: no rule"));
        QVERIFY(lists(panel, "s(a)"));
        QVERIFY(press(panel, "Back"));
        QVERIFY(says(panel, "Click"));
        tool.setTerm("s(0");
        QTRY_VERIFY(tool.findChild<RemedyBar*>()->sentence().plain().startsWith("Column"));
    }

    void strategiesPlayUntilALoopOrANormalForm() {
        Session session;
        session.open("first(x, y) -> x\nloop -> loop\ngrow -> s(grow)\n");
        PlaygroundTool tool(session);
        display(tool);
        tool.setTerm("first(a, loop)");
        const auto& panel = *tool.findChild<RewritingPanel*>();
        QVERIFY(says(panel, "Click") && press(panel, "Play") && says(panel, "loop"));
        panel.findChild<QComboBox*>()->setCurrentText("Outermost");
        QVERIFY(press(panel, "Play") && says(panel, "normal form: no rule"));
        tool.setTerm("grow");
        QVERIFY(says(panel, "Click") && press(panel, "Jump to normal form") && says(panel, "size limit"));
        tool.setTerm("loop");
        QVERIFY(says(panel, "Click") && press(panel, "Jump to normal form"));
        session.player().stop();
        QVERIFY(says(panel, "Stopped"));
    }

    void twoWayRulesSortNewConstants() {
        Session session;
        session.open("unorientable ordered\n(x * y) * z = x * (y * z)\nx * y = y * x\n");
        session.player().finish();
        QTRY_VERIFY_WITH_TIMEOUT(
            session.runs().run().outcome().status == Status::GroundComplete && session.runs().atEnd(), patience);
        PlaygroundTool tool(session);
        display(tool);
        tool.setTerm("(c * a) * b");
        const auto& panel = *tool.findChild<RewritingPanel*>();
        QVERIFY(says(panel, "Click") && press(panel, "Jump to normal form") && lists(panel, "a ∗ (b ∗ c)"));
    }

    void theGraphGrowsWhereItIsClicked() {
        Session session;
        session.open("a -> b\na -> c\na -> f(a)\n");
        PlaygroundTool tool(session);
        display(tool);
        tool.setTerm("a");
        auto* panel = tool.findChild<DerivationPanel*>();
        tool.findChild<QTabWidget*>()->setCurrentWidget(panel);
        QVERIFY(says(*panel, "several normal forms"));
        auto* view = panel->findChild<GraphView*>();
        const std::vector<GraphNode> nodes = view->graph().nodes;
        const auto dashed = std::ranges::find(nodes, Dash::Dashed, [](const GraphNode& node) { return node.pen.dash; });
        QTRY_VERIFY_WITH_TIMEOUT(view->settled(), patience);
        QVERIFY(dashed != nodes.end() && clickLink(view, dashed->link));
        QTRY_VERIFY_WITH_TIMEOUT(view->graph().nodes.size() > nodes.size(), patience);
    }

    void aPresentationsElementsAreCounted() {
        Session session;
        session.open("group <a, b | a^2, b^3, (ab)^5>");
        const ElementCount count(session);
        PlaygroundTool tool(session);
        display(tool);
        tool.showNormalForms();
        QVERIFY(complete(session));
        QTRY_COMPARE_WITH_TIMEOUT(count.content().plain(), "60 elements", patience);
        QVERIFY(says(*tool.findChild<NormalFormsPanel*>(), "is 60."));
        session.runs().seek(1);
        QVERIFY(count.isHidden());
    }

    void aProofUnfoldsAndWearsDownToAValley() {
        Session session;
        session.open(QString(groups) + "goal x * e = x\n");
        GoalTool tool(session);
        display(tool);
        QTRY_COMPARE(tool.findChild<QLineEdit*>()->text(), "x * e = x");
        QVERIFY(press(tool, "Prove") && says(tool, "Proved.") && lists(tool, "lemma"));
        auto* calculation = tool.findChild<CalculationView*>();
        const QString folded = calculation->toPlainText();
        emit calculation->anchorClicked(QUrl("lemma:.0"));
        QVERIFY(calculation->toPlainText() != folded);

        tool.showLandscape();
        const auto& landscape = *tool.findChild<LandscapePanel*>();
        QVERIFY(says(landscape, "single valley"));
        landscape.findChild<QSlider*>()->setValue(0);
        QVERIFY(says(landscape, "stage 1 of") && !session.runs().atEnd());
        QVERIFY(press(landscape, "Next change") && says(landscape, "became slopes"));
    }

    void aRefutationShowsTwoNormalForms() {
        Session session;
        session.open(groups);
        GoalTool tool(session);
        display(tool);
        QTest::keyClicks(tool.findChild<QLineEdit*>(), "i(x * y) = i(x) * i(y)\r");
        QVERIFY(says(tool, "Disproved.") && lists(tool, "i(y₀) ∗ i(x₀)"));
    }

    void theGridOpensEachOverlap() {
        Session session;
        session.open(groups);
        ConfluenceTool tool(session);
        display(tool);
        QVERIFY(says(tool, "Not confluent."));
        const auto* diagram = tool.findChild<PictureView*>();
        QVERIFY(draws(diagram, "different normal forms"));
        auto* grid = tool.findChild<QTableView*>();
        const QAbstractItemModelTester tester(grid->model());
        QTest::mouseClick(grid->viewport(), Qt::LeftButton, {}, grid->visualRect(grid->model()->index(2, 0)).center());
        QVERIFY(draws(diagram, "sides join"));
        QVERIFY(complete(session));
        QTRY_VERIFY_WITH_TIMEOUT(tool.sentence().plain().startsWith("Confluent.") && grid->model()->rowCount() == 10,
                                 patience);

        session.open("f(x, x) -> n\nf(x, l(x)) -> b\nc -> l(c)\n");
        QVERIFY(says(tool, "Not confluent.") && draws(diagram, "f(c, c)"));
    }

    void systemsAreReducedAndCompared() {
        Session session;
        session.open("f(x) -> g(x)\ng(x) -> x\nf(a) -> a\n");
        EquivalenceTool tool(session);
        display(tool);
        QVERIFY(lists(tool, "another rule rewrites") && press(tool, "Copy the reduced rules"));
        QVERIFY(QApplication::clipboard()->text().contains("f(x) -> x"));

        QTemporaryFile file;
        QVERIFY(file.open() && file.write("g(x) -> f(x)\n") > 0 && file.flush());
        tool.compareWithFile(file.fileName());
        QVERIFY(says(tool, "Not equivalent") && lists(tool, "A strongly implies B") &&
                lists(tool, "B does not imply A"));
    }

    void oneClickTabulatesTheCriteria() {
        Session session;
        session.open(QString("order lpo\nprecedence i > * > e\n") + groups);
        CriteriaTool tool(session);
        display(tool);
        QVERIFY(press(tool, "Run under every criterion") && says(tool, "the same rules"));
        auto* table = tool.findChild<QTableWidget*>();
        QCOMPARE(table->item(0, 2)->text(), "0");
        QVERIFY(table->item(3, 2)->text().toInt() > 0);
        table->selectRow(3);
        QVERIFY(press(tool, "Watch the selected run"));
        QCOMPARE(session.runs().run().settings().criterion, Criterion::Prime);
    }

    void divergenceIsAnnouncedAndUndone() {
        Session session;
        session.open("a(b(a(x))) = b(a(b(x)))\n");
        session.setup().setSettings({.ordering = {.kind = OrderKind::Lpo}, .backtrack = false});
        DivergenceWatch watch(session);
        const DivergenceNotice notice(session, watch);
        DivergenceTool tool(session, watch);
        display(tool);
        QVERIFY(says(tool, "no sign"));
        session.player().setSpeed(300);
        session.player().play();
        QTRY_VERIFY_WITH_TIMEOUT(!notice.isHidden(), patience);
        QVERIFY(says(tool, "feeds the family") && press(tool, "Go back to the choice"));
        QTRY_VERIFY_WITH_TIMEOUT(session.player().question() != nullptr, patience);
        QCOMPARE(session.runs().branches().size(), 2U);
        QVERIFY(notice.isHidden());
    }
};

JOINERY_SUITE(RewritingToolsTest)
#include "rewriting_tools_test.moc"
