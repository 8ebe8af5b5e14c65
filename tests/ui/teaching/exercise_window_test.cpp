#include "files/file_controller.hpp"
#include "support/suite.hpp"
#include "teaching/answer_page.hpp"
#include "ui/window/desk.hpp"
#include "window/workspace.hpp"

#include <QPlainTextEdit>
#include <QTemporaryDir>

using namespace joinery;
using namespace joinery::ui;
using joinery::test::Desk;

class ExerciseWindowTest : public QObject {
    Q_OBJECT

    static QString answer(const Desk& desk, const QString& text) {
        auto* field = desk.seen<QPlainTextEdit>("Your answer");
        field->clear();
        QTest::keyClicks(field, text);
        const auto& page = desk.find<AnswerPage>();
        return desk.click("Check My Answer") && QTest::qWaitFor([&] { return !page.busy(); }) ? page.sentence().plain()
                                                                                              : QString();
    }

private slots:
    void answersAreMarkedWrongAndThenRight_data() {
        QTest::addColumn<QString>("wrong");
        QTest::addColumn<QString>("right");
        QTest::newRow("01-unifier") << "x -> g(z), z -> g(y)"
                                    << "x -> g(g(y)), z -> g(y)";
        QTest::newRow("03-normal-form") << "s(x) + (s(x) + 0)"
                                        << "s(x + s(x + 0))";
        QTest::newRow("05-critical-pairs") << "f(x) = f(h(x)), a = f(b)"
                                           << "f(h(y)) = f(y), g(x) = h(g(x)), a = f(b)";
        QTest::newRow("07-precedence") << "+ > * > s"
                                       << "* > + > s";
    }

    void answersAreMarkedWrongAndThenRight() {
        QFETCH(const QString, wrong);
        QFETCH(const QString, right);
        Desk desk;
        QVERIFY(desk.click(QString(QTest::currentDataTag()) + ".exercise"));
        const QString refused = answer(desk, wrong);
        QVERIFY2(refused.startsWith("Not yet.") && !refused.contains(right), qPrintable(refused));
        QCOMPARE(answer(desk, right), "That is right.");

        const QTemporaryDir folder;
        const QString path = folder.filePath("work.joinery");
        QVERIFY(desk.window.files().saveTo(path));
        desk.session.open("a = b");
        desk.window.files().open(path);
        QTRY_VERIFY(desk.seen<QPlainTextEdit>("Your answer"));
        QCOMPARE(desk.seen<QPlainTextEdit>("Your answer")->toPlainText(), right);
        QCOMPARE(desk.session.assignment().work().answers.size(), 2U);
    }

    void aCompletionIsMarkedWrongAndThenRight() {
        Desk desk;
        QVERIFY(desk.click("09-completion.exercise"));
        QVERIFY(desk.move(Qt::Key_A, Qt::ControlModifier) && desk.move(Qt::Key_O) && desk.move(Qt::Key_A));
        QCOMPARE(desk.advice(), "Critical pairs that do not join yet: 1.");
        QVERIFY(desk.move(Qt::Key_D) && desk.move(Qt::Key_O, Qt::ShiftModifier) && desk.move(Qt::Key_A));
        QCOMPARE(desk.advice(), "That is right.");
        QVERIFY(!desk.session.assignment().work().handedOver);
        QVERIFY(desk.click("handOver") && desk.settle());
        QVERIFY(desk.session.assignment().work().handedOver);
    }

    void withoutToolsTheEngineCannotWorkAnAnswerOut() {
        Desk desk;
        desk.session.openExercise(std::get<Exercise>(
            readExercise("title: T\nproblem: f(f(x)) -> g(x)\ntask: critical pairs\nwithhold: tools")));
        desk.session.player().finish();
        QVERIFY(desk.settle() && desk.session.runs().run().ruleCount() == 0);
        QTest::keyClick(&desk.window, Qt::Key_M, Qt::ControlModifier);
        QCOMPARE(desk.window.workspace().currentView(), View::Exercise);
    }

    void whatIsWithheldIsOutOfReach() {
        Desk desk;
        QVERIFY(desk.click("10-every-overlap.exercise"));
        QVERIFY(!desk.click("hint") && !desk.click("handOver") && !desk.click("Hint on the Task"));
        QVERIFY(desk.move(Qt::Key_H) && desk.session.assignment().work().hints == 0);
        desk.find<QAction>("automatic").trigger();
        desk.session.player().finish();
        QVERIFY(desk.settle() && desk.session.runs().state().rules.empty());
        for (const View view : {View::Confluence, View::Search, View::Goal}) {
            desk.session.navigator().reveal(view, "start");
            QVERIFY(desk.window.workspace().page(view) == nullptr);
        }
        desk.openExample("groups");
        QVERIFY(desk.run());
        QCOMPARE(desk.status(), Status::Complete);
    }
};

JOINERY_SUITE(ExerciseWindowTest)
#include "exercise_window_test.moc"
