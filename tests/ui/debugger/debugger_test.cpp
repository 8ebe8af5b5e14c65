#include "debugger/ancestry.hpp"
#include "debugger/branch_tool.hpp"
#include "debugger/comparison_panel.hpp"
#include "debugger/step_bar.hpp"
#include "debugger/story_panel.hpp"
#include "picture/text_label.hpp"
#include "session/session.hpp"
#include "support/suite.hpp"
#include "ui/window/desk.hpp"
#include "widgets/banner.hpp"
#include "window/workspace.hpp"

#include <QDockWidget>
#include <QLineEdit>
#include <QMenu>

using namespace joinery;
using namespace joinery::ui;
using joinery::test::Desk;

class DebuggerTest : public QObject {
    Q_OBJECT

    static std::optional<QPoint> anchorOf(const QTextBrowser& browser, const QString& link) {
        for (int y = 0; y < browser.viewport()->height(); y += 4)
            for (int x = 0; x < browser.viewport()->width(); x += 8)
                if (browser.anchorAt({x, y}) == link)
                    return QPoint(x, y);
        return std::nullopt;
    }

    static void showsWhy(const Desk& desk, RuleId rule) {
        const Step& step = desk.session.runs().run()[desk.session.runs().currentStep()];
        QVERIFY(step.kind == StepKind::Collapse && step.rule == rule);
        const PictureView& view = desk.find<StepPanel>().view();
        QTRY_VERIFY(!view.busy() && desk.sentence().startsWith(QString("Step %1.").arg(desk.session.runs().cursor())));
        QVERIFY(view.isVisible() && view.linkCentre(ruleLink(desk.session.runs().run()[step.other].rule)));
    }

private slots:
    void twoClicksLeadFromADeletedRuleToWhyItWent() {
        Desk desk;
        desk.openExample("groups-left");
        QVERIFY(desk.run());
        FactList& list = desk.rules();
        const int rows = list.facts().rowCount();
        QVERIFY(rows > 10);
        for (int row = 10; row < rows; ++row) {
            const RuleId rule = desk.session.runs().run()[list.facts().fact(row)].rule;
            const QString link = stepLink(list.facts().loss(row));
            Desk::clickRow(list, row);
            const auto& story = *desk.find<QDockWidget>("story").findChild<StoryPanel*>();
            QTRY_VERIFY(story.toPlainText().startsWith(QString("Rule %1:").arg(raw(rule))));
            QVERIFY(story.toPlainText().contains("Its equation"));
            QTest::mouseClick(story.viewport(), Qt::LeftButton, {}, anchorOf(story, link).value());
            showsWhy(desk, rule);
            desk.press("last");

            // The link beside the rule does it in one.
            list.scrollTo(list.model()->index(row, 0));
            QTest::mouseClick(list.viewport(), Qt::LeftButton, {}, list.linkCentre(row, link).value());
            showsWhy(desk, rule);
            desk.press("last");
        }
    }

    void aBreakpointPausesTheRunAndWorksBackwards() {
        Desk desk;
        desk.openExample("groups-left");
        desk.session.navigator().reveal(View::Breakpoints);
        QVERIFY(desk.click("add"));
        QVERIFY(desk.run());
        const StepId first = desk.session.runs().currentStep();
        QCOMPARE(desk.session.runs().run()[first].kind, StepKind::Collapse);
        QVERIFY(desk.window.workspace().notice().sentence().plain().contains("Any rule is deleted"));
        QVERIFY(desk.click("Continue") && desk.settle());
        QVERIFY(desk.session.runs().currentStep() > first);
        QVERIFY(desk.click("Previous"));
        QCOMPARE(desk.session.runs().currentStep(), first);
    }

