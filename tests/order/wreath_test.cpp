#include "order/explanation.hpp"
#include "order/wreath_candidates.hpp"
#include "support/suite.hpp"
#include "support/terms.hpp"

#include <QTest>

using namespace joinery;
using namespace joinery::test;

class WreathTest : public QObject {
    Q_OBJECT

    static Signature letters(unsigned count) {
        Signature signature;
        for (unsigned letter = 0; letter < count; ++letter)
            signature.add({std::string{char('a' + letter)}, 1});
        return signature;
    }

    static Term word(std::string_view spelling) {
        TermBuilder builder;
        for (const char letter : spelling)
            builder.push(SymbolId(letter - 'a'), 1);
        builder.push(VariableId(0));
        return builder.take();
    }

    static std::string randomSpelling(std::mt19937& random, unsigned count) {
        std::string spelling(random() % 7, 'a');
        for (char& letter : spelling)
            letter = char('a' + random() % count);
        return spelling;
    }

private slots:
    void higherLevelsCountFirstAndThenTheLeftmostGap() {
        const Signature signature = letters(3);
        const OrderingSpec spec{.kind = OrderKind::Wreath,
                                .precedence = {{SymbolId(1), SymbolId(2)}},
                                .levels = {{SymbolId(0), 2}, {SymbolId(1), 1}, {SymbolId(2), 1}}};
        const auto ordering = makeFixedOrdering(spec, signature);
        for (const auto& [greater, less] : {std::pair{"a", "bbbbb"}, {"ba", "abbbc"}, {"cca", "bab"}, {"abc", "acb"}}) {
            QVERIFY2(ordering->greater(word(greater), word(less)), greater);
            QVERIFY2(!ordering->greater(word(less), word(greater)), greater);
            QVERIFY(explainGreater(spec, signature, word(greater), word(less)).holds());
        }
        QVERIFY(!ordering->greater(word("aa"), shiftVariables(word("b"), 1)));
    }

    void eachIsTotalTransitiveAndMonotone() {
        std::mt19937 random(1);
        const Signature signature = letters(4);
        const std::vector<Ranking> all = wreathCandidates({.kind = OrderKind::Wreath}, signature, {});
        QCOMPARE(all.size(), 24U * 8U);
        for (int round = 0; round < 2000; ++round) {
            const auto ordering = makeFixedOrdering(all[random() % all.size()].spec(), signature);
            const auto greater = [&](const std::string& u, const std::string& v) {
                return ordering->greater(word(u), word(v));
            };
            const std::string u = randomSpelling(random, 4);
            const std::string v = randomSpelling(random, 4);
            const std::string w = randomSpelling(random, 4);
            QCOMPARE(int(greater(u, v)) + int(greater(v, u)) + int(u == v), 1);
            QVERIFY(!greater(u, v) || !greater(v, w) || greater(u, w));
            QCOMPARE(greater(w + u, w + v), greater(u, v));
            QCOMPARE(greater(u + w, v + w), greater(u, v));
        }
    }

    void extensionsKeepEveryEarlierAnswer() {
        std::mt19937 random(2);
        for (const unsigned count : {3U, 4U, 7U, 9U}) {
            Signature signature = letters(count);
            OrderingPtr ordering = makeOrdering({.kind = OrderKind::Wreath}, signature);
            std::vector<Equation> decided;
            for (int round = 0; round < 40; ++round) {
                if (round == 3)
                    ordering = ordering->widened(signature = letters(count + 1), {});
                const Equation rule{word(randomSpelling(random, signature.size())),
                                    word(randomSpelling(random, signature.size()))};
                if (const auto wider = ordering->extensions(rule.lhs, rule.rhs, 1, {}); !wider.empty())
                    ordering = wider[0];
                if (ordering->greater(rule.lhs, rule.rhs))
                    decided.push_back(rule);
            }
            QVERIFY(decided.size() > 10);
            const auto last = makeFixedOrdering(ordering->spec(), signature);
            for (const auto& [lhs, rhs] : decided)
                QVERIFY(last->greater(lhs, rhs));
        }
    }

    void levelsAreFoundForManyLetters() {
        const Signature signature = letters(12);
        WreathHints hints;
        const std::string order = "fkcalhbjdgie";
        for (std::size_t at = 1; at < order.size(); ++at)
            hints.needed.push_back(
                {word(std::string{order[at], order[at - 1]}), word(order[at - 1] + std::string(3, order[at]))});
        const auto ordering =
            makeFixedOrdering(makeWreathOrdering({.kind = OrderKind::Wreath}, signature, hints)->spec(), signature);
        for (const auto& [lhs, rhs] : hints.needed)
            QVERIFY(ordering->greater(lhs, rhs));
    }

    void otherSymbolsAndContradictionsAreFaults() {
        QVERIFY(findFault({.kind = OrderKind::Wreath}, smallSignature()));
        QVERIFY(findFault(
            {.kind = OrderKind::Wreath, .precedence = {{SymbolId(1), SymbolId(0)}}, .levels = {{SymbolId(0), 2}}},
            letters(2)));
    }
};

JOINERY_SUITE(WreathTest)
#include "wreath_test.moc"
