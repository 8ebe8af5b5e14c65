#include "analysis/closing/closing.hpp"
#include "analysis/closing/separating.hpp"
#include "analysis/confluence.hpp"
#include "analysis/systems.hpp"
#include "check/checker.hpp"
#include "check/joins.hpp"
#include "support/suite.hpp"

#include <QTest>

using namespace joinery;
using namespace joinery::test;

class ClosingTest : public QObject {
    Q_OBJECT

    using Ground = certificate::Separated::Ground;

    const Lines streams{"n = c(0,i(n))", "i(c(x,y)) = c(s(x),i(y))", "h(c(x,y)) = x", "t(c(x,y)) = y",
                        "i(t(n)) = t(i(n))"};

    static certificate::Closed closed(const Lines& rules) {
        const VerdictPtr verdict = closeCriticalPairs(systemOf(rules), {});
        return verdict ? *verdict->as<certificate::Closed>() : throw std::runtime_error("not closed");
    }
    static certificate::Separated separated(const Lines& rules) {
        const VerdictPtr verdict = separateFork(systemOf(rules), {});
        return verdict ? *verdict->as<certificate::Separated>() : throw std::runtime_error("not separated");
    }
    static bool holds(Certificate claim) { return check(std::move(claim), {}).verdict != nullptr; }

private slots:
    void eachTheoremHasItsExample() {
        QCOMPARE(closed({"f(a) = f(b)", "a = b", "b = a"}).theorem, Closure::Parallel);
        QCOMPARE(closed({"p(x,y) = p(y,x)", "p(p(x,y),z) = p(x,p(y,z))", "p(x,p(y,z)) = p(p(x,y),z)"}).theorem,
                 Closure::Strong);
        QCOMPARE(closed({"h(a) = h(g(c,c))", "a = f(b)", "f(x) = g(x,x)", "b = c"}).theorem, Closure::Development);
        QCOMPARE(closed(streams).theorem, Closure::Labelling);
        Lines copying = streams;
        copying.push_back("d(c(x,y)) = c(x,c(x,e(y)))");
        QVERIFY(closed(copying).termination.proof);
    }

    void aRedundantRuleIsDropped() {
        const certificate::Closed claim = closed({"f(x,x) = g(x)", "f(x,y) = h(x)", "g(x) = h(x)", "a = k(a)"});
        QCOMPARE(claim.dropped.size(), 1U);
        QCOMPARE(changedSystem(claim).rules.at(0).number(), 2U);
        certificate::Closed unaccounted = claim;
        unaccounted.dropped.clear();
        QVERIFY(!holds(unaccounted));
    }

    void joinablePairsAreNotEnough() {
        const Lines huet{"f(x,x) = a", "f(x,g(x)) = b", "c = g(c)"};
        const Lines kleene{"b = a", "b = c", "c = b", "c = d"};
        for (const Lines& rules : {huet, kleene}) {
            QVERIFY(!closeCriticalPairs(systemOf(rules), {}));
            QCOMPARE(checkConfluence(systemOf(rules)).status(), Confluence::NotConfluent);
        }
        const RuleSystem system = systemOf(huet);
        QVERIFY(!holds(certificate::Closed{system, system.equations()}));
    }

    void theCheckerRefusesDamagedDiagrams() {
        const certificate::Closed sound = closed(streams);
        certificate::Closed claim = sound;
        std::ranges::fill(claim.labels, 0);
        QVERIFY(!holds(claim));
        claim = sound;
        claim.theorem = Closure::Terminating;
        QVERIFY(!holds(claim));
        claim = sound;
        claim.joins.pop_back();
        QVERIFY(!holds(claim));
        claim = sound;
        claim.joins[0][0].right.pop_back();
        QVERIFY(!holds(claim));
    }

    void aMultistepMayNestButAParallelStepMayNot() {
        RuleSystem system = systemOf({"f(x) = g(x,x)", "a = b"});
        const auto leads = [&](Join::Stride stride, const char* from, const char* to) {
            return isStride(system.equations(), stride, prefixTerm(system.signature, from),
                            prefixTerm(system.signature, to), {});
        };
        QVERIFY(leads(Join::Stride::Parallel, "g(a,f(a))", "g(b,g(a,a))"));
        QVERIFY(!leads(Join::Stride::Parallel, "f(a)", "g(b,b)"));
        QVERIFY(leads(Join::Stride::Multiple, "f(a)", "g(b,b)"));
        QVERIFY(!leads(Join::Stride::Multiple, "f(a)", "g(a,b)"));
    }

    void forksAreSeparatedWithoutNormalForms() {
        QCOMPARE(separated({"c = a", "c = b", "a = h(a)", "b = t(b)"}).ground, Ground::Caps);
        QCOMPARE(separated({"c = a", "c = b", "a = a", "b = b"}).ground, Ground::Reducts);
        certificate::Separated parity = separated({"c = f(a)", "c = f(s(a))", "f(x) = f(s(s(x)))"});
        QCOMPARE(parity.ground, Ground::Model);
        parity.ground = Ground::Caps;
        QVERIFY(!holds(parity));
        parity.ground = Ground::Reducts;
        QVERIFY(!holds(parity));
        parity.ground = Ground::Model;
        parity.atMost.assign(parity.atMost.size(), true);
        QVERIFY(!holds(parity));
    }

    void noRandomSystemIsBothClosedAndSeparated() {
        std::mt19937 random(8);
        int confluent = 0;
        for (int round = 0; round < 60; ++round) {
            RuleSystem system = randomSystem(random);
            system.rules.resize(std::min<std::size_t>(system.rules.size(), 3));
            if (!closeCriticalPairs(system, {}))
                continue;
            ++confluent;
            QVERIFY(!separateFork(system, {}));
        }
        QVERIFY(confluent > 15);
    }
};

JOINERY_SUITE(ClosingTest)
#include "closing_test.moc"
