#include "cli/program.hpp"
#include "support/suite.hpp"

#include <QTest>

using namespace joinery;
using namespace joinery::test;

class ModuloAcTest : public QObject {
    Q_OBJECT

    const QString laws = "x + y = y + x\n(x + y) + z = x + (y + z)\n";
    const QString abelian = "x + 0 = x\nx + -x = 0\n";
    const QString rings = "ac + *\n" + abelian + "x * 1 = x\nx * (y + z) = x * y + x * z\n";

private slots:
    void ringsGetTheRulesOfPetersonAndStickel() {
        const QString out = ask("complete", rings).out.simplified();
        for (const char* part :
             {"x + 0 → x", "x * 1 → x", "x + -x → 0", "-(-x) → x", "-0 → 0", "x * 0 → 0", "x * (y + z) → x * y + x * z",
              "-(x + y) → -x + -y", "x * (-y) → -(x * y)", "Complete modulo AC: 9 rules, checked."})
            QVERIFY2(out.contains(part), part);
    }

    void everyFormatCanSayAc_data() {
        QTest::addColumn<QString>("problem");
        QTest::newRow("laws") << laws + "x + 0 = x";
        QTest::newRow("laws in disguise") << "x + (z + y) = (x + z) + y\nz + x = x + z\nx + 0 = x";
        QTest::newRow("eqs") << "ac +\nx + 0 = x";
        QTest::newRow("trs") << "(VAR x) (THEORY (AC +)) (RULES +(x, 0) -> x)";
        QTest::newRow("trs, apart") << "(VAR x) (THEORY (A +) (C +)) (RULES +(x, 0) -> x)";
        QTest::newRow("ari") << "(format ETRS) (fun + 2 :theory AC) (fun z 0) (rule (+ x z) x)";
        QTest::newRow("maude") << "fmod M is sort S . op 0 : -> S . op _+_ : S S -> S [assoc comm id: 0] . endfm";
        QTest::newRow("xml") << "<problem><trs><rules><rule><lhs><funapp><name>+</name><arg><var>x</var></arg><arg>"
                                "<var>x</var></arg></funapp></lhs><rhs><var>x</var></rhs></rule></rules><signature>"
                                "<funcsym><name>+</name><arity>2</arity><theory>AC</theory></funcsym></signature></trs>"
                                "<strategy>FULL</strategy></problem>";
    }

    void everyFormatCanSayAc() {
        QFETCH(const QString, problem);
        QStringList texts{problem, ask("complete", problem).out};
        for (const char* format : {"eqs", "trs", "ari", "tptp"})
            if (const Answer converted = ask("convert", problem, {"--to", format}); converted.exit == 0)
                texts << converted.out;
        QVERIFY(texts.size() >= 5);
        for (const QString& text : texts) {
            const Answer answer = ask("complete", text, {"--json"});
            QVERIFY2(answer["status"] == "complete-modulo-ac", qPrintable(text + answer.err));
            QCOMPARE(answer.json("ac"), "['+']");
            QCOMPARE(answer["rules"].toArray().size(), 1);
        }
    }

    void eachFamilyOfOrderingsCompletesAbelianGroups() {
        for (const auto& [order, kind] : {std::pair{"lpo", "acrpo"}, {"ackbo", "ackbo"}, {"poly", "poly"}}) {
            const Answer answer = ask("complete", laws + abelian, {"--order", order, "--json", "--proof"});
            QCOMPARE(answer["status"].toString(), "complete-modulo-ac");
            QCOMPARE(answer["ordering"]["kind"].toString(), kind);
        }
    }

    void earlierAnswersStand() {
        QCOMPARE(ask("complete", laws, {"--unorientable", "ordered", "--json"}).json("status"), "'ground-complete'");
        QCOMPARE(ask("complete", laws + "x + y = 0", {"--json"}).json("status"), "'complete'");
        QCOMPARE(ask("orient", laws, {"--json"}).json("status"), "'impossible'");
    }

