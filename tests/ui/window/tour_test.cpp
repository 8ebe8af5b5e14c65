#include "support/suite.hpp"
#include "ui/window/desk.hpp"

#include <QRegularExpression>

using namespace joinery;
using namespace joinery::ui;
using joinery::test::Desk;

class TourTest : public QObject {
    Q_OBJECT

private slots:
    void theStepsOfTheTourAreWhatItSays() {
        QFile file(JOINERY_SOURCE_DIR "/docs/tour.md");
        QVERIFY(file.open(QIODevice::ReadOnly));
        const QString tour = QString::fromUtf8(file.readAll()).simplified();
        Desk desk;
        QVERIFY(desk.click("Groups") && desk.run());
        const FactModel& rules = desk.rules().facts();
        QVERIFY(tour.contains("ten rules") && rules.liveRows() == 10);
        QVERIFY(tour.contains("Five of the **Rules** are struck through") && rules.rowCount() == 15);
        QVERIFY(tour.contains("Click rule 6") && tour.contains("\"by 8\"") &&
                rules.line(rules.rowOf(6)).plain().endsWith("by 8"));

        // In the order in which the tour names its steps.
        const QList<QStringList> promises{{"Outer: rule 2", "x′ ↦ x * y", "The diamond closes"},
                                          {"The diamond stays open"},
                                          {"New in the ordering: i > *"}};
        qsizetype named = 0;
        for (const QRegularExpressionMatch& step : QRegularExpression(R"(step (\d+))").globalMatch(tour)) {
            QVERIFY(named < promises.size());
            desk.session.runs().seek(step.captured(1).toUInt());
            for (const QString& promise : promises[named++])
                QTRY_VERIFY2(desk.picture("Picture of this step").contains(promise), qPrintable(promise));
        }
        QCOMPARE(named, promises.size());
    }
};

JOINERY_SUITE(TourTest)
#include "tour_test.moc"
