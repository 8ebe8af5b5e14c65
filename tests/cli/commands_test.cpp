#include "cli/program.hpp"
#include "format/saved_run.hpp"
#include "support/suite.hpp"

#include <QRegularExpression>
#include <QTemporaryDir>
#include <QTest>

#include <csignal>

using namespace joinery;
using namespace joinery::test;

class CommandsTest : public QObject {
    Q_OBJECT

    const QString addition = "0 + y -> y\ns(x) + y -> s(x + y)\n";
    const QString diverging = "b(a(b(x))) = b(a(x))";

private slots:
    void aModelIsGivenAsTablesWithAnAssignment() {
        const Answer answer =
            ask("prove", "(x * y) * z = x * (y * z)\nx * x = x\ne * e = e", {"x * y = y * x", "--json"});
        QCOMPARE(answer.exit, 1);
        const QJsonValue model = answer["model"];
        const QJsonValue table = model["tables"]["*"];
        const int x = model["assignment"]["x"].toInt();
        const int y = model["assignment"]["y"].toInt();
        QCOMPARE(table.toArray().size(), model["size"].toInt());
        QVERIFY(table[x][y].isDouble() && table[x][y] != table[y][x] && model["tables"]["e"].isDouble());
        QVERIFY(answer["rules"].isArray() && answer["ordering"].isObject());
    }

    void aResultSaysWhatItsNewLettersStandFor() {
        QVERIFY(
            ask("complete", "monoid <a, b | aba = bab>", {"--name-terms", "ab"}).out.contains("New symbols: c = ab."));
    }

    void completeTracesInSakaisNotation() {
        const Answer answer = ask("complete", groupAxioms, {"--order", "lpo", "--precedence", "- > + > 0", "--trace"});
        QCOMPARE(answer.exit, 0);
        for (const char* line : {"Variables: x, y, z\n", "\n1: 0 + x → x  ⇐ 0\n", "\n4: -x + (x + y) → y  ⇐ 2/3\n",
                                 "\ndelete 6\n", "\nComplete: 10 rules, checked.\n"})
            QVERIFY2(answer.out.contains(line), line);
    }

    void jsonHasTheReleasedShape() {
        const Answer answer = ask("complete", "f(x) = \"a\\\"\"", {"--order", "lpo", "--json", "--proof"});
        QCOMPARE(answer.json("status"), "'complete'");
        QCOMPARE(answer.json("rules"), "[{'id':1,'lhs':['f','x'],'rhs':['a\\'']}]");
        QCOMPARE(answer.json("equations"), "[]");
        QCOMPARE(answer.json("ordering"), "{'kind':'lpo','precedence':[['f','a\\'']]}");
        QCOMPARE(answer["stats"]["rules_created"].toInt(), 1);
        QCOMPARE(answer["lemmas"][0]["lhs"], answer["rules"][0]["lhs"]);
    }

    void everyAnswerSaysWhatItRestsOn() {
        const QString problem = "f(n) -> n";
        const QString reading = "n is read as a constant.";
        for (const QStringList& words : {QStringList{"complete"},
                                         {"prove", "f(c) = c"},
                                         {"check"},
                                         {"orient"},
                                         {"normalize", "f(c)"},
                                         {"normal-forms"},
                                         {"reduce"}}) {
            const Answer text = ask(words[0], problem, words.mid(1));
            QVERIFY2(text.out.contains("[This rests on a doubtful reading: " + reading + "]\n"), qPrintable(text.out));
            QVERIFY(text.err.startsWith("<stdin>:1:3: warning: " + reading));
            QVERIFY(ask(words[0], problem, words.mid(1) << "--json")["warnings"][0].toString().startsWith(reading));
        }
        const Answer declared = ask("complete", "symbols n\n" + problem, {"--json"});
        QVERIFY(declared.err.isEmpty() && declared["warnings"].isUndefined());
        QVERIFY(ask("prove", "inv(x) = x", {"imv(x) = x"}).err.startsWith("<goal>:1:1: warning: “imv”"));
    }

    void aListingReadsBackWhole() {
        for (const char* problem : {"(VAR N ms) (RULES a.b(N, #) -> x  >=(s#(N), ms) -> >=(N, ms))",
                                    "vars a b\ninfix o\n(a o b)' = -b - a", "group <a, b | a^4, b^2, (ab)^2>"}) {
            const Answer listing = ask("complete", problem, {"--order", "lpo"});
            const Answer again = ask("reduce", listing.out);
            const auto rules = [](const QString& text) {
                return text.split("\n\n")[1].replace(QRegularExpression("\\d+:|\\s"), "");
            };
            QVERIFY2(again.exit == 0 && !again.err.contains("warning"), qPrintable(listing.out + again.err));
            QCOMPARE(rules(again.out), rules(listing.out));
        }
    }

    void aSemigroupCountsNoEmptyWordEvenAfterSaving() {
        const QTemporaryDir folder;
        const QString file = folder.filePath("s.joinery");
        QCOMPARE(ask("complete", "semigroup <x, y | xy = yx, x^2 = x, y^3 = y>", {"--json", "--save", file})["elements"]
                     .toInt(),
                 5);
        QProcess process;
        startProgram(process, {"complete", file, "--json"}, "");
        QCOMPARE(answerOf(process)["elements"].toInt(), 5);
    }

