#include "cli/program.hpp"
#include "support/suite.hpp"

#include <QFile>
#include <QTemporaryDir>
#include <QTest>
#include <QXmlStreamReader>

using namespace joinery::test;

class CertificatesTest : public QObject {
    Q_OBJECT

    const QString division = "minus(x, 0) -> x\nminus(s(x), s(y)) -> minus(x, y)\nquot(0, s(y)) -> 0\n"
                             "quot(s(x), s(y)) -> s(quot(minus(x, y), s(y)))\n";

    /// The names of the elements in order; empty unless the file is well-formed XML in ASCII.
    static QStringList elementsOf(const QString& path) {
        QFile file(path);
        const QByteArray bytes = file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
        QXmlStreamReader xml(bytes);
        QStringList names;
        while (!xml.atEnd())
            if (xml.readNext() == QXmlStreamReader::StartElement)
                names << xml.name().toString();
        return xml.hasError() || std::ranges::any_of(bytes, [](char byte) { return (byte & 0x80) != 0; })
                   ? QStringList()
                   : names;
    }

private slots:
    void terminateHasThreeAnswers() {
        const Answer yes = ask("terminate", division, {"--json"});
        QCOMPARE(yes.exit, 0);
        QCOMPARE(yes["status"], "terminating");
        QCOMPARE(yes["ordering"]["kind"], "dp");
        QCOMPARE(yes["ordering"]["pairs"].toArray().size(), 3);
        QCOMPARE(ask("terminate", "f(g(x)) -> g(f(x))", {"--json"})["ordering"]["kind"], "lpo");
        const Answer no = ask("terminate", "f(x) -> f(g(x))", {"--json"});
        QCOMPARE(no.exit, 1);
        QCOMPARE(no["status"], "nonterminating");
        QCOMPARE(ask("terminate", "f(x) -> y", {"--json"})["status"], "nonterminating");
        const Answer open = ask("terminate", division, {"--order", "lpo", "--json"});
        QCOMPARE(open.exit, 3);
        QCOMPARE(open["status"], "unknown");
    }

    void orientKeepsItsMeaning() {
        QCOMPARE(ask("orient", "f(f(x)) -> f(g(f(x)))").exit, 3);
        QCOMPARE(ask("orient", division, {"--order", "dp"}).exit, 2);
    }

    void checkNamesItsTheorem() {
        QCOMPARE(ask("check", "f(a) -> g(b, b)\nf(x) -> g(x, x)\na -> b\nb -> a", {"--json"})["theorem"],
                 "parallel-closed");
        QCOMPARE(ask("check", "f(f(x)) -> f(g(f(x)))", {"--json"})["theorem"], "newman");
        const Answer apart = ask("check", "c -> a\nc -> b\na -> h(a)\nb -> t(b)", {"--json"});
        QCOMPARE(apart.exit, 1);
        QCOMPARE(apart["theorem"], "caps");
        QCOMPARE(apart["fork"]["term"].toArray(), QJsonArray{"c"});
    }

    void eachVerdictHasItsCertificate_data() {
        QTest::addColumn<QString>("command");
        QTest::addColumn<QString>("problem");
        QTest::addColumn<QString>("element");
        const auto add = [](const char* command, const QString& problem, const char* element) {
            QTest::newRow(element) << command << problem << element;
        };
        add("complete", groupAxioms, "completionProof");
        add("complete", division, "dpTrans");
        add("prove", groupAxioms + "goal x + 0 = x", "equationalProof");
        add("prove", groupAxioms + "goal x + y = y + x", "equationalDisproof");
        add("prove", "ac +\nx + 0 = x\nx + -x = 0\norder lpo\ngoal (a + b) + -a = b", "rightLeft");
        add("orient", "¬¬x -> x\n¬(x ∧ y) -> ¬x ∨ ¬y\nx < x -> 0", "pathOrder");
        add("terminate", "ac +\norder kbo\nx + 0 -> x", "acTerminationProof");
        add("terminate", "f(x) -> g(a, f(h(x)))", "funContext");
        add("check", "f(x) -> f(f(x))", "orthogonal");
        add("check", "f(x, x) -> g(x)\nf(x, y) -> h(x)\ng(x) -> h(x)\na -> k(a)", "redundantRules");
        add("check", "a -> b\na -> c", "distinctNormalForms");
        add("check", "c -> f(a)\nc -> f(s(a))\nf(x) -> f(s(s(x)))", "stateCompatibility");
    }

    void eachVerdictHasItsCertificate() {
        QFETCH(const QString, command);
        QFETCH(const QString, problem);
        QFETCH(const QString, element);
        const QTemporaryDir folder;
        const QString path = folder.filePath("proof.xml");
        QCOMPARE(ask(command, problem, {"--cpf", path}).exit, ask(command, problem).exit);
        QVERIFY(elementsOf(path).contains(element));
    }

    void whatCpfCannotSayIsNotWritten() {
        const QTemporaryDir folder;
        const QString path = folder.filePath("proof.xml");
        for (const auto& [problem, why] :
             {std::pair("monoid <a, b | aba = bab>", "new symbols"), {"ac +\nx + 0 = x", "modulo AC"}}) {
            const Answer answer = ask("complete", problem, {"--cpf", path});
            QCOMPARE(answer.exit, 0);
            QVERIFY(answer.err.contains(why) && !QFile::exists(path));
        }
        QCOMPARE(ask("terminate", division, {"--cpf", folder.filePath("none/proof.xml")}).exit, 2);
    }
};

JOINERY_SUITE(CertificatesTest)
#include "certificates_test.moc"
