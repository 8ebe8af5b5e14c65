#include "picture/graph_view.hpp"
#include "picture/term_tree.hpp"
#include "support/suite.hpp"
#include "support/terms.hpp"

#include <QSignalSpy>
#include <QTest>

using namespace joinery;
using namespace joinery::test;
using namespace joinery::ui;

class PictureViewTest : public QObject {
    Q_OBJECT

    Signature signature = smallSignature();

    static Graph pairOfNodes() {
        return {.nodes = {{.label = QString("f"), .link = "symbol:0"}, {.label = QString("g"), .link = "symbol:1"}}};
    }

private slots:
    void linksAnswerToPointerAndKeyboard() {
        PictureView view;
        view.resize(400, 300);
        view.show();
        const Term term = prefixTerm(signature, "f(h(a),b)");
        view.setPicture(termFigure(signature, term, {.links = {{1, "node:1"}, {3, "node:3"}}}));
        const QSignalSpy activated(&view, &PictureView::linkActivated);
        QTest::mouseClick(&view, Qt::LeftButton, {}, view.linkCentre("node:1").value());
        QCOMPARE(view.lit(), (Spot{TermHash()(term), 1, 2}));
        for (const Qt::Key key : {Qt::Key_Space, Qt::Key_Space, Qt::Key_Return})
            QTest::keyClick(&view, key);
        QCOMPARE(activated.mid(0), (QList<QVariantList>{{"node:1"}, {"node:3"}}));

        const double fitted = view.scale();
        QTest::keyClick(&view, Qt::Key_Plus);
        QVERIFY(view.scale() > fitted);
        QTest::keyClick(&view, Qt::Key_0);
        QCOMPARE(view.scale(), fitted);
    }

    void aFoldOpensOnAClick() {
        PictureView view;
        view.resize(400, 300);
        view.build([signature = signature, term = prefixTerm(signature, "h(h(h(h(h(a)))))")](const Unfolded& unfolded,
                                                                                             const std::stop_token&) {
            return termTree(signature, term, {.unfolded = unfolded});
        });
        QTRY_COMPARE(view.picture().plainText(), "h5 a");
        QTest::keyClick(&view, Qt::Key_Space);
        QTest::keyClick(&view, Qt::Key_Return);
        QTRY_COMPARE(view.picture().plainText(), "h h h h h a");
    }

    void onlyTheLatestRequestsRun() {
        LatestJob job;
        std::vector<int> delivered;
        const auto request = [&](int number) {
            job.request([&, number](const std::stop_token&) -> LatestJob::Delivery {
                return [&, number] { delivered.push_back(number); };
            });
        };
        for (int number = 0; number < 100; ++number)
            request(number);
        QTRY_VERIFY(!job.busy());
        request(100);
        job.cancel();
        QTRY_VERIFY(!job.busy());
        QCOMPARE(delivered, (std::vector{0, 99}));
    }

    void nodesGlideAndEdgesCanBeDragged() {
        GraphView view;
        view.resize(400, 300);
        view.show();
        view.setDraggableLinks("symbol:");
        Graph graph = pairOfNodes();
        view.setGraph(graph);
        QTRY_VERIFY(view.settled());
        const QSignalSpy dragged(&view, &PictureView::linkDragged);
        QTest::mousePress(&view, Qt::LeftButton, {}, view.linkCentre("symbol:1").value());
        QTest::mouseRelease(&view, Qt::LeftButton, {}, view.linkCentre("symbol:0").value());
        QCOMPARE(dragged.value(0), (QVariantList{"symbol:1", "symbol:0"}));

        graph.edges.push_back({.from = 1, .to = 0});
        view.setGraph(graph);
        QTRY_VERIFY(view.settled());
        QVERIFY(view.linkCentre("symbol:1")->y() < view.linkCentre("symbol:0")->y());
    }
};

JOINERY_SUITE(PictureViewTest)
#include "picture_view_test.moc"
