#include "picture/text_label.hpp"
#include "steps/sentence.hpp"
#include "steps/step_picture.hpp"
#include "support/suite.hpp"
#include "ui/window/desk.hpp"

#include <QTest>

using namespace joinery;
using namespace joinery::test;
using namespace joinery::ui;

class ProofsWindowTest : public QObject {
    Q_OBJECT

    static bool shows(const Desk& desk, const QString& view, const QString& text) {
        return QTest::qWaitFor([&] { return desk.picture(view).contains(text); }, 60'000);
    }

private slots:
    void theProofOfDivisionIsSteppedThrough() {
        Desk desk;
        QVERIFY(desk.click("division"));
        QVERIFY(shows(desk, "Dependency graph", "quot♯"));
        QVERIFY(desk.click("Next step of the proof"));
        QVERIFY(shows(desk, "The reason for this step", "The subterm criterion"));
        QVERIFY(desk.click("Next step of the proof"));
        QVERIFY(shows(desk, "The reason for this step", "x + 1 > x"));
    }

    void aStuckProofOpensAtWhatIsLeft() {
        Desk desk;
        desk.session.open("f(t, x) -> f(l(x), s(x))\nl(0) -> t\nl(s(x)) -> l(x)");
        desk.session.navigator().reveal(View::Termination);
        QVERIFY(shows(desk, "The reason for this step", "What is left"));
        QVERIFY(desk.find<QAction>("stop").isEnabled());
        desk.press("stop");
        QVERIFY(!desk.find<QAction>("stop").isEnabled());
    }

    void aFailedRunGoesOnByDependencyPairs() {
        Desk desk;
        desk.openExample("division");
        QVERIFY(desk.run());
        QCOMPARE(desk.status(), Status::Failed);
        QVERIFY(desk.click("Use Dependency Pairs"));
        QVERIFY(desk.settle());
        QCOMPARE(desk.status(), Status::Complete);
        QVERIFY(shows(desk, "Dependency graph", "quot♯"));
        const Run& run = desk.session.runs().run();
        QString all;
        for (std::uint32_t id = 0; id < run.size(); ++id)
            all += stepSentence(run, StepId(id)).plain() + stepPicture(run, StepId(id), {}).plainText();
        QVERIFY(all.contains("the rules so far still terminate"));
    }

    void eachKindOfConfluenceIsDrawn() {
        for (const auto& [example, text] : {std::pair("parallel-step", "parallel step"),
                                            {"streams", "Decreasing"},
                                            {"never-joining", "No term has both"}}) {
            Desk desk;
            QVERIFY(desk.click(example));
            QVERIFY2(shows(desk, "The critical pair", text), example);
        }
    }
};

JOINERY_SUITE(ProofsWindowTest)
#include "proofs_window_test.moc"
