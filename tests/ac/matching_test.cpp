#include "ac/brute_force.hpp"
#include "ac/flat.hpp"
#include "ac/matcher.hpp"
#include "ac/normaliser.hpp"
#include "ac/step.hpp"
#include "support/suite.hpp"

#include <QTest>
#include <rapidcheck.h>
#include <set>

using namespace joinery;
using namespace joinery::test;

class MatchingTest : public QObject {
    Q_OBJECT

    Signature signature = acSignature();
    Theory theory = signature.theory();
    Term term(std::string_view text) { return prefixTerm(signature, text); }
    std::string key(TermView term) const { return keyOf(theory, term); }
    Term sum(Term first, Term second) {
        return Term::apply(signature.find("f").value(), std::array{std::move(first), std::move(second)});
    }

    /// Often an instance of the pattern, with or without a summand more.
    Term subjectFor(std::mt19937& random, const Term& pattern) {
        Substitution values;
        for (const VariableId variable : variablesOf(pattern))
            values.bind(variable, randomSum(random, signature, 0, 3));
        const Term subject = random() % 2 == 0 ? values.apply(pattern) : sum(values.apply(pattern), term("a"));
        return subject.size() <= 11 ? subject : randomSum(random, signature, 0, 9);
    }

    std::multiset<std::string> everyMatch(const Term& pattern, const Term& subject) {
        TermPool pool(theory);
        AcMatcher matcher(pool);
        std::multiset<std::string> found;
        const NodeId wanted = pool.add(pattern);
        matcher.match(wanted, pool.add(subject), Extent::Whole, [&] {
            std::string values;
            for (const VariableId variable : variablesOf(pattern))
                values += key(pool.term(matcher.values()[raw(variable)]));
            found.insert(values);
            return false;
        });
        return found;
    }

private slots:
    void flatTermsAreTheSameJustIfEqual() {
        QVERIFY(rc::check([&](unsigned seed) {
            std::mt19937 random(seed);
            const Term s = randomSum(random, signature, 2, 12);
            const Term t = randomSum(random, signature, 2, 12);
            RC_ASSERT(key(flat(theory, s)) == key(s));
            RC_ASSERT((flat(theory, s) == flat(theory, t)) == (key(s) == key(t)));
            RC_ASSERT(flat(theory, sum(s, sum(t, s))) == flat(theory, sum(sum(s, s), t)));
        }));
    }

    void findsEachMatchOnceAsBruteForceDoes() {
        std::size_t matches = 0;
        QVERIFY(rc::check([&](unsigned seed) {
            std::mt19937 random(seed);
            for (int round = 0; round < 4; ++round) {
                const Term pattern = randomSum(random, signature, 3, 7);
                const Term subject = subjectFor(random, pattern);
                const std::vector<VariableId> variables = variablesOf(pattern);
                std::multiset<std::string> expected;
                forEachAssignment(variables, everyPartOf(theory, subject), [&](const Substitution& values) {
                    const Term instance = values.apply(pattern);
                    if (instance.size() != subject.size() || key(instance) != key(subject))
                        return;
                    std::string all;
                    for (const VariableId variable : variables)
                        all += key(values.apply(Term::ofVariable(variable)));
                    expected.insert(all);
                });
                matches += expected.size();
                RC_ASSERT(everyMatch(pattern, subject) == expected);
            }
        }));
        QVERIFY(matches > 100);
    }

    void aSumAppliesToPartOfALongerOneAsItsExtensionDoes() {
        QVERIFY(rc::check([&](unsigned seed) {
            std::mt19937 random(seed);
            const Term pattern = sum(randomSum(random, signature, 2, 4), randomSum(random, signature, 2, 3));
            const Term subject = subjectFor(random, pattern);
            const bool expected =
                !everyMatch(pattern, subject).empty() || !everyMatch(sum(pattern, term("z")), subject).empty();
            TermPool pool(theory);
            const NodeId wanted = pool.add(pattern);
            RC_ASSERT(AcMatcher(pool).matches(wanted, pool.add(subject), Extent::Extended) == expected);
        }));
    }

    /// Even where the rules are not confluent, or a recorded run would differ from one that is not.
    void tracingReachesTheNormalFormByStepsThatCanBeFoundAgain() {
        QVERIFY(rc::check([&](unsigned seed) {
            std::mt19937 random(seed);
            std::vector<Equation> rules;
            AcNormaliser quick(theory);
            AcNormaliser tracer(theory);
            while (rules.size() < 4) {
                const Term lhs = randomSum(random, signature, 2, 6);
                const std::vector<Term> parts = everyPartOf(theory, lhs);
                const Term& rhs = parts[random() % parts.size()];
                if (rhs.size() == lhs.size())
                    continue;
                rules.push_back(flat(theory, Equation{lhs, rhs}));
                for (AcNormaliser* each : {&quick, &tracer})
                    each->insert(AcNormaliser::Key(rules.size() - 1), rules.back());
            }
            Term now = flat(theory, sum(randomSum(random, signature, 0, 14), randomSum(random, signature, 0, 14)));
            const Term normal = quick.pool().term(quick.normalForm(quick.pool().add(now)));
            std::vector<AcNormaliser::Use> uses;
            tracer.trace(tracer.pool().add(now), uses);
            for (const auto [rule, position] : uses) {
                const Term next = acReducts(theory, now, position, rules[rule], 1).at(0);
                RC_ASSERT(findAcStep(theory, now, next, rules[rule]).has_value());
                RC_ASSERT(findAcStep(theory, next, now, rules[rule].reversed()).has_value());
                now = next;
            }
            RC_ASSERT(now == normal);
        }));
    }

    void aStepTakesSomeSummandsAndLeavesTheRest() {
        const Term before = flat(theory, term("h(f(f(k(a),b),a))"));
        const Equation cancel{term("f(x,k(x))"), term("h(x)")};
        const AcStep step = findAcStep(theory, before, flat(theory, term("h(f(h(a),b))")), cancel).value();
        QCOMPARE(step.from.size(), 2U);
        QVERIFY(step.rest == term("b"));
        QVERIFY(!findAcStep(theory, before, flat(theory, term("h(f(h(b),a))")), cancel));
    }
};

JOINERY_SUITE(MatchingTest)
#include "matching_test.moc"
