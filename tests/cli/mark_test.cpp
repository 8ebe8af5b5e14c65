#include "cli/program.hpp"
#include "exercise/exercises.hpp"
#include "format/file.hpp"
#include "format/saved_run.hpp"
#include "support/suite.hpp"

#include <QTemporaryDir>
#include <QTest>

using namespace joinery;
using namespace joinery::test;

class MarkTest : public QObject {
    Q_OBJECT

    std::optional<QTemporaryDir> folder_;

    std::filesystem::path pathOf(const std::string& name) const {
        std::filesystem::path path = folder_->path().toStdString() + '/' + name;
        std::filesystem::create_directories(path.parent_path());
        return path;
    }

    void handIn(const std::string& name, SavedWork work, std::vector<Run> runs = {}) const {
        const Exercise exercise = acceptedExercise(readExercise(work.exercise));
        SavedRun saved{.text = exercise.problemText, .work = std::move(work)};
        if (runs.empty())
            runs.emplace_back(exercise.problem, exercise.problem.settings);
        for (Run& run : runs)
            saved.branches.push_back({.run = std::move(run), .text = exercise.problemText});
        QVERIFY(!saveRun(pathOf(name), saved));
    }

    Answer mark(const QStringList& arguments = {}) const {
        QProcess process;
        startProgram(process, QStringList{"mark", folder_->path()} + arguments, {});
        return answerOf(process);
    }

    QString results(const QStringList& arguments = {}) const {
        QStringList rows;
        for (const auto row : mark(arguments + QStringList{"--json"})["files"].toArray())
            rows << row.toObject()["file"].toString().section('.', 0, 0) + ' ' + row.toObject()["result"].toString();
        return rows.join(", ");
    }

private slots:
    void init() { folder_.emplace(); }

    void eachFileIsARow() {
        const Exercise exercise = shipped("01-unifier");
        const std::string right = "x -> g(g(y)), z -> g(y)";
        handIn("b/late.joinery", {exercise.source, {"none", right}, right + '\n', 2});
        handIn("a.JOINERY", {exercise.source, {right}, "{}"});
        handIn("c.joinery", {exercise.source});
        handIn("d.joinery", {exercise.source, {}, "x ->"});
        writeFile(pathOf("e.joinery"), "half a file");
        writeFile(pathOf("notes.txt"), "");
        saveRun(pathOf("f.joinery"), {.branches = {{}}});
        saveRun(pathOf("g.joinery"), {.branches = {{}}, .work = SavedWork{"title: T"}});
        QCOMPARE(results(),
                 "a wrong, b/late right, c no answer, d unreadable, e unreadable, f no answer, g unreadable");

        const Answer answer = mark();
        const QStringList lines = answer.out.split("\r\n");
        const QString about = ",A most general unifier," + QString::fromStdString(checksumOf(exercise)) + ",unify,";
        QCOMPARE(answer.exit, 0);
        QCOMPARE(lines[0], "file,exercise,checksum,task,result,tries,hints,remark");
        QVERIFY(lines[1].startsWith("a.JOINERY" + about + "wrong,2,0,\"This does not unify"));
        QCOMPARE(lines[2], "b/late.joinery" + about + "right,2,2,That is right.");
        QCOMPARE(mark({"-o", folder_->filePath("marks.csv")}).out, "");
        QCOMPARE(std::get<std::string>(readFile(pathOf("marks.csv"), 1 << 20)), answer.out.toStdString());
    }

    void anEditedCopyDoesNotPass() {
        const QString source = QString::fromStdString(shipped("01-unifier").source);
        handIn("easier.joinery", {QString(source).replace("= f(g(z), z)", "= f(x, g(y))").toStdString(), {"{}"}});
        handIn("reworded.joinery", {QString(source).replace("Find", "Give").toStdString(), {"x = g(g(y)), z = g(y)"}});
        QCOMPARE(results(), "easier right, reworded right");
        QCOMPARE(results({(shippedExercises() / "01-unifier.exercise").c_str()}),
                 "easier other exercise, reworded right");
    }

    void anyBranchOfACompletionCounts() {
        const Exercise exercise = shipped("10-every-overlap");
        const Run opened = openedRun(exercise.problem);
        const Run whole = completedByHand(exercise.problem);
        handIn("a.joinery", {exercise.source}, {opened});
        handIn("b.joinery", {exercise.source}, {whole.prefix(8), whole});
        handIn("c.joinery", {exercise.source}, {whole.prefix(8)});
        handIn("d.joinery", {.exercise = exercise.source, .handedOver = true}, {whole});
        handIn("e.joinery", {exercise.source}, {completedByHand(shipped("09-completion").problem)});
        Run claimed = whole.prefix(8);
        claimed.append(Log{.outcome = {Status::Complete}});
        handIn("f.joinery", {exercise.source}, {claimed});
        QCOMPARE(results(), "a no answer, b right, c wrong, d handed over, e wrong, f unreadable");
    }

    void noCellIsAFormula() {
        handIn("=1+1.joinery", {"title: @a \"b\";-c\ntask: unify x = a"});
        QVERIFY(mark().out.contains("\r\n'=1+1.joinery,\"'@a \"\"b\"\";'-c\",crc-"));
    }

    void aSlowFileIsUnknown() {
        handIn("a.joinery", {"title: T\nproblem: monoid <a, b | ba -> ab, bb -> b>\ntask: normalise (ba)^3000", {"1"}});
        handIn("b.joinery", {"title: T\ntask: unify x = a", {"x -> a"}});
        QVERIFY(mark({"--timeout", "0.01"}).out.contains("unknown,1,0,Out of time.\r\nb.joinery"));
    }

    void badArgumentsAreRefused() {
        QCOMPARE(mark({folder_->filePath("missing.exercise")}).exit, 2);
        QVERIFY(mark().err.contains("no .joinery file"));
        folder_->remove();
        QCOMPARE(mark().exit, 2);
    }
};

JOINERY_SUITE(MarkTest)
#include "mark_test.moc"