    void aRuleTakesSummandsThatStandApart() {
        QCOMPARE(ask("normalize", laws + abelian, {"a + (b + -a)", "--json"}).json("normal_form"), "['b']");
    }

    void goalsAreSettledModuloAc() {
        QCOMPARE(ask("prove", rings, {"(a + b) * (a + -b) = a * a + -(b * b)", "--proof"}).exit, 0);
        QCOMPARE(ask("prove", rings, {"x * x = x", "--json"}).json("status"), "'disproved'");
        QCOMPARE(ask("prove", "ac +\nx + 0 = x", {"a + b = b + a", "--unorientable", "ordered"}).exit, 0);
    }

    /// Each of these is terminating, or confluent, only as long as the brackets count.
    void declaredLawsChangeTheVerdicts() {
        QCOMPARE(ask("orient", "a + b -> b + a").exit, 0);
        QCOMPARE(ask("orient", "ac +\na + b -> b + a").exit, 1);
        QCOMPARE(ask("orient", "ac +\nf(a + b) -> g(f(b + a))").exit, 1);
        const QString overlapping = "a + b -> d\nb + c -> e";
        QCOMPARE(ask("check", overlapping).exit, 0);
        QCOMPARE(ask("check", "ac +\n" + overlapping).exit, 1);
    }

    void theForkIsTheSmallest() {
        QVERIFY(ask("check", "ac * +\nx * (x + y) -> x\nx + x * y -> x\nx * (y + z) -> x * y + x * z")
                    .out.contains("Term:        x * (x + y)\n"));
    }

    void otherLawsAreEquationsOrAreRefused() {
        const QString associative = "(VAR x) (THEORY (A f)) (RULES f(e, x) -> x)";
        QCOMPARE(ask("complete", associative, {"--json"}).json("status"), "'complete'");
        for (const char* command : {"orient", "check"})
            QCOMPARE(ask(command, associative).exit, 2);
    }

    void aSlipInTheDeclarationIsNoSilentMisreading() {
        for (const char* line : {"ac +*\n", "ac plus\n"})
            QVERIFY2(ask("complete", line + QString("x + 0 = x")).err.contains("declared AC but never used"), line);
        QCOMPARE(ask("prove", "ac +/2\nx + 0 = x", {"0 + a = a"}).exit, 0);
        QCOMPARE(ask("prove", "ac ·\nx · 1 = x", {"1 * a = a"}).exit, 0);
        for (const char* equation : {"ac * b *\n  c = d", "b = c *\n  ac + d"})
            QCOMPARE(ask("complete", equation, {"--json"}).json("status"), "'complete'");
    }

    void anInstanceIsFoundModuloAc() {
        for (const char* goal : {"exists x + a = b", "exists x + a = a + b + c"})
            QCOMPARE(ask("prove", "ac +\n" + abelian + goal, {"--order", "lpo"}).exit, 0);
    }

    void commutativityAloneIsNamedAtOnce() {
        QVERIFY(ask("complete", "x + y = y + x\n0 + x = x").err.contains("can never be oriented"));
    }

    void tooManyUnifiersEndInAMessage() {
        const Answer answer = ask("check", "ac +\nf(x + x + x + x) -> a\nf(u + v + w + y + z) -> a", {"--json"});
        QCOMPARE(answer.json("status"), "'unknown'");
        QVERIFY(answer["reason"].toString().contains("unifiers"));
    }

    void anEquationWithAVariableTooManyGetsANewSymbol() {
        const Answer answer = ask("complete", "ac +\nx + 0 = x\nf(x, y) = g(x, z)", {"--json"});
        QCOMPARE(answer.json("status"), "'complete-modulo-ac'");
        QCOMPARE(answer["new_symbols"].toArray().size() + answer["new_symbols"].toObject().size(), 1);
    }
};

JOINERY_SUITE(ModuloAcTest)
#include "modulo_ac_test.moc"
