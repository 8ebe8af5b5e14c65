#include "support/suite.hpp"
#include "teaching/lesson_panel.hpp"
#include "ui/window/desk.hpp"
#include "window/presentation.hpp"
#include "window/workspace.hpp"

using namespace joinery;
using namespace joinery::ui;
using joinery::test::Desk;

class PresentationTest : public QObject {
    Q_OBJECT

private slots:
    void predictFirstNeverAnswersItsNextQuestion() {
        Desk desk;
        QVERIFY(desk.click("3-groups.lesson"));
        desk.find<QAction>("present").trigger();
        auto& presentation = desk.find<Presentation>();
        auto& lesson = desk.find<LessonPanel>();
        QVERIFY(lesson.isVisible() && lesson.window() == &presentation);
        for (int page = 0; page < 2; ++page) {
            QTest::keyClick(&presentation, Qt::Key_PageDown);
            QTRY_VERIFY(!lesson.travelling());
        }
        const std::size_t overlap = desk.session.runs().cursor();
        const auto picture = [&] { return desk.picture("Picture of this step"); };
        QTRY_VERIFY(picture().contains("closes it"));

        QTest::keyClick(&presentation, Qt::Key_P);
        QTRY_VERIFY(picture().contains("e * z") && !picture().contains("closes it") && !picture().contains("rule 1"));
        for (const QString result : {"= y", "→ y"}) {
            QTest::keyClick(&presentation, Qt::Key_Right);
            QTRY_VERIFY(presentation.resultHidden() && desk.sentence().endsWith(u'?'));
            QTRY_VERIFY(!desk.picture("Rules").contains("i(x) * (x * y)"));
            QTest::keyClick(&presentation, Qt::Key_Right);
            QTRY_VERIFY(desk.sentence().contains("i(x) * (x * y) " + result));
        }
        QCOMPARE(desk.session.runs().cursor(), overlap + 2);
        QTest::keyClick(&presentation, Qt::Key_Escape);
        QVERIFY(presentation.isHidden() && desk.window.centralWidget()->isAncestorOf(&desk.window.workspace()));
    }

    void theLayoutIsAsBeforeAfterwards() {
        Desk desk;
        QVERIFY(desk.click("Groups") && desk.run());
        for (const View view : {View::Step, View::Termination}) {
            desk.session.navigator().reveal(view);
            QTest::qWait(20);
            const QSize before = desk.window.workspace().size();
            desk.find<QAction>("present").trigger();
            QTest::qWait(20);
            QTest::keyClick(&desk.find<Presentation>(), Qt::Key_Escape);
            QTRY_COMPARE(desk.window.workspace().size(), before);
        }
    }

    void aToolIsPresentedInLargeType() {
        Desk desk;
        QVERIFY(desk.click("1-rewriting.lesson"));
        QTRY_VERIFY(desk.window.workspace().page(View::Playground));
        desk.find<QAction>("present").trigger();
        const QWidget& tool = *desk.window.workspace().page(View::Playground);
        QTRY_VERIFY(tool.isVisible() && tool.window() == &desk.find<Presentation>());
        QTRY_VERIFY(tool.font().pointSizeF() > desk.window.font().pointSizeF());
    }
};

JOINERY_SUITE(PresentationTest)
#include "presentation_test.moc"
#include <QDockWidget>
