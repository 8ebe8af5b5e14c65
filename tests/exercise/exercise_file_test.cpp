#include "exercise/exercises.hpp"
#include "format/entries.hpp"
#include "support/suite.hpp"

#include <QTest>

using namespace joinery;
using namespace joinery::test;

class ExerciseFileTest : public QObject {
    Q_OBJECT

private slots:
    void everyKeyIsRead() {
        const std::string source = "# A comment\ntitle: One\ntitle[de]: Eins\nsummary: Short.\nproblem:\n  vars x\n\n"
                                   "  f(f(x)) = x\ntask: complete\ntask[de]: precedence\ntext: Two\n  lines\n"
                                   "text[ja]: 二\n  行\nhint: a\nhint[de]: b\nhint: c\nwithhold: hand over, tools\n"
                                   "require: every overlap\n";
        const Exercise exercise = acceptedExercise(readExercise(source, "de"));
        QCOMPARE(exercise.source, source);
        QCOMPARE(exercise.title + exercise.summary + exercise.text, "EinsShort.Two lines");
        QCOMPARE(exercise.hints, (std::vector<std::string>{"b", "c"}));
        QCOMPARE(exercise.problemText, "vars x\nf(f(x)) = x\n");
        QCOMPARE(exercise.kind, TaskKind::Completion);
        QVERIFY(!exercise.withheld.hints && exercise.withheld.handOver && exercise.withheld.tools);
        QVERIFY(exercise.needsEveryOverlap);
    }

    void faultsHaveTheirLine_data() {
        QTest::addColumn<QString>("rest");
        QTest::addColumn<unsigned>("line");
        QTest::addColumn<QString>("words");
        const auto row = [](const char* rest, unsigned line, const char* words) {
            QTest::newRow(rest) << rest << line << words;
        };
        row("", 0, "“task:”");
        row("task: complete", 0, "“problem:”");
        row("no colon", 2, "key: value");
        row("text[de]: a", 2, "translation");
        row("page: a", 2, "“page”");
        row("title: again", 2, "only one");
        row("task: solve", 2, "“solve”");
        row("task: unify", 2, "");
        row("task: unify f(x)", 2, "");
        row("task: unify f(x) = f(a, b)", 2, "arity");
        row("task: unify x = a\nwithhold: hints, help", 3, "“help”");
        row("task: unify x = a\nrequire: every overlap", 3, "Only a completion");
        row("task: unify x = a\nproblem: a -> b", 3, "only declares");
        row("task: complete\nproblem: symbols a", 3, "rules or equations");
        row("task: complete\nproblem:\n  f(x) = x\n\n# gap\n  f(x, x) = x", 7, "on line 4");
        row("task: complete\nproblem:\n  f(x) = x\n  0 + m = m", 5, "doubt");
        row("task: complete\nproblem: f(x) -> y", 3, "variable");
        row("task: complete\nproblem:\n  a = b\n  precedence a > b > a", 3, "cycle");
        row("task: critical pairs\nproblem: f(x) -> a if x = b", 3, "conditions");
        row("task: normalise f(a\nproblem: f(x) -> x", 2, "");
        row("task: normalize a\nproblem: x -> a", 3, "variable");
        row("task: precedence\nproblem: f(x) -> x", 3, "order lpo");
        row("task: precedence\nproblem: f(x) -> g(x)\n  order kbo\n  weights f = 1", 3, "every weight");
        row("task: precedence\nproblem: f(x, y) -> x\n  order rpos", 3, "every status");
    }

    void faultsHaveTheirLine() {
        QFETCH(const QString, rest);
        QFETCH(const unsigned, line);
        QFETCH(const QString, words);
        const Read<Exercise> read = readExercise("title: T\n" + rest.toStdString());
        QVERIFY(std::holds_alternative<ReadError>(read));
        const ReadError& error = std::get<ReadError>(read);
        QVERIFY2(QString::fromStdString(error.message.english()).contains(words), error.describe("").c_str());
        QCOMPARE(error.place.line, line);
    }

    void declarationsSayWhatTheTermsToUnifyMean() {
        QCOMPARE(variablesOf(exerciseOf("unify f(x, a, z) = y").subject.lhs).size(), 2U);
        QCOMPARE(variablesOf(exerciseOf("unify f(x, a, z) = f(a, a, a)", "vars a").subject.lhs).size(), 1U);
        QCOMPARE(variablesOf(exerciseOf("unify p(X, a) = p(b, Y)").subject.lhs).size(), 1U);
        QVERIFY(!exerciseOf("unify x * a = b * y").problem.goal);
        QVERIFY(!exerciseOf("unify f(a, x) = g(x, b)", "symbols a b").problem.goal);
    }

    void theChecksumCoversAllButTheWording() {
        const Exercise original = shipped("10-every-overlap");
        const auto edited = [&](const char* from, const char* to) {
            return checksumOf(acceptedExercise(
                readExercise(QString::fromStdString(original.source).replace(from, to).toStdString())));
        };
        QCOMPARE(edited("on your own", "alone"), checksumOf(original));
        for (const auto& [from, to] : {std::pair{"require:", "#"},
                                       {", tools", ""},
                                       {"h = 1", "h = 2"},
                                       {"f > g", "g > f"},
                                       {"= h(x)", "-> h(x)"}})
            QVERIFY2(edited(from, to) != checksumOf(original), from);
    }

    void theShippedOnesAreTranslated() {
        int count = 0;
        for (const auto& file : std::filesystem::directory_iterator(shippedExercises())) {
            const Exercise english = acceptedExercise(readExerciseFile(file));
            for (const char* language : {"de", "ja"}) {
                const Exercise other = acceptedExercise(readExerciseFile(file, language));
                QVERIFY(other.title != english.title && other.summary != english.summary && other.text != english.text);
                QVERIFY(std::ranges::equal(other.hints, english.hints, std::not_equal_to()));
            }
            ++count;
        }
        QCOMPARE(count, 10);
    }

    void entriesTakeAnyLineEndsAndSpaces() {
        const auto entries = std::get<std::vector<Entry>>(readEntries("\uFEFFa:  b\t c \r\n\r\n\u3000d\re:", "en"));
        QCOMPARE(entries.size(), 2U);
        QCOMPARE(entries[0].value(), "b c d");
        QCOMPARE(entries[0].lineNumbers, (std::vector<std::uint32_t>{1, 3}));
        QCOMPARE(entries[1].value(), "");
    }
};

JOINERY_SUITE(ExerciseFileTest)
#include "exercise_file_test.moc"
