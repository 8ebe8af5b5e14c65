#include "order/definitions.hpp"
#include "order/explanation.hpp"
#include "support/suite.hpp"
#include "support/terms.hpp"
#include "term/substitution.hpp"

#include <QTest>
#include <rapidcheck.h>

using namespace joinery;
using namespace joinery::test;

class LawsTest : public QObject {
    Q_OBJECT

    static constexpr std::array kinds{OrderKind::Lpo, OrderKind::Rpo, OrderKind::Rpos, OrderKind::Kbo, OrderKind::Poly};
    Signature signature = [] {
        Signature withTernary = smallSignature();
        withTernary.add({"m", 3});
        return withTernary;
    }();

    struct Trial {
        std::mt19937& random;
        OrderingSpec spec;
        std::unique_ptr<FixedOrdering> ordering;
    };

    Term anyTerm(std::mt19937& random, unsigned depth = 2, unsigned variables = 3) const {
        return randomTerm(random, signature, depth, variables);
    }

    /// Terms that share most of their shape reach the deeper cases of a definition.
    Term variant(std::mt19937& random, const Term& term) const {
        const auto somewhere = [&] { return Position(random() % term.size()); };
        return replaceAt(term, somewhere(), random() % 2 == 0 ? anyTerm(random, 1) : Term(term.at(somewhere())));
    }

    bool holdsForEveryKind(const std::function<void(Trial&)>& law) const {
        return rc::check([&](unsigned seed) {
            std::mt19937 random(seed);
            for (const OrderKind kind : kinds) {
                Trial trial{random, randomOrdering(random, kind, signature)};
                trial.ordering = makeFixedOrdering(trial.spec, signature);
                RC_ASSERT(trial.ordering != nullptr);
                for (int round = 0; round < 10; ++round)
                    law(trial);
            }
        });
    }

    static Term tower(SymbolId symbol, std::uint32_t arity, SymbolId bottom) {
        constexpr int height = 100'000;
        TermBuilder builder;
        for (int level = 0; level < height; ++level)
            builder.push(symbol, arity);
        builder.push(bottom, 0);
        while (!builder.finished())
            builder.push(VariableId(0));
        return builder.take();
    }

private slots:
    void comparisonFollowsTheDefinition() {
        QVERIFY(holdsForEveryKind([&](Trial& trial) {
            const Term s = anyTerm(trial.random, 3);
            for (const Term& t : {anyTerm(trial.random), variant(trial.random, variant(trial.random, s))})
                if (trial.spec.kind != OrderKind::Poly)
                    RC_ASSERT(trial.ordering->greater(s, t) == greaterByDefinition(trial.spec, signature, s, t));
        }));
    }

    void orderingsAreIrreflexiveAndTransitive() {
        QVERIFY(holdsForEveryKind([&](Trial& trial) {
            const Term s = anyTerm(trial.random);
            const Term t = variant(trial.random, s);
            const Term u = variant(trial.random, t);
            RC_ASSERT(!trial.ordering->greater(s, s));
            if (trial.ordering->greater(s, t)) {
                RC_ASSERT(!trial.ordering->greater(t, s));
                RC_ASSERT(!trial.ordering->greater(t, u) || trial.ordering->greater(s, u));
            }
        }));
    }

    void orderingsAreStableUnderSubstitutionAndContext() {
        QVERIFY(holdsForEveryKind([&](Trial& trial) {
            const Term s = anyTerm(trial.random);
            const Term t = variant(trial.random, s);
            if (!trial.ordering->greater(s, t))
                return;
            Substitution substitution;
            for (const unsigned variable : {0U, 1U, 2U})
                substitution.bind(VariableId(variable), anyTerm(trial.random, 1));
            RC_ASSERT(trial.ordering->greater(substitution.apply(s), substitution.apply(t)));
            const Term context = anyTerm(trial.random);
            const auto hole = Position(trial.random() % context.size());
            RC_ASSERT(trial.ordering->greater(replaceAt(context, hole, s), replaceAt(context, hole, t)));
        }));
    }

