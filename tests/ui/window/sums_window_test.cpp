#include "ac/flat.hpp"
#include "format/read.hpp"
#include "picture/redex.hpp"
#include "run/replay.hpp"
#include "steps/step_picture.hpp"
#include "support/suite.hpp"
#include "ui/teaching/example_runs.hpp"
#include "ui/window/desk.hpp"

#include <QRegularExpression>
#include <QTest>

using namespace joinery;
using namespace joinery::test;
using namespace joinery::ui;

class SumsWindowTest : public QObject {
    Q_OBJECT

    static StepId overlapBehind(const Run& run, std::uint32_t rule) { return originOf(run, run.birth(RuleId(rule))); }

private slots:
    void theRingAxiomsEndInNineRules() {
        Desk desk;
        QVERIFY(desk.click("Commutative rings") && desk.run());
        QCOMPARE(desk.status(), Status::Complete);
        QTRY_COMPARE(desk.picture("The final system").count(u'→'), 9);
    }

    void anOverlapShowsWhatIsSharedAndPagesThroughItsUnifiers() {
        const Run run = exampleRun("ac-groups");
        const StepId overlap = overlapBehind(run, 3);
        const QString own = stepPicture(run, overlap).plainText();
        for (const char* part : {"x + -x + -(-x)", "Both rules take -x", "extended by"})
            QVERIFY2(own.contains(part), qPrintable(own));
        QVERIFY(own.contains(QRegularExpression("Unifier \\d+ of \\d+")));
    }

    void everyOverlapOfARunCanBeDrawn() {
        for (const char* id : {"ac-groups", "ac-lattices"}) {
            const Run run = exampleRun(id);
            for (std::size_t at = 0; at < run.size(); ++at)
                if (run[StepId(at)].kind == StepKind::Deduce)
                    QVERIFY2(stepPicture(run, StepId(at)).plainText().contains("under the unifier"), id);
        }
    }

    void aRedexTintsOnlyTheSummandsThatItTakes() {
        Signature signature = problemIn("ac +\nx + -x = 0\nsymbols a b").signature;
        const auto read = [&](const char* text) {
            return flat(signature.theory(), std::get<Equation>(readEquation(signature, text)));
        };
        const auto [before, after] = read("a + b + -a = b + 0");
        const RewriteMarks marks = marksOfRewrite(signature.theory(), before, after, read("x + -x = 0"), 0);
        QCOMPARE(marks.taken.summands.size(), 2U);
    }

    void commutativityAloneIsOfferedOrderedCompletion() {
        Desk desk;
        desk.openExample("commutativity");
        QVERIFY(desk.run());
        QVERIFY(QTest::qWaitFor([&] { return desk.click("Ordered Completion"); }));
        QVERIFY(desk.settle());
        QCOMPARE(desk.status(), Status::GroundComplete);
    }
};

JOINERY_SUITE(SumsWindowTest)
#include "sums_window_test.moc"
