#include "analysis/termination.hpp"
#include "order/embedding.hpp"
#include "order/ordering.hpp"
#include "support/suite.hpp"
#include "support/terms.hpp"
#include "term/substitution.hpp"

#include <QTest>

using namespace joinery;
using namespace joinery::test;

class TerminationTest : public QObject {
    Q_OBJECT

    Signature signature;
    std::vector<Equation> rules;

    Termination answer(OrderKind kind, std::initializer_list<std::pair<const char*, const char*>> texts) {
        signature = {};
        rules.clear();
        for (const auto& [lhs, rhs] : texts)
            rules.push_back({prefixTerm(signature, lhs), prefixTerm(signature, rhs)});
        return orient(signature, rules, {.kind = kind}, {});
    }

    bool isOriented(const Termination& found) const {
        const auto ordering = found.ordering() != nullptr ? makeFixedOrdering(*found.ordering(), signature) : nullptr;
        return found.status == Orientability::Oriented && ordering &&
               std::ranges::all_of(rules, [&](const Equation& rule) { return ordering->greater(rule.lhs, rule.rhs); });
    }

    /// Variables that only a right side has may stand for anything.
    bool isLoop(const Derivation* loop) const {
        if (loop == nullptr || loop->links.empty())
            return false;
        Term term = loop->start;
        for (const auto& [rule, position, result] : loop->links) {
            Matcher matcher;
            if (!matcher.match(rules[rule].lhs, term.at(position)) ||
                !matcher.extend(rules[rule].rhs, result.at(position)) ||
                replaceAt(term, position, result.at(position)) != result)
                return false;
            term = result;
        }
        return match(loop->start, term.at(loop->recurrence)).has_value();
    }

    bool conflicts(OrderKind kind, const std::vector<std::size_t>& numbers, std::size_t without) const {
        std::vector<Equation> some;
        for (const std::size_t rule : numbers)
            if (rule != without)
                some.push_back(rules[rule]);
        return orient(signature, some, {.kind = kind}, {}, Diagnosis::None).status == Orientability::Impossible;
    }

private slots:
    void manyRulesGetAMinimalPrecedence() {
        signature = {};
        rules.clear();
        for (int rule = 0; rule < 250; ++rule) {
            const std::string number = std::to_string(rule);
            rules.push_back({prefixTerm(signature, "f" + number + "(g" + std::to_string(rule / 2) + "(x))"),
                             prefixTerm(signature, "h(x)")});
        }
        rules.push_back({prefixTerm(signature, "g0(a)"), prefixTerm(signature, "h(a)")});
        const Termination found = orient(signature, rules, {.kind = OrderKind::Lpo}, {});
        QVERIFY(isOriented(found));
        for (std::size_t dropped = 0; dropped < found.ordering()->precedence.size(); dropped += 5) {
            OrderingSpec fewer = *found.ordering();
            fewer.precedence.erase(fewer.precedence.begin() + std::ptrdiff_t(dropped));
            const auto ordering = makeFixedOrdering(fewer, signature);
            QVERIFY(!std::ranges::all_of(rules,
                                         [&](const Equation& rule) { return ordering->greater(rule.lhs, rule.rhs); }));
        }
    }

    void theAutomaticSearchGoesThroughTheFamilies() {
        const Termination found = answer(
            OrderKind::Auto,
            {{"m(f(x),f(y))", "f(m(x,y))"}, {"m(m(x,y),z)", "m(x,m(y,z))"}, {"m(f(x),m(f(y),z))", "m(f(m(x,y)),z)"}});
        QVERIFY(isOriented(found));
        QCOMPARE(found.ordering()->kind, OrderKind::Kbo);
        QCOMPARE(found.families.front().status, Orientability::Impossible);
    }

    void distributionNeedsProducts() {
        QVERIFY(isOriented(answer(OrderKind::Poly, {{"m(x,p(y,z))", "p(m(x,y),m(x,z))"},
                                                    {"m(p(y,z),x)", "p(m(y,x),m(z,x))"},
                                                    {"p(p(x,y),z)", "p(x,p(y,z))"}})));
    }

    void aSelfEmbeddingIsOnlyAWarning() {
        const Termination found = answer(OrderKind::Poly, {{"f(f(x))", "f(g(f(x)))"}});
        QCOMPARE(found.status, Orientability::Limit);
        QVERIFY(found.loop() == nullptr);
        QVERIFY(found.selfEmbedding &&
                isEmbedded(found.selfEmbedding->start, found.selfEmbedding->links.back().result));
    }

    void aConflictNamesOnlyItsRules() {
        const Termination found = answer(
            OrderKind::Lpo, {{"f(x)", "g(x)"}, {"k(a)", "b"}, {"g(x)", "h(x)"}, {"k(k(x))", "x"}, {"h(a)", "f(a)"}});
        QCOMPARE(found.status, Orientability::Impossible);
        QVERIFY(found.conflict == std::vector<std::size_t>({0, 2, 4}));
        QVERIFY(isLoop(found.loop()));
    }

    void loopsAreFound() {
        QVERIFY(isLoop(answer(OrderKind::Auto, {{"f(x,y)", "f(y,x)"}}).loop()));
        QVERIFY(isLoop(answer(OrderKind::Auto, {{"f(x,a)", "g(f(b,x))"}, {"b", "a"}}).loop()));
        QVERIFY(isLoop(answer(OrderKind::Lpo, {{"f(x)", "g(y)"}}).loop()));
        QVERIFY(isLoop(answer(OrderKind::Kbo, {{"x", "g(x)"}}).loop()));
        const Termination toyama =
            answer(OrderKind::Auto, {{"f(a,b,x)", "f(x,x,x)"}, {"g(x,y)", "x"}, {"g(x,y)", "y"}});
        QVERIFY(isLoop(toyama.loop()));
        QCOMPARE(toyama.status, Orientability::Impossible);
    }

    void randomAnswersCanBeChecked() {
        std::mt19937 random(5);
        signature = smallSignature();
        for (int round = 0; round < 30; ++round) {
            for (rules.clear(); rules.size() < 4;)
                if (Equation rule{randomTerm(random, signature, 2, 2), randomTerm(random, signature, 2, 2)};
                    isRewriteRule(rule.lhs, rule.rhs))
                    rules.push_back(std::move(rule));
            const OrderKind kind = round % 2 == 0 ? OrderKind::Rpos : OrderKind::Kbo;
            const Termination found = orient(signature, rules, {.kind = kind}, {});
            QVERIFY(isOriented(found) || conflicts(kind, found.conflict, rules.size()));
            QVERIFY(found.loop() == nullptr || isLoop(found.loop()));
            for (const std::size_t rule : found.conflict)
                QVERIFY(!conflicts(kind, found.conflict, rule));
        }
    }

    void aStopIsALimit() {
        answer(OrderKind::Lpo, {{"f(x)", "g(x)"}});
        const std::stop_source source;
        source.request_stop();
        const Termination found = orient(signature, rules, {}, source.get_token());
        QCOMPARE(found.status, Orientability::Limit);
        QVERIFY(!found.reason.empty());
    }
};

JOINERY_SUITE(TerminationTest)
#include "termination_test.moc"
