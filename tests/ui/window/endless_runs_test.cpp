#include "picture/text_label.hpp"
#include "steps/sentence.hpp"
#include "steps/step_picture.hpp"
#include "support/suite.hpp"
#include "ui/window/desk.hpp"

#include <QTest>

using namespace joinery;
using namespace joinery::test;
using namespace joinery::ui;

class EndlessRunsTest : public QObject {
    Q_OBJECT

    static bool clickStartingWith(const Desk& desk, const QString& start) {
        return std::ranges::any_of(desk.window.findChildren<QAbstractButton*>(), [&](const QAbstractButton* button) {
            return button->text().startsWith(start) && desk.click(button->text());
        });
    }

    static QString allSentences(const Run& run) {
        QString all;
        for (std::uint32_t id = 0; id < run.size(); ++id)
            for (const Disclosure disclosure : {Disclosure::All, Disclosure::Question})
                all += stepSentence(run, StepId(id)).plain() + stepQuestion(run, StepId(id)).plain() +
                       stepPicture(run, StepId(id), {.disclosure = disclosure}).plainText();
        return all;
    }

private slots:
    void aWayOutOpensABranchThatEnds() {
        Desk desk;
        desk.openExample("braids");
        desk.session.player().setSpeed(300);
        desk.press("run");
        QVERIFY(QTest::qWaitFor([&] { return desk.click("Why, and ways out"); }, 60'000));
        QVERIFY(QTest::qWaitFor([&] { return clickStartingWith(desk, "Name "); }, 60'000));
        QVERIFY(desk.settle());
        QCOMPARE(desk.status(), Status::Complete);
        QCOMPARE(desk.session.runs().branches().size(), 2U);
        QVERIFY(desk.session.runs().current().name.startsWith("Name "));
        QTRY_VERIFY(desk.seen<TextLabel>("What the run came to")->content().plain().contains("New symbols: c = "));
        QVERIFY(allSentences(desk.session.runs().run()).contains("The new symbol c is introduced as a name"));
    }

    void aFalseGoalShowsItsModel() {
        Desk desk;
        QVERIFY(desk.click("A countermodel"));
        QVERIFY(QTest::qWaitFor(
            [&] { return desk.status() == Status::Disproved || (desk.click("Prove") && desk.settle()); }));
        QTRY_VERIFY(desk.picture("The model that refutes the goal").contains("has the value 1"));
    }

    void stepsTellOfLevelsAndOfOverlappedEquations() {
        Desk desk;
        desk.openExample("heisenberg");
        QVERIFY(desk.run());
        QVERIFY(allSentences(desk.session.runs().run()).contains("letters on level"));
        desk.session.open("g(x) = g(c)\ng(d) = d\n");
        QVERIFY(desk.run());
        QVERIFY(allSentences(desk.session.runs().run()).contains("has had its overlaps"));
    }
};

JOINERY_SUITE(EndlessRunsTest)
#include "endless_runs_test.moc"
