#include "picture/tree_outline.hpp"
#include "support/suite.hpp"
#include "support/terms.hpp"
#include "term/print.hpp"

#include <QTest>

using namespace joinery;
using namespace joinery::test;
using namespace joinery::ui;

class TermTreeTest : public QObject {
    Q_OBJECT

    Signature signature = smallSignature();

    /// The letters over and over, above a variable.
    Term chain(const std::vector<const char*>& letters, std::size_t length) const {
        TermBuilder builder;
        for (std::size_t i = 0; i < length; ++i)
            builder.push(*signature.find(letters[i % letters.size()]), 1);
        builder.push(VariableId(0));
        return builder.take();
    }

    static QString firstFold(const Picture& picture) {
        const auto hit =
            std::ranges::find_if(picture.hits(), [](const Hit& each) { return each.link.startsWith("fold:"); });
        return hit == picture.hits().end() ? QString() : hit->link;
    }

private slots:
    void treesAreTidyAndAccountForEveryNode() {
        std::mt19937 random(1);
        for (int round = 0; round < 300; ++round) {
            const Term term = randomTerm(random, signature, 8, 3);
            std::vector<OutlineNode> nodes = outlineOf({}, term, {}, Coverage(term, {}));
            tidy(nodes);
            std::uint32_t accounted = 0;
            for (const OutlineNode& node : nodes) {
                accounted += node.kind == OutlineNode::Kind::Subtree ? term.at(node.position).size() : node.length;
                for (const OutlineNode& other : nodes)
                    QVERIFY(other.level != node.level || other.position <= node.position ||
                            other.x - node.x >= node.width);
                if (!node.children.empty())
                    QVERIFY(std::abs(nodes[node.children.front()].x + nodes[node.children.back()].x - 2 * node.x) <
                            1e-6);
            }
            QCOMPARE(accounted, term.size());
        }
    }

    void textAgreesWithThePrinterAndNamesEverySubterm() {
        std::mt19937 random(2);
        for (int round = 0; round < 200; ++round) {
            const Term term = randomTerm(random, signature, 5, 3);
            const Text text = termText(signature, term, {}, 10'000);
            QCOMPARE(text.plain().toStdString(), toText(signature, term));
            std::set<Position> named;
            for (const Span& span : text.spans())
                named.insert(span.spot.position);
            QCOMPARE(named.size(), term.size());
            QVERIFY(termText(signature, term, {}, 30).plain().size() <= 60);
        }
    }

    void aMillionLevelsFold() {
        const Term power = chain({"h"}, 1'000'000);
        QVERIFY(termTree(signature, power).plainText().startsWith("h1000000"));
        QCOMPARE(termText(signature, power).plain(),
                 "h¹⁰⁰⁰⁰⁰⁰(" + variableText(signature, VariableId(0)).plain() + ')');
        const Term mixed = chain({"h", "k"}, 1'000'000);
        const Picture folded = termTree(signature, mixed, {.regions = {{500'000, Ink::Inner}}});
        QVERIFY(folded.items().size() < 40);
        const Picture opened = termTree(signature, mixed, {.unfolded = {firstFold(folded)}});
        QVERIFY(opened.items().size() > termTree(signature, mixed).items().size());
    }

    void longWordsKeepBothEnds() {
        Signature words = signature;
        words.setShowsWords(true);
        const Term word = chain({"h", "k"}, 1000);
        QCOMPARE(termText(words, word, {}, 12).plain(), "hkhk…hkhk");
        const Picture tiles = termFigure(words, word);
        QCOMPARE(tiles.plainText(), "h k h … k h k");
        QVERIFY(termFigure(words, word, {.unfolded = {firstFold(tiles)}}).items().size() > tiles.items().size());
    }

    void aPatternCoversOnlyItsOwnSymbols() {
        const Term term = prefixTerm(signature, "f(h(g(a,b)),k(a))");
        const Coverage coverage(term, {{0, Ink::Outer, prefixTerm(signature, "f(x,k(y))")}});
        std::vector<Position> covered;
        for (Position at = 0; at < term.size(); ++at)
            if (coverage.covers(0, at))
                covered.push_back(at);
        QCOMPARE(covered, (std::vector<Position>{0, 5}));
    }
};

JOINERY_SUITE(TermTreeTest)
#include "term_tree_test.moc"
