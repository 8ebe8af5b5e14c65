#include "check/validate.hpp"
#include "completion/by_hand.hpp"
#include "support/problems.hpp"
#include "support/suite.hpp"

#include <QTest>

using namespace joinery;
using namespace joinery::test;

class ByHandTest : public QObject {
    Q_OBJECT

    static Run opened(const Problem& problem) {
        Run run(problem, {});
        run.append(openingSteps(run));
        return run;
    }

    /// Follows at most so many hints, and checks each move as a saved run would be.
    static bool followHints(Run& run, int hints) {
        for (; hints > 0; --hints) {
            const Advice advice = advise(run, {});
            const LogPtr log = advice.move ? std::get<LogPtr>(makeMove(run, *advice.move, {})) : advice.ending;
            if (!log || appendChecked(run, *log, {}))
                return false;
            if (!advice.move)
                break;
        }
        return true;
    }

private slots:
    void hintsAloneCompleteTheGroupAxioms() {
        Run run = opened(groups());
        QVERIFY(followHints(run, 1000));
        QCOMPARE(run.outcome().status, Status::Complete);
        QCOMPARE(ruleSetOf(run).size(), 10U);
    }

    void theEngineTakesOverAnywhere() {
        for (int hints = 0; hints < 40; hints += 3) {
            Run run = opened(groups());
            QVERIFY(followHints(run, hints));
            QCOMPARE(ruleSetOf(continued(run)).size(), 10U);
        }
    }

    void movesThatDoNotApplyAreRefusedWithTheReason() {
        const Run run = opened(groups());
        const auto reason = [&](Move move) { return std::get<Message>(makeMove(run, move, {})).english(); };
        const std::vector<StepId> axioms = run.stateAt(run.size()).equations;
        QVERIFY(reason({Inference::Orient, axioms[0], {}, true}).ends_with("cannot be a variable."));
        QVERIFY(reason({Inference::Orient, axioms[1], {}, true}).ends_with("cannot be the right side."));
        QVERIFY(reason({Inference::Orient, axioms[2], {}, true}).starts_with("No extension"));
        QVERIFY(reason({Inference::Delete, axioms[0]}).ends_with("can be deleted."));
        QVERIFY(reason({Inference::Collapse, axioms[0]}).starts_with("This inference applies to a rule"));
    }
};

JOINERY_SUITE(ByHandTest)
#include "by_hand_test.moc"
