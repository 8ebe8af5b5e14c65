#include "support/suite.hpp"
#include "support/terms.hpp"
#include "term/substitution.hpp"

#include <QTest>
#include <rapidcheck.h>

using namespace joinery;
using namespace joinery::test;

class UnificationTest : public QObject {
    Q_OBJECT

    Signature signature = smallSignature();
    Term term(std::string_view text) { return prefixTerm(signature, text); }

private slots:
    void occursCheckLooksThroughBindings() {
        QVERIFY(!unify(term("x"), term("h(x)")));
        QVERIFY(!unify(term("f(x,y)"), term("f(h(y),h(x))")));
        QVERIFY(unify(term("f(x,y)"), term("f(y,x)")));
    }

    void matchingRespectsRepeatedVariables() {
        QVERIFY(match(term("f(x,x)"), term("f(h(y),h(y))")));
        QVERIFY(!match(term("f(x,x)"), term("f(a,b)")));
        QVERIFY(!match(term("h(a)"), term("h(x)")));
    }

    void unifiersUnifyAndAreIdempotent() {
        QVERIFY(rc::check([&](unsigned seed) {
            std::mt19937 random(seed);
            for (int round = 0; round < 30; ++round) {
                const Term s = randomTerm(random, signature, 3, 5);
                const Term t = randomTerm(random, signature, 3, 5);
                const auto unifier = unify(s, t);
                RC_ASSERT(unifier.has_value() == unify(t, s).has_value());
                if (!unifier)
                    continue;
                const Term common = unifier->apply(s);
                RC_ASSERT(common == unifier->apply(t));
                RC_ASSERT(common == unifier->apply(common));
            }
        }));
    }

    void unifiersAreMostGeneral() {
        QVERIFY(rc::check([&](unsigned seed) {
            std::mt19937 random(seed);
            const Term common = randomTerm(random, signature, 5, 0);
            const auto generalise = [&](VariableId variable) {
                return replaceAt(common, Position(random() % common.size()), Term::ofVariable(variable));
            };
            const Term s = generalise(VariableId(0));
            const Term t = generalise(VariableId(1));
            const auto unifier = unify(s, t);
            RC_ASSERT(unifier && match(unifier->apply(s), common));
        }));
    }

    void deepTermsNeedNoStack() {
        TermBuilder builder;
        for (int level = 0; level < 500'000; ++level)
            builder.push(SymbolId(2), 1);
        builder.push(VariableId(0));
        const Term deep = builder.take();
        const auto unifier = unify(deep, shiftVariables(deep, 1));
        QVERIFY(unifier && unifier->apply(deep).size() == 500'001);
        QCOMPARE(depth(deep), 500'001U);
        QCOMPARE(pathTo(deep, 500'000).size(), 500'000U);
    }
};

JOINERY_SUITE(UnificationTest)
#include "unification_test.moc"
