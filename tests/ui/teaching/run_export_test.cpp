#include "picture/export.hpp"
#include "picture/latex.hpp"
#include "picture/latex_export.hpp"
#include "support/suite.hpp"
#include "teaching/handout.hpp"
#include "ui/teaching/example_runs.hpp"

#include <QDirIterator>
#include <QTest>

using namespace joinery;
using namespace joinery::test;
using namespace joinery::ui;

class RunExportTest : public QObject {
    Q_OBJECT

private slots:
    void rulesAreAlignedAndNumbered() {
        const Run run = exampleRun("groups");
        const QString latex = rulesToLatex(run, run.size());
        QCOMPARE(latex.count("&\\to"), 10);
        QVERIFY2(latex.contains(R"(\mathrm{e} * x &\to x \tag{1})"), qPrintable(latex));
    }

    void aProofHasALineForEachLink() {
        const Run run = exampleRun("right-identity");
        const Proof proof = proofOf(run);
        auto links = qsizetype(proof.goal->links.size());
        for (const Lemma& lemma : proof.lemmas)
            links += qsizetype(lemma.chain.links.size());
        const QString latex = proofToLatex(run.signature(), proof);
        QCOMPARE(latex.count("\\text{by ("), links);
        QVERIFY(latex.contains("\\textbf{Theorem.}"));
    }

    void aHandoutHasTheChosenSteps() {
        const Run run = exampleRun("groups");
        QCOMPARE(handoutSteps(run, StepId(4), StepId(6), false), (std::vector{StepId(4), StepId(5), StepId(6)}));
        const std::vector<StepId> steps = handoutSteps(run, StepId(0), StepId(run.size() - 1), true);
        const auto count = [&](StepKind kind) {
            return std::size_t(std::ranges::count(steps, kind, [&](StepId id) { return run[id].kind; }));
        };
        QCOMPARE(count(StepKind::Orient), run.ruleCount());
        QCOMPARE(count(StepKind::Simplify), 0U);
        const QByteArray pdf = handoutPdf({"Groups", run, {steps.begin(), steps.begin() + 10}});
        QVERIFY(pdf.startsWith("%PDF") && pdf.trimmed().endsWith("%%EOF"));
        QVERIFY(pdf.count("/Type /Page\n") > 1);
    }

    void everySignOfJoineryHasAFormForPdfLatex() {
        for (const char* folder : {"/src", "/ui"})
            for (QDirIterator files(JOINERY_SOURCE_DIR + QString(folder), {"*.cpp"}, QDir::Files,
                                    QDirIterator::Subdirectories);
                 files.hasNext();) {
                QFile file(files.next());
                QVERIFY(file.open(QIODevice::ReadOnly));
                for (const QChar sign : QString::fromUtf8(file.readAll())) {
                    // pdfLaTeX knows Latin letters and punctuation. The pencil marks notes in a list only.
                    if ((sign.script() != QChar::Script_Greek &&
                         (sign.unicode() < 0x2070 || sign.unicode() >= 0x2C00)) ||
                        sign == u'✎')
                        continue;
                    const QString latex = toLatex(mathText(sign));
                    QVERIFY2(latex.toUtf8().size() == latex.size() && !latex.contains("fbox"),
                             qPrintable(sign + file.fileName()));
                }
            }
        QVERIFY(toLatex(mathText("⨂")).contains("U+2A02"));
    }

    void tikzKeepsAStrikeThrough() {
        QVERIFY(
            toTikz(textPicture(mathText("a") + mathText("b").struck())).contains(R"(\sbox0{$\mathrm{b}$}\rlap{\rule)"));
    }

    void aHandoutCanBeCancelled() {
        const std::stop_source stop;
        stop.request_stop();
        QVERIFY_THROWS_EXCEPTION(Stopped, handoutPdf({"", exampleRun("one-overlap"), {StepId(0)}}, stop.get_token()));
    }
};

JOINERY_SUITE(RunExportTest)
#include "run_export_test.moc"
