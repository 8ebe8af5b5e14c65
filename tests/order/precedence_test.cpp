#include "order/precedence.hpp"
#include "support/suite.hpp"

#include <QTest>

#include <random>
#include <set>

using namespace joinery;

class PrecedenceTest : public QObject {
    Q_OBJECT

    static std::set<PrecedencePair> closureOf(const std::vector<PrecedencePair>& pairs) {
        std::set<PrecedencePair> closure(pairs.begin(), pairs.end());
        for (std::vector<PrecedencePair> open = pairs; !open.empty();) {
            const PrecedencePair pair = open.back();
            open.pop_back();
            for (const PrecedencePair next : pairs)
                if (next.above == pair.below && closure.insert({pair.above, next.below}).second)
                    open.push_back({pair.above, next.below});
        }
        return closure;
    }

private slots:
    void itIsTheTransitiveClosureOfItsPairs() {
        std::mt19937 random(1);
        for (const std::uint32_t size : {3U, 31U, 33U, 64U, 70U, 130U}) {
            Precedence precedence(size);
            std::vector<PrecedencePair> pairs;
            for (std::uint32_t count = 0; count < size * 3 / 2; ++count) {
                const Precedence before = precedence;
                const PrecedencePair pair{SymbolId(random() % size), SymbolId(random() % size)};
                const bool known = before.has(pair);
                if (precedence.add(pair))
                    pairs.push_back(pair);
                QVERIFY(before.has(pair) == known && precedence.includes(before));
            }
            const std::set<PrecedencePair> closure = closureOf(pairs);
            QCOMPARE(precedence.pairCount(), closure.size());
            QVERIFY(std::ranges::all_of(closure, [&](PrecedencePair pair) { return precedence.has(pair); }));
            QVERIFY(Precedence::of(size, pairs) == precedence);
            const std::vector<PrecedencePair> edges = precedence.edges();
            QVERIFY(closureOf(edges) == closure);
            for (const auto [above, below] : edges)
                for (const SymbolId between : precedence.below(above))
                    QVERIFY(!precedence.greater(between, below));
            pairs.push_back({edges.at(0).below, edges.at(0).above});
            QVERIFY(!Precedence::of(size, pairs));
        }
    }
};

JOINERY_SUITE(PrecedenceTest)
#include "precedence_test.moc"
