#include "ac/brute_force.hpp"
#include "order/ac_ordering.hpp"
#include "support/suite.hpp"

#include <QTest>
#include <rapidcheck.h>

using namespace joinery;
using namespace joinery::test;

class OrderingLawsTest : public QObject {
    Q_OBJECT

    Signature signature = acSignature();
    Theory theory = signature.theory();
    Term term(std::string_view text) { return prefixTerm(signature, text); }
    SymbolId symbol(const char* name) const { return signature.find(name).value(); }

    OrderingSpec randomSpec(std::mt19937& random) {
        OrderingSpec spec{.kind = random() % 2 == 0 ? OrderKind::Kbo : OrderKind::Rpo};
        std::vector<SymbolId> falling = signature.symbols();
        std::ranges::shuffle(falling, random);
        for (std::size_t at = 0; at < falling.size(); ++at) {
            if (at > 0)
                spec.precedence.push_back({falling[at - 1], falling[at]});
            const std::uint32_t arity = signature[falling[at]].arity;
            if (spec.kind == OrderKind::Kbo)
                spec.weights[falling[at]] = std::int64_t(random() % 2) + (arity == 0 || (arity == 1 && at > 0) ? 1 : 0);
        }
        return spec;
    }

private slots:
    void fixedOrderingsAreReductionOrderingsThatRespectAc() {
        QVERIFY(rc::check([&](unsigned seed) {
            std::mt19937 random(seed);
            const auto ordering = makeFixedOrdering(randomSpec(random), signature);
            const auto some = [&](unsigned variables) { return randomSum(random, signature, variables, 9); };
            for (int round = 0; round < 30; ++round) {
                const Term s = some(2);
                const Term t = some(2);
                const Term other = some(2);
                const auto beside = [&](const char* name, const Term& one) {
                    return Term::apply(symbol(name), std::array{one, other});
                };
                RC_ASSERT(!ordering->greater(beside("f", s), Term::apply(symbol("f"), std::array{other, s})));
                RC_ASSERT(ordering->greater(beside("f", s), s));
                if (!ordering->greater(s, t))
                    continue;
                RC_ASSERT(!ordering->greater(t, s));
                RC_ASSERT(!ordering->greater(t, other) || ordering->greater(s, other));
                for (const char* name : {"f", "g"})
                    RC_ASSERT(ordering->greater(beside(name, s), beside(name, t)));
                Substitution values;
                values.bind(VariableId(0), some(2));
                values.bind(VariableId(1), some(2));
                RC_ASSERT(ordering->greater(values.apply(s), values.apply(t)));
            }
        }));
    }

    void groundTermsAreComparable() {
        QVERIFY(rc::check([&](unsigned seed) {
            std::mt19937 random(seed);
            const auto ordering = makeFixedOrdering(randomSpec(random), signature);
            for (int round = 0; round < 20; ++round) {
                const Term s = randomSum(random, signature, 0, 9);
                const Term t = randomSum(random, signature, 0, 9);
                RC_ASSERT((ordering->greater(s, t) || ordering->greater(t, s)) ==
                          (keyOf(theory, s) != keyOf(theory, t)));
            }
        }));
    }

    void whatIsInferredHoldsInTheOrderingThatIsReported() {
        QVERIFY(rc::check([&](unsigned seed) {
            std::mt19937 random(seed);
            const std::array kinds{OrderKind::Lpo, OrderKind::Rpos, OrderKind::Kbo};
            OrderingPtr ordering = makeOrdering({.kind = kinds[random() % kinds.size()]}, signature);
            std::vector<Equation> rules;
            for (int round = 0; round < 6; ++round) {
                Equation rule{randomSum(random, signature, 2, 9), randomSum(random, signature, 2, 7)};
                const std::vector<OrderingPtr> ways = ordering->extensions(rule.lhs, rule.rhs, 3, {});
                if (ways.empty())
                    continue;
                ordering = ways[random() % ways.size()];
                rules.push_back(std::move(rule));
            }
            const auto fixed = makeFixedOrdering(asTotalAcOrdering(ordering->spec(), signature), signature);
            for (const auto& [lhs, rhs] : rules)
                RC_ASSERT(ordering->greater(lhs, rhs) && fixed->greater(lhs, rhs));
        }));
    }

    void inferenceFindsAnOrderingWhereOneExists() {
        QVERIFY(rc::check([&](unsigned seed) {
            std::mt19937 random(seed);
            const OrderingSpec spec = randomSpec(random);
            const auto known = makeFixedOrdering(spec, signature);
            std::vector<Equation> rules;
            for (int round = 0; round < 12; ++round)
                if (Equation rule{randomSum(random, signature, 2, 9), randomSum(random, signature, 2, 7)};
                    known->greater(rule.lhs, rule.rhs))
                    rules.push_back(std::move(rule));
            RC_ASSERT(orientModuloAc(signature, rules, {.kind = spec.kind}, {}).has_value());
        }));
    }

    void distributivityNeedsPaths() {
        const std::array rule{Equation{term("g(x,f(y,z))"), term("f(g(x,y),g(x,z))")}};
        QVERIFY(orientModuloAc(signature, rule, {.kind = OrderKind::Rpo}, {}));
        QVERIFY(!orientModuloAc(signature, rule, {.kind = OrderKind::Kbo}, {}));
    }
};

JOINERY_SUITE(OrderingLawsTest)
#include "ordering_laws_test.moc"