    void theOtherOrientationMakesABranch() {
        Desk desk;
        desk.session.open("f(x) = g(x)\nf(a) = b\n");
        QVERIFY(desk.run());
        const Run before = desk.session.runs().run();
        desk.press("first");
        desk.press("next-rule");
        const Equation& rule = before.body(desk.session.runs().currentStep());
        QMenu* menu = desk.window.workspace().stepBar().whatIfMenu();
        menu->popup({});
        QTRY_VERIFY(menu->findChild<QAction*>("reverse"));
        QTest::mouseClick(menu, Qt::LeftButton, {},
                          menu->actionGeometry(menu->findChild<QAction*>("reverse")).center());
        QTRY_COMPARE(desk.session.runs().branches().size(), 2U);
        QVERIFY(desk.settle());
        QCOMPARE(desk.status(), Status::Complete);
        QVERIFY(desk.session.runs().run().body(desk.session.runs().run().birth(RuleId(1))) == rule.reversed());
        QCOMPARE(desk.session.runs().branches()[0].run.size(), before.size());

        QVERIFY(desk.click("Compare Branches"));
        const QString parting = QString("They part at step %1.").arg(desk.session.runs().branches()[1].fork + 1);
        QTRY_VERIFY(desk.find<ComparisonPanel>().sentence().plain().startsWith(parting));
        const auto labels = desk.find<ComparisonPanel>().findChildren<TextLabel*>();
        QVERIFY(std::ranges::any_of(labels, [](const TextLabel* label) {
            return label->content().plain().contains("It chooses g(x) → f(x), with g > f");
        }));
        // The rules that differ stand side by side.
        QCOMPARE(desk.seen<TextList>("Final rules of both runs")->model()->rowCount(), 2);
    }

    void whatIfOffersNoReversalThatTheOrderingForbids() {
        Desk desk;
        desk.openExample("groups");
        desk.press("next-rule");
        QVERIFY(desk.settle());
        QMenu* menu = desk.window.workspace().stepBar().whatIfMenu();
        menu->popup({});
        QTRY_VERIFY(menu->findChild<QAction*>("reverse"));
        QVERIFY(!menu->findChild<QAction*>("reverse")->isEnabled());
        QCOMPARE(menu->findChildren<QAction*>("next").size(), 2);
    }

    void anAddedRunKeepsItsFamily() {
        Desk desk;
        desk.openExample("groups");
        desk.session.navigator().reveal(View::Branches);
        desk.find<BranchTool>().addSavedRun(JOINERY_SOURCE_DIR "/tests/format/files/groups-1.joinery");
        QTRY_COMPARE(desk.session.runs().branches().size(), 3U);
        QVERIFY(desk.session.runs().branches()[2].parent == 1U);
    }

    void aNoteStaysWithItsStep() {
        Desk desk;
        desk.openExample("groups");
        desk.press("next-rule");
        QVERIFY(desk.settle());
        auto* note = desk.seen<QLineEdit>("Your note on this step");
        QTest::keyClicks(note, "The first rule");
        desk.press("back");
        QCOMPARE(note->text(), "");
        desk.press("forward");
        QCOMPARE(note->text(), "The first rule");
        QVERIFY(desk.window.isWindowModified());
    }

    void theAncestryDimsWhatWasNeverNeeded() {
        Desk desk;
        desk.openExample("groups-left");
        QVERIFY(desk.run());
        const Run& run = desk.session.runs().run();
        const std::vector<bool> needed = neededRules(run, run.size());
        for (const StepId rule : desk.session.runs().state().rules)
            QVERIFY(needed[raw(run[rule].rule)]);
        QVERIFY(std::ranges::count(needed, true) > 10);
        const Graph graph = ancestryGraph(run, {run.size(), run.size()});
        QCOMPARE(graph.nodes.size(), run.ruleCount());
        QCOMPARE(std::ranges::count(graph.nodes, true, &GraphNode::round), 3);
        for (std::size_t node = 0; node < graph.nodes.size(); ++node)
            QCOMPARE(graph.nodes[node].pen.ink == Ink::Text, bool(needed[node + 1]));
        for (const GraphEdge& edge : graph.edges)
            QVERIFY(edge.from < edge.to && (needed[edge.from + 1] || !needed[edge.to + 1]));
    }
};

JOINERY_SUITE(DebuggerTest)
#include "debugger_test.moc"
