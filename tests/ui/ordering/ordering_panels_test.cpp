#include "ordering/comparison_tool.hpp"
#include "ordering/edit_notice.hpp"
#include "ordering/ordering_details.hpp"
#include "ordering/precedence_panel.hpp"
#include "ordering/question_panel.hpp"
#include "ordering/search_player.hpp"
#include "ordering/termination_tool.hpp"
#include "picture/text_label.hpp"
#include "session/player.hpp"
#include "session/session.hpp"
#include "steps/precedence_graph.hpp"
#include "support/suite.hpp"
#include "widgets/text_table.hpp"

#include <QComboBox>
#include <QLineEdit>
#include <QPushButton>
#include <QSlider>
#include <QTableWidget>
#include <QTest>

using namespace joinery;
using namespace joinery::ui;

class OrderingPanelsTest : public QObject {
    Q_OBJECT

    static constexpr const char* groups = "e * x = x\ni(x) * x = e\n(x * y) * z = x * (y * z)\n";
    static constexpr const char* division = "x / x = e\nx / e = x\ni(x / y) = y / x\n(x / y) / z = x / (z / i(y))\n";
    static constexpr const char* coins =
        "1p + 1p = 2p\n1p + (2p + 2p) = 5p\n5p + 5p = 10p\n(x + y) + z = x + (y + z)\n";

    std::unique_ptr<Session> session;

    void open(const QString& text, OrderKind kind) {
        session->open(text);
        Settings settings = session->setup().settings();
        settings.ordering.kind = kind;
        session->setup().setSettings(settings);
    }

    bool hasEnded() const {
        return session->runs().run().outcome().status != Status::Running && session->runs().atEnd();
    }

