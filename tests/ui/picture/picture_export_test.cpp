#include "picture/export.hpp"
#include "picture/graph.hpp"
#include "picture/latex.hpp"
#include "picture/plain_layout.hpp"
#include "picture/term_tree.hpp"
#include "support/suite.hpp"

#include <QDir>
#include <QProcess>
#include <QSvgRenderer>
#include <QTemporaryDir>
#include <QTest>
#include <QTextDocument>
#include <QXmlStreamReader>

using namespace joinery;
using namespace joinery::ui;

class PictureExportTest : public QObject {
    Q_OBJECT

    const QStringList hostile{"\\", "_", "<b>", "\"", "=1+1", "a&b", "%1", "\\input{x}", "$#^~"};

    static Picture treeNamed(const QString& name) {
        Signature signature;
        return termFigure(signature, Term::apply(signature.add({.name = name.toStdString()})));
    }

private slots:
    void namesStayPlainInLabels() {
        for (const QString& name : hostile) {
            QTextDocument document;
            document.setHtml(fill("%1 and %2", {mathText(name), Text(name).linked(name)}).html());
            QCOMPARE(document.toPlainText(), name + " and " + name);
            QCOMPARE(translated({JOINERY_PHRASE("Test", "%1%2"), {name.toStdString(), "."}}), name + '.');
        }
    }

    void aLongChainFoldsIntoRows() {
        Graph graph{.isOrder = true};
        for (std::size_t node = 0; node < 14; ++node) {
            graph.nodes.push_back({.label = Text(QString::number(node)), .round = true});
            if (node > 0)
                graph.edges.push_back({.from = node, .to = node - 1});
        }
        const GraphLayout layout = layOut(graph);
        QRectF bounds;
        for (const QRectF& node : layout.nodes) {
            QCOMPARE(std::ranges::count_if(layout.nodes, [&](const QRectF& other) { return other.intersects(node); }),
                     1);
            bounds |= node;
        }
        QCOMPARE(layout.nodes.back().topLeft(), bounds.topLeft());
        QVERIFY(bounds.width() > bounds.height() && bounds.width() < 3 * bounds.height());
    }

    void namesStayPlainInSvg() {
        for (const QString& name : hostile) {
            QXmlStreamReader xml(toSvg(treeNamed(name)));
            QStringList texts;
            while (!xml.atEnd())
                if (xml.readNext() == QXmlStreamReader::StartElement && xml.name() == u"text")
                    texts << xml.readElementText();
            QVERIFY(!xml.hasError());
            QCOMPARE(texts, (QStringList{name, name}));
        }
    }

    void namesStayPlainInLatexAndDot() {
        QCOMPARE(toLatexMath(mathText("\\")), "\\backslash ");
        QCOMPARE(toLatexMath(mathText("_")), "\\textrm{\\_}");
        QCOMPARE(toLatexMath(mathText("<b>")), "\\textrm{$<$b$>$}");
        QCOMPARE(toLatexMath(mathText("=1+1")), "\\textrm{=1+1}");
        QCOMPARE(toLatexMath(mathText("α") + mathText(" → ") + mathText("10p")).simplified(),
                 "\\alpha \\to \\mathrm{10p}");
        QVERIFY(toTikz(treeNamed("\\input{x}")).contains("\\texttt{\\char92}input\\{x\\}"));
        QVERIFY(!toTikz(treeNamed("\\input{x}")).contains("\\input"));
        const QString dot = toDot({.nodes = {{.label = QString("\\N\"&lt;")}}});
        QVERIFY2(dot.contains("label=\"\\\\N\\\"&amp;lt;\""), qPrintable(dot));
    }

    void graphsPointDownwardsWhateverTheirLabels() {
        Graph graph;
        for (const QString& name : hostile) {
            graph.nodes.push_back({.label = name});
            if (graph.nodes.size() > 1)
                graph.edges.push_back(
                    {.from = (graph.nodes.size() - 2) / 2, .to = graph.nodes.size() - 1, .label = name});
        }
        const GraphLayout layout = layOut(graph);
        for (std::size_t i = 0; i < graph.edges.size(); ++i) {
            const QRectF target = layout.nodes[graph.edges[i].to];
            QVERIFY(layout.nodes[graph.edges[i].from].bottom() < target.top());
            QVERIFY(target.adjusted(-4, -4, 4, 4).contains(layout.edges[i].path.currentPosition()));
        }
    }

    /// Graphviz looks for its plugins once in a process, so this takes another one.
    void graphsKeepTheirEdgesWithoutPlugins() {
        const QTemporaryDir noPlugins;
        QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
        environment.insert("GVBINDIR", noPlugins.path());
        QProcess test;
        test.setProcessEnvironment(environment);
        test.start(QCoreApplication::applicationFilePath(),
                   {"picture_export_test", "graphsPointDownwardsWhateverTheirLabels"});
        QVERIFY(test.waitForFinished(120'000));
        const QByteArray report = test.readAllStandardOutput();
        QVERIFY2(report.contains("3 passed, 0 failed"), report.constData());
    }

    void thePlainLayoutCopesWithCycles() {
        const Graph graph{
            .nodes = std::vector<GraphNode>(3),
            .edges = {{.from = 0, .to = 1}, {.from = 1, .to = 2}, {.from = 2, .to = 0}, {.from = 1, .to = 1}},
            .leftToRight = true};
        const GraphLayout layout = plainLayout(graph, {40, 20});
        QVERIFY(layout.nodes[0].right() < layout.nodes[1].left() && layout.nodes[1].right() < layout.nodes[2].left());
        for (std::size_t i = 0; i < graph.edges.size(); ++i) {
            const QPainterPath& path = layout.edges[i].path;
            QVERIFY(path.length() > 10);
            QVERIFY(layout.nodes[graph.edges[i].to].adjusted(-4, -4, 4, 4).contains(path.currentPosition()));
        }
    }

    void filesAreWrittenByExtension() {
        const QTemporaryDir folder;
        const Picture picture = graphPicture({.nodes = {{.label = QString("a")}}});
        for (const auto& [name, start] : {std::pair{"a.PDF", "%PDF"},
                                          {"a.png", "\x89PNG"},
                                          {"a.svg", "<?xml"},
                                          {"a.dot", "digraph"},
                                          {"a.tex", "% Needs"}}) {
            QVERIFY(!savePicture(picture, folder.filePath(name)));
            QFile file(folder.filePath(name));
            QVERIFY2(file.open(QIODevice::ReadOnly) && file.readAll().startsWith(start), name);
        }
        QVERIFY(savePicture(picture, folder.filePath("a.doc")));
        QVERIFY(savePicture(treeNamed("a"), folder.filePath("tree.dot")));
        QVERIFY(savePicture(picture, folder.filePath("missing/a.png")));
    }

    void iconsAreValid() {
        const QFileInfoList icons = QDir(":/icons").entryInfoList({"*.svg"});
        QVERIFY(!icons.isEmpty());
        for (const QFileInfo& file : icons)
            QVERIFY2(QSvgRenderer(file.filePath()).isValid(), qPrintable(file.fileName()));
    }
};

JOINERY_SUITE(PictureExportTest)
#include "picture_export_test.moc"