    void ranksHoldForEveryInstanceThatOrdersTheVariablesSo() {
        QVERIFY(holdsForEveryKind([&](Trial& trial) {
            const Term s = anyTerm(trial.random, 2, 2);
            const Term t = randomTerm(trial.random, signature, 2, 2);
            const Term high = anyTerm(trial.random, 2, 0);
            const Term low = anyTerm(trial.random, 1, 0);
            if (!trial.ordering->greater(high, low) || !trial.ordering->greater(s, t, std::array{1U, 0U}))
                return;
            Substitution substitution;
            substitution.bind(VariableId(0), high);
            substitution.bind(VariableId(1), low);
            RC_ASSERT(trial.ordering->greater(substitution.apply(s), substitution.apply(t)));
        }));
    }

    void ranksOrientCommutativity() {
        std::mt19937 random(1);
        for (const OrderKind kind : {OrderKind::Lpo, OrderKind::Kbo}) {
            const auto ordering = makeFixedOrdering(randomOrdering(random, kind, signature), signature);
            const Term s = prefixTerm(signature, "f(u,v)");
            const Term t = prefixTerm(signature, "f(v,u)");
            QVERIFY(ordering->greater(s, t, std::array{1U, 0U}));
            QVERIFY(!ordering->greater(s, t, std::array{0U, 1U}));
            QVERIFY(!ordering->greater(s, t));
        }
    }

    void everyCaseOfAnExplanationIsTrue() {
        QVERIFY(holdsForEveryKind([&](Trial& trial) {
            const Term s = anyTerm(trial.random);
            const Term t = trial.random() % 2 == 0 ? variant(trial.random, s) : anyTerm(trial.random);
            for (const Reason& reason : explainGreater(trial.spec, signature, s, t).reasons) {
                RC_ASSERT(reason.holds == trial.ordering->greater(s.at(reason.left), t.at(reason.right)));
                RC_ASSERT(!reason.message.empty());
            }
        }));
    }

    void deepTermsNeedNoStack() {
        const SymbolId a = *signature.find("a");
        const SymbolId b = *signature.find("b");
        for (const OrderKind kind : {OrderKind::Lpo, OrderKind::Rpos, OrderKind::Kbo}) {
            const Term s = tower(*signature.find("h"), 1, a);
            const Term t = tower(*signature.find("h"), 1, b);
            const auto extensions = makeOrdering({.kind = kind}, signature)->extensions(s, t, 1, {});
            QCOMPARE(extensions.size(), 1U);
            QVERIFY(extensions[0]->greater(s, t));
            QVERIFY(explainGreater(extensions[0]->spec(), signature, s, t).holds());
        }
        std::mt19937 random(1);
        const auto kbo = makeFixedOrdering(randomOrdering(random, OrderKind::Kbo, signature), signature);
        const Term comb = tower(*signature.find("f"), 2, a);
        QVERIFY(kbo->greater(comb, comb.at(1)));
    }

    void faultsAreNamed() {
        const auto id = [&](const char* name) { return *signature.find(name); };
        const auto fault = [&](const OrderingSpec& spec) {
            return QString::fromStdString(findFault(spec, signature).value_or(Message()).english());
        };
        QVERIFY(fault({.precedence = {{id("f"), id("g")}, {id("g"), id("f")}}}).contains("cycle"));
        QVERIFY(fault({.precedence = {{id("f"), SymbolId(99)}}}).contains("does not have"));
        QVERIFY(fault({.status = {{id("f"), {false, {0, 0}}}}}).contains("status of f"));
        QVERIFY(fault({.weights = {{id("a"), 0}}}).contains("constant a"));
        QVERIFY(fault({.weights = {{id("h"), 0}, {id("k"), 0}}}).contains("both h and k"));
        QVERIFY(fault({.precedence = {{id("f"), id("h")}}, .weights = {{id("h"), 0}}}).contains("greatest"));
        QVERIFY(fault({.interpretation = {{id("f"), {{1, {1, 0}}}}}}).contains("argument y"));
        QVERIFY(fault({.interpretation = {{id("f"), {{1, {1, 1}}}}}, .minimum = 0}).contains("argument x"));
        QVERIFY(fault({.interpretation = {{id("f"), {{1, {1, 1}}}}}}).isEmpty());
        QVERIFY(!makeFixedOrdering({.kind = OrderKind::Kbo}, signature));
    }
};

JOINERY_SUITE(LawsTest)
#include "laws_test.moc"