    bool finish() {
        session->player().finish();
        return QTest::qWaitFor([&] { return hasEnded() || session->player().question() != nullptr; }, 20'000);
    }

    SymbolId id(const char* name) const { return session->runs().run().signature().find(name).value_or(SymbolId()); }
    bool holds(const char* above, const char* below) const {
        return precedenceOf(session->runs().run().signature(), session->runs().ordering())
            .greater(id(above), id(below));
    }

    static QString said(const QWidget& parent, const char* label) {
        return parent.findChild<TextLabel*>(label)->content().plain();
    }
    static QString listed(const QWidget& parent, const char* table) {
        return parent.findChild<TextTable*>(table)->toPlainText();
    }
    static void press(const QWidget& parent, const char* button) { parent.findChild<QPushButton*>(button)->click(); }

    static void display(QWidget& widget) {
        widget.resize(760, 520);
        widget.show();
    }

    void drag(PrecedencePanel& panel, const char* above, const char* below) const {
        const auto place = [&](const char* name) {
            return panel.view().linkCentre(makeLink("symbol", raw(id(name)))).value_or(QPoint());
        };
        QTest::mousePress(&panel.view(), Qt::LeftButton, {}, place(above));
        QTest::mouseRelease(&panel.view(), Qt::LeftButton, {}, place(below));
    }

    /// Answers each question as the paper's final ordering would.
    std::size_t rulesAfterAsking(const QString& problem, const std::vector<std::pair<const char*, int>>& falling) {
        session->setup().setMode(Mode::AskMe);
        open(problem, OrderKind::Kbo);
        QuestionPanel panel(*session);
        display(panel);
        OrderingSpec paper{.kind = OrderKind::Kbo};
        for (std::size_t at = 0; at < falling.size(); ++at) {
            paper.weights[id(falling[at].first)] = falling[at].second;
            if (at > 0)
                paper.precedence.push_back({id(falling[at - 1].first), id(falling[at].first)});
        }
        const auto ordering = makeFixedOrdering(paper, session->runs().run().signature());
        for (int questions = 0; finish() && session->player().question() != nullptr && questions < 40; ++questions) {
            const Equation sides = session->player().question()->equation;
            press(panel, ordering->greater(sides.lhs, sides.rhs) ? "leftToRight" : "rightToLeft");
        }
        return session->runs().run().outcome().status == Status::Complete ? session->runs().state().rules.size() : 0;
    }

private slots:
    void init() { session = std::make_unique<Session>(); }

    void thePrecedenceGrowsAndItsEdgesLeadToTheirRules() {
        open(groups, OrderKind::Lpo);
        PrecedencePanel panel(*session);
        display(panel);
        QTRY_COMPARE(panel.view().graph().nodes.size(), 3U);
        QVERIFY(panel.view().graph().edges.empty());
        QVERIFY(finish());
        const QString edge = edgeLink({id("i"), id("*")});
        QTRY_VERIFY(panel.settled() && panel.view().linkCentre(edge));
        QTest::mouseClick(&panel.view(), Qt::LeftButton, {}, *panel.view().linkCentre(edge));
        QCOMPARE(session->runs().run()[session->runs().currentStep()].kind, StepKind::Orient);
        QCOMPARE(session->runs().run()[session->runs().currentStep()].rule, session->selection().rule());
        QVERIFY(holds("i", "*"));
        session->runs().seek(session->runs().cursor() - 2);
        QVERIFY(!holds("i", "*"));
        QTRY_VERIFY(panel.settled() && !panel.view().linkCentre(edge));
    }

    void anEdgeDraggedInBeforeTheRunIsGiven() {
        open(groups, OrderKind::Lpo);
        PrecedencePanel panel(*session);
        display(panel);
        QTRY_VERIFY(panel.settled() && !panel.view().picture().empty());
        drag(panel, "i", "*");
        QTRY_COMPARE(panel.view().graph().edges.size(), 1U);
        QVERIFY(panel.view().graph().edges[0].pen == givenPen);
        QCOMPARE(session->runs().branches().size(), 1U);
        panel.findChild<EditNotice*>()->removeEdge({id("i"), id("*")});
        QTRY_VERIFY(session->setup().settings().ordering.precedence.empty());
    }

    void anEditThatBreaksARuleNamesIt() {
        open(groups, OrderKind::Lpo);
        PrecedencePanel panel(*session);
        display(panel);
        QVERIFY(finish());
        QTRY_VERIFY(panel.settled());
        const QString rule = QString("rule %1").arg(raw(
            session->runs().run()[originOf(session->runs().run(), session->runs().cursor(), {id("i"), id("*")})].rule));
        panel.findChild<EditNotice*>()->removeEdge({id("i"), id("*")});
        QTRY_VERIFY(said(panel, "editNotice").contains("Removing i > * breaks " + rule));
        press(panel, "proceedWithEdit");
        QTRY_VERIFY(said(panel, "editNotice").contains("This edit breaks " + rule));
        QCOMPARE(session->runs().branches().size(), 1U);
        press(panel, "proceedWithEdit");
        QCOMPARE(session->runs().branches().size(), 2U);
        QVERIFY(holds("*", "i"));
        QTRY_COMPARE(session->runs().run()[session->runs().currentStep()].kind, StepKind::Reopen);
    }

    void weightsAreShownAndEdited() {
        open(division, OrderKind::Kbo);
        QVERIFY(finish());
        OrderingDetails details(*session);
        display(details);
        QTRY_VERIFY(listed(details, "inequalities").contains("degenerate"));
        QVERIFY(details.findChild<PictureView*>("cone")->picture().plainText().contains("sample"));
        auto* table = details.findChild<QTableWidget*>();
        table->item(int(raw(id("e"))), 1)->setText("0");
        QVERIFY(said(details, "orderingError").contains("constant e"));
        table->item(int(raw(id("/"))), 1)->setText("3");
        QTRY_COMPARE(session->runs().branches().size(), 2U);
        QCOMPARE(session->runs().ordering().weights.at(id("/")), 3);
        QVERIFY(finish());
        QCOMPARE(session->runs().run().outcome().status, Status::Complete);
    }

    void thePapersChoicesGiveThePapersRules() {
        QCOMPARE(rulesAfterAsking(division, {{"i", 0}, {"/", 0}, {"e", 1}}), 11U);
        QCOMPARE(rulesAfterAsking(coins, {{"10p", 1}, {"5p", 1}, {"2p", 1}, {"1p", 1}, {"+", 0}}), 21U);
    }

    void aQuestionSaysWhatEachDirectionCommitsTo() {
        session->setup().setMode(Mode::AskMe);
        open("f(x) = g(x)", OrderKind::Lpo);
        QuestionPanel panel(*session);
        display(panel);
        QVERIFY(finish());
        QVERIFY(said(panel, "leftToRightCommitment").contains("f > g"));
        QVERIFY(said(panel, "rightToLeftCommitment").contains("g > f"));
        press(panel, "rightToLeft");
        QVERIFY(finish());
        QVERIFY(holds("g", "f"));
    }

    void theUserNamesANewSymbol() {
        open("f(x, y) = g(x, z)", OrderKind::Lpo);
        Settings settings = session->setup().settings();
        settings.ask = true;
        settings.unorientable = Unorientable::NewSymbol;
        session->setup().setSettings(settings);
        QuestionPanel panel(*session);
        display(panel);
        QVERIFY(finish());
        panel.findChild<QLineEdit*>()->setText("g");
        QVERIFY(!panel.findChild<QPushButton*>("addSymbol")->isEnabled());
        panel.findChild<QLineEdit*>()->setText("first");
        press(panel, "addSymbol");
        QTRY_VERIFY(session->runs().run().signature().find("first").has_value());
    }

    void theSearchIsPlayedAndGoesOnToTheOtherPrecedences() {
        open("f(g(x)) -> h(x)", OrderKind::Lpo);
        TerminationTool tool(*session);
        display(tool);
        QTRY_VERIFY(tool.sentence().plain().contains("g > h"));
        auto* graph = tool.findChild<GraphView*>("search");
        tool.findChild<SearchPlayer*>()->findChild<QSlider*>()->setValue(1);
        QVERIFY(said(tool, "searchStep").contains("Forbidding f > h"));
        QVERIFY(graph->graph().edges.size() == 1 && !graph->graph().edges[0].ranks);
        press(tool, "nextPrecedence");
        QTRY_VERIFY(tool.sentence().plain().contains("f > h"));
        press(tool, "nextPrecedence");
        QTRY_VERIFY(tool.sentence().plain().contains("last of the 2"));
        press(tool, "completeWithOrdering");
        QTRY_VERIFY(hasEnded());
        QVERIFY(holds("f", "h"));
    }

    void conflictsAndLoopsAreShown() {
        open("f(x) -> g(x)\nh(a) -> a\ng(a) -> h(f(a))", OrderKind::Lpo);
        TerminationTool tool(*session);
        display(tool);
        QTRY_VERIFY(tool.sentence().plain().startsWith("Not terminating"));
        QVERIFY(tool.sentence().plain().contains("rules 1, 3"));
        QVERIFY(tool.findChild<PictureView*>("loop")->isVisible());
        QVERIFY(listed(tool, "terminationRules").contains("A minimal conflict"));
    }

    void theUsersOwnPolynomialsAreChecked() {
        open("(x + y) + z -> x + (y + z)", OrderKind::Poly);
        TerminationTool tool(*session);
        display(tool);
        QTRY_VERIFY(tool.sentence().plain().startsWith("Terminating"));
        tool.findChild<QTableWidget*>()->item(0, 1)->setText("3x + y");
        QTRY_VERIFY(listed(tool, "terminationRules").contains("difference: 6x"));
        tool.findChild<QTableWidget*>()->item(0, 1)->setText("x + y + 1");
        QTRY_VERIFY(tool.sentence().plain().contains("do not orient rule 1"));
    }

    void anyTwoTermsAreCompared() {
        open(groups, OrderKind::Lpo);
        ComparisonTool tool(*session);
        display(tool);
        QTRY_VERIFY(tool.sentence().plain().contains(" > "));
        tool.setTerms("i(x * y)", "i(y) * i(x)");
        QTRY_VERIFY(tool.sentence().plain().contains("With i > *, the left one would be"));
        tool.setEquation("x * y = y * x");
        QTRY_VERIFY(tool.sentence().plain().contains("No extension"));
        QTRY_VERIFY(tool.findChild<PictureView*>()->picture().plainText().contains("first to differ"));
        tool.setTerms("i(", "x");
        QTRY_VERIFY(tool.sentence().plain().startsWith("Left term, column"));
    }
};

JOINERY_SUITE(OrderingPanelsTest)
#include "ordering_panels_test.moc"
