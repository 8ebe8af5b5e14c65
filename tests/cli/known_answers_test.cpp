// The completion examples of Sakai (1984) and of Dick, Kalmus and Martin (1990), and systems that have tripped other
// tools.

#include "cli/program.hpp"
#include "support/suite.hpp"

#include <QTest>

using namespace joinery::test;

class KnownAnswersTest : public QObject {
    Q_OBJECT

private slots:
    void thePapersSystems_data() {
        QTest::addColumn<QString>("problem");
        QTest::addColumn<int>("rules");
        QTest::addColumn<QString>("oneRule");
        const QString sum = "(x + y) + z = x + (y + z)\n";
        const QString sakai = sum + "order lpo\nprecedence - > + > 0\n";
        QTest::newRow("left groups") << sakai + "0 + x = x\n-x + x = 0" << 10 << "-(x + y) → -y + -x";
        QTest::newRow("right groups") << sakai + "x + 0 = x\nx + -x = 0" << 10 << "0 + x → x";
        QTest::newRow("weak groups")
            << sakai + "precedence f > g > -\n0 + 0 = 0\nx + -x = 0\nf(0, x) = x\nf(x + y, x) = g(x + y, y)" << 12
            << "g(0, x) → -x";
        QTest::newRow("LR systems") << sakai + "0 + x = x\nx + -x = 0" << 9 << "-(-x) → x + 0";
        QTest::newRow("central groupoids")
            << "order lpo\nprecedence + > l > r\n(x + x) + x = l(x)\nx + (x + x) = r(x)\n"
               "(x + y) + (y + z) = y\nr(x) + y = x + y"
            << 13 << "l(x + y) → r(x)";
        QTest::newRow("right division") << "order kbo\nprecedence i > / > e\nweights i = 0, / = 0, e = 1\nx / x = e\n"
                                           "x / e = x\ni(x / y) = y / x\n(x / y) / z = x / (z / i(y))"
                                        << 11 << "e / x → i(x)";
        QTest::newRow("vending machine")
            << sum + "order kbo\nprecedence 10p > 5p > 2p > 1p > +\nweights 1p=1, 2p=1, 5p=1, 10p=1, +=0\n"
                     "1p + 1p = 2p\n1p + (2p + 2p) = 5p\n5p + 5p = 10p"
            << 21 << "2p + (2p + 2p) → 1p + 5p";
    }

    void thePapersSystems() {
        QFETCH(QString, problem);
        QFETCH(int, rules);
        QFETCH(QString, oneRule);
        const QString out = ask("complete", problem).out.simplified();
        QVERIFY2(out.contains(QString("Complete: %1 rules").arg(rules)) && out.contains(": " + oneRule),
                 qPrintable(out));
    }

    void centralGroupoidsNeedNewSymbols() {
        const QString problem = "order lpo\n(x + y) + (y + z) = y\n(x + (x + x)) + y = x + y";
        const Answer answer = ask("complete", problem, {"--unorientable", "new-symbol", "--json", "--proof"});
        QCOMPARE(answer.json("status"), "'complete'");
        QVERIFY(answer.out.contains("\"defines\""));
    }

    void groupsHaveTheirOrders() {
        QVERIFY(ask("complete", "a(A(x)) = x\nA(a(x)) = x\na(a(a(a(x)))) = x").out.endsWith("Normal forms: 4\n"));
        QCOMPARE(ask("complete", "group <a, b | a^2, b^3, (ab)^5>", {"--json"}).json("elements"), "60");
        QVERIFY(ask("complete", "group <a, b | b^100, a^2, b a b^-99 a^-1>").out.endsWith("Elements: 200\n"));
        QCOMPARE(ask("complete", "group <a, b | [a, b]>", {"--json"}).json("elements"), "'infinite'");
    }

    void aConfluentSystemIsStillReduced() {
        const QString problem = "monoid <a, b, c | b = a, aa = a, ac = a, bc = b, ca = a, cc = ac>";
        QVERIFY(ask("complete", problem).out.contains("Complete: 5 rules"));
    }

    void aCollapseToOnePointIsSaid() {
        const Answer answer = ask("complete", "f(x) = x\nf(x) = a");
        QCOMPARE(answer.exit, 1);
        QVERIFY(answer.out.contains("every term equals every other"));
    }

    void havingNoPairsIsNotConfluence() {
        const QString problem = "f(x, x) -> n\nf(x, l(x)) -> b\nc -> l(c)";
        QVERIFY(ask("check", problem).exit == 1 || ask("check", problem).exit == 3);
        QCOMPARE(ask("prove", QString(problem).replace("->", "="), {"n = b"}).exit, 0);
    }

    void aGoalIsProvedInARunThatNeverEnds() {
        QCOMPARE(ask("prove", "monoid <a, b | aaa = a, abba = bb>", {"bba = abb"}).exit, 0);
    }
};

JOINERY_SUITE(KnownAnswersTest)
#include "known_answers_test.moc"