    void failureSaysWhy() {
        const Answer commutative = ask("complete", "x + y = y + x", {"--order", "lpo"});
        QCOMPARE(commutative.exit, 1);
        QVERIFY(commutative.out.contains("would only rename the problem"));
        const Answer ordered =
            ask("complete", "x + y = y + x\n(x + y) + z = x + (y + z)", {"--unorientable", "ordered", "--json"});
        QCOMPARE(ordered.exit, 0);
        QCOMPARE(ordered.json("status"), "'ground-complete'");
        QVERIFY(!ordered["equations"].toArray().isEmpty());
    }

    void aTimeoutPrintsWhatWasFound() {
        const Answer answer = ask("complete", diverging, {"--order", "kbo", "--timeout", "0.3", "--json"});
        QCOMPARE(answer.exit, 3);
        QCOMPARE(answer.json("status"), "'limit'");
        QVERIFY(answer["rules"].isArray());
    }

    void ctrlCPrintsWhatWasFound() {
        QProcess process;
        startProgram(process, {"complete", "-", "--order", "kbo"}, diverging);
        QVERIFY(process.waitForStarted());
        const auto catchesInterrupt = [&] {
            QFile status(QString("/proc/%1/status").arg(process.processId()));
            const QString text = status.open(QFile::ReadOnly) ? status.readAll() : "";
            return (text.section("SigCgt:", 1).section('\n', 0, 0).toULongLong(nullptr, 16) >> (SIGINT - 1) & 1) != 0;
        };
        QTRY_VERIFY_WITH_TIMEOUT(catchesInterrupt(), 60'000);
        kill(pid_t(process.processId()), SIGINT);
        const Answer answer = answerOf(process);
        QCOMPARE(answer.exit, 3);
        QVERIFY(answer.out.contains("Interrupted with"));
    }

    void numbersAreDecimal() {
        QCOMPARE(ask("normal-forms", addition, {"--count", "010", "--json"})["normal_forms"].toArray().size(), 10);
    }

    void aValueMayStartWithAMinus() {
        const QTemporaryDir folder;
        QProcess process;
        process.setWorkingDirectory(folder.path());
        startProgram(process, {"prove", "-", "-(-x) = x", "--save", "-out.joinery"}, groupAxioms);
        QCOMPARE(answerOf(process).exit, 0);
        QVERIFY(QFile::exists(folder.filePath("-out.joinery")));
    }

    void writingToStandardOutputAppends() {
        const QTemporaryDir folder;
        for (int round = 0; round < 2; ++round) {
            QProcess process;
            process.setStandardOutputFile(folder.filePath("log"), QIODevice::Append);
            startProgram(process, {"convert", "-", "--to", "trs", "-o", "/dev/stdout"}, addition);
            QCOMPARE(answerOf(process).exit, 0);
        }
        QFile log(folder.filePath("log"));
        QVERIFY(log.open(QFile::ReadOnly));
        QCOMPARE(log.readAll().count("(RULES"), 2);
    }

    void adviceLeavesOutWhatWasTried() {
        const QString out = ask("complete", "f(x) -> g(y)", {"--order", "lpo", "--unorientable", "new-symbol"}).out;
        QVERIFY2(out.contains("--unorientable ordered") && !out.contains("new-symbol"), qPrintable(out));
    }

    void aDisprovedWordIsShownAsAWord() {
        const QString out = ask("prove", "monoid <c, d | cc = c>", {"c = d"}).out;
        QVERIFY2(out.contains("normal forms: c ≠ d\n"), qPrintable(out));
    }

    void aSkolemConstantInARuleIsAConstant() {
        const Answer answer = ask("prove", "g(x) = g(y)\nk(k(x)) = g(x)", {"k(x) = x", "--order", "kbo", "--json"});
        QCOMPARE(answer.json("status"), "'disproved'");
        QCOMPARE(answer.json("new_symbols"), "['x₀']");
        QCOMPARE(answer.json("rules").count("['x₀']"), answer.json("rules").count("x₀"));
    }

    void aLimitIsNoAnswer() {
        QCOMPARE(ask("orient", "f(x) -> g(x, x)", {"--weights", "f=1"}).exit, 3);
        QCOMPARE(ask("orient", "f(x) -> g(x, x)", {"--order", "kbo"}).exit, 1);
        QCOMPARE(ask("normalize", "c -> c\na -> b if c = b", {"a", "--strategy", "outermost"}).exit, 3);
        QCOMPARE(ask("complete", "x * y = y * x", {"--order", "poly"}).exit, 1);
    }

    void proveSettlesGoalsBothWays() {
        const Answer proved = ask("prove", groupAxioms, {"-(-x) = x", "--json"});
        QCOMPARE(proved.exit, 0);
        QVERIFY(proved["goal"]["chain"].toArray().last().isString());
        QCOMPARE(proved["goal"]["by"].toArray().size() + 1, proved["goal"]["chain"].toArray().size());
        const Answer disproved = ask("prove", groupAxioms + "goal x + y = y + x", {"--json"});
        QCOMPARE(disproved.exit, 1);
        QCOMPARE(disproved.json("status"), "'disproved'");
        QCOMPARE(ask("prove", groupAxioms).exit, 2);
    }

    void orientGivesAnOrderingOrAReason() {
        QCOMPARE(ask("orient", addition, {"--order", "rpo", "--json"}).json("ordering"),
                 "{'kind':'rpo','precedence':[['+','s']]}");
        const Answer given =
            ask("orient", "f(x) -> x", {"--order", "poly", "--interpretation", "f(a) = a + 1", "--json"});
        QCOMPARE(given["ordering"]["interpretation"]["f"].toArray().size(), 2);
        const Answer looping = ask("orient", "f(x) -> g(f(x))", {"--json"});
        QCOMPARE(looping.exit, 1);
        QVERIFY(looping["reason"].isString() && looping["loop"].isObject());
    }

    void checkListsThePairs() {
        QCOMPARE(ask("check", addition).exit, 0);
        const Answer answer = ask("check", "f(g(x)) -> a\ng(b) -> b", {"--json"});
        QCOMPARE(answer.exit, 1);
        const QJsonValue pair = answer["pairs"][0];
        QVERIFY(pair["outer"] == 1 && pair["inner"] == 2 && pair["position"] == QJsonArray{1});
        QVERIFY(pair["skipped"] == false && pair["joinable"] == false);
    }

    void normalizeEndsOrSaysWhyNot() {
        QCOMPARE(ask("normalize", addition, {"s(0) + s(z)", "--json"}).json("normal_form"), "['s',['s','z']]");
        QVERIFY(ask("normalize", addition, {"s(0) + 0", "--trace"}).out.contains("→ s(0 + 0)   by 2\n→ s(0)   by 1\n"));
        const QString lazy = "a -> a\nk(x) -> b";
        QCOMPARE(ask("normalize", lazy, {"k(a)", "--max-steps", "100"}).exit, 3);
        QVERIFY(ask("normalize", lazy, {"k(a)", "--strategy", "outermost"}).out.endsWith("\nb\n"));
        QCOMPARE(ask("normal-forms", "s(s(s(0))) -> 0", {"--json"}).json("count"), "3");
    }

    void compareAndReduce() {
        const QTemporaryDir folder;
        const QString other = folder.filePath("other.ari");
        QCOMPARE(ask("convert", "b -> a", {"--to", "ari", "-o", other}).exit, 0);
        const Answer answer = ask("compare", "a -> b\nc -> b", {other, "--json"});
        QVERIFY(answer["first_implies_second"]["weak"] == true && answer["first_implies_second"]["strong"] == false);
        QCOMPARE(answer["second_implies_first"]["witness"]["id"].toInt(), 2);
        QCOMPARE(ask("reduce", "f(a) -> f(b)\na -> b", {"--json"}).json("rules"), "[{'id':2,'lhs':['a'],'rhs':['b']}]");
    }

    void convertSaysWhatItLeavesOut() {
        const Answer answer = ask("convert", "0 + x = x\ngoal 0 = 0", {"--to", "ari"});
        QCOMPARE(answer.out, "(format TRS)\n(fun |0| 0)\n(fun + 2)\n(rule (+ |0| x) x)\n");
        QVERIFY(answer.err.contains("the goal is left out"));
    }

    void aSavedRunOpens() {
        const QTemporaryDir folder;
        const QString file = folder.filePath("groups.joinery");
        QCOMPARE(ask("complete", groupAxioms, {"--save", file}).exit, 0);
        const SavedRun saved = std::get<SavedRun>(openRun(file.toStdString()));
        QCOMPARE(saved.text, groupAxioms.toStdString());
        QCOMPARE(saved.branches[0].run.outcome().status, Status::Complete);
        QCOMPARE(ask("complete", groupAxioms, {"--save", folder.filePath("no/such.joinery")}).exit, 2);
    }

    void badInputExitsWith2AndPrintsNoAnswer() {
        const std::map<QString, Answer> answers{
            {"<stdin>:2:5: A term is expected", ask("complete", "a = b\nx * = e")},
            {"--precedence:1:5: The problem has no symbol", ask("complete", "a = b", {"--precedence", "a > c"})},
            {"--order:1:1: ", ask("orient", "a = b", {"--order", "best"})},
            {"onditional", ask("complete", "a -> b if c = d")},
            {"seconds", ask("complete", "a = b", {"--timeout", "-1"})},
            {"is not a command", ask("finish", "a = b")},
            {"<term>:1:2: ", ask("normalize", addition, {"s(0"})},
        };
        for (const auto& [message, answer] : answers)
            QVERIFY2(answer.exit == 2 && answer.out.isEmpty() && answer.err.contains(message), qPrintable(answer.err));
    }
};

JOINERY_SUITE(CommandsTest)
#include "commands_test.moc"
