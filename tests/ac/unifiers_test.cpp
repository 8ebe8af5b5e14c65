#include "ac/brute_force.hpp"
#include "ac/flat.hpp"
#include "ac/unifier.hpp"
#include "support/suite.hpp"

#include <QTest>
#include <rapidcheck.h>

using namespace joinery;
using namespace joinery::test;

class UnifiersTest : public QObject {
    Q_OBJECT

    Signature signature = acSignature();
    Theory theory = signature.theory();
    Term term(std::string_view text) { return prefixTerm(signature, text); }

    /// The values of the variables, strung together.
    Term tuple(const std::function<Term(VariableId)>& valueOf) {
        const std::array values{valueOf(VariableId(0)), valueOf(VariableId(1)), valueOf(VariableId(2))};
        return Term::apply(SymbolId(99), values);
    }

    std::size_t count(std::string_view s, std::string_view t, const std::stop_token& stop = {}) {
        TermPool pool(theory, stop);
        const NodeId first = pool.add(term(s));
        std::size_t found = 0;
        AcUnifier(pool).unify(first, pool.add(term(t)), 6, {}, [&] { return ++found == 0; });
        return found;
    }

private slots:
    /// Domenjoud (1992) has the numbers for sums of distinct variables.
    void thereAreAsManyAsIsKnown() {
        QCOMPARE(count("f(u,v)", "f(x,y)"), 7U);
        QCOMPARE(count("f(u,v)", "f(x,f(y,z))"), 25U);
        QCOMPARE(count("f(u,f(v,w))", "f(x,f(y,z))"), 265U);
        QCOMPARE(count("f(x,f(x,f(y,a)))", "f(b,f(b,z))"), 4U);
        QCOMPARE(count("f(x,a)", "f(y,b)"), 2U);
        QCOMPARE(count("f(x,x)", "f(a,b)"), 0U);
        QCOMPARE(count("x", "f(x,a)"), 0U);
    }

    void eachUnifiesAndTogetherTheyCoverAllThatBruteForceFinds() {
        std::vector<Term> ground = everyPartOf(theory, term("f(f(a,f(a,b)),g(a,b))"));
        ground.push_back(term("h(a)"));
        const std::array variables{VariableId(0), VariableId(1), VariableId(2)};
        std::size_t covered = 0;
        QVERIFY(rc::check([&](unsigned seed) {
            std::mt19937 random(seed);
            for (int round = 0; round < 3; ++round) {
                const Term s = randomSum(random, signature, 3, 7);
                const Term t = randomSum(random, signature, 3, 7);
                TermPool pool(theory);
                AcUnifier unifier(pool);
                const NodeId left = pool.add(s);
                const NodeId right = pool.add(t);
                std::vector<Term> general;
                unifier.unify(left, right, 3, {}, [&] {
                    RC_ASSERT(unifier.instance(left) == unifier.instance(right));
                    general.push_back(
                        tuple([&](VariableId x) { return pool.term(unifier.instance(pool.variable(x))); }));
                    return false;
                });
                forEachAssignment(variables, ground, [&](const Substitution& values) {
                    const Term first = values.apply(s);
                    const Term second = values.apply(t);
                    if (first.size() != second.size() || keyOf(theory, first) != keyOf(theory, second))
                        return;
                    const Term special = tuple([&](VariableId x) { return values.apply(Term::ofVariable(x)); });
                    RC_ASSERT(std::ranges::any_of(general, [&](const Term& one) {
                        return isInstance(theory, {special, special}, {one, one});
                    }));
                    ++covered;
                });
            }
        }));
        QVERIFY(covered > 500);
    }

    void anExplosionEndsInALimitAndObeysStop() {
        const char* const s = "f(u,f(u,f(u,u)))";
        const char* const t = "f(v,f(w,f(x,f(y,z))))";
        QVERIFY_THROWS_EXCEPTION(LimitReached, count(s, t));
        std::stop_source source;
        source.request_stop();
        QVERIFY_THROWS_EXCEPTION(Stopped, count(s, t, source.get_token()));
    }
};

JOINERY_SUITE(UnifiersTest)
#include "unifiers_test.moc"
