// The checker refuses certificates that are nearly right.

#include "analysis/systems.hpp"
#include "check/checker.hpp"
#include "support/suite.hpp"

#include <QTest>
#include <rapidcheck.h>

using namespace joinery;
using namespace joinery::test;

class CheckerTest : public QObject {
    Q_OBJECT

    static bool holds(Certificate certificate) { return check(std::move(certificate), {}).verdict != nullptr; }

    static RuleSystem ordered(const Lines& rules, const Lines& precedence) {
        const Problem problem = problemOf(rules);
        RuleSystem system = rulesAsWritten(problem);
        system.ordering = settingsOf(problem, OrderKind::Lpo, precedence).ordering;
        return system;
    }

    static certificate::Proved proofFor(const Problem& problem, Settings settings) {
        settings.untilGoal = true;
        return claimOfProof(continued(Run(problem, settings)), StepId::None, {});
    }

private slots:
    void theIndexedCheckAgreesWithThePlainOne() {
        QVERIFY(rc::check([](unsigned seed) {
            std::mt19937 random(seed);
            RuleSystem system = finalRules(continued(Run(randomProblem(random), {}), 5 + seed % 40));
            // Some are not reduced.
            if (seed % 2 == 0)
                system.rules.push_back(randomSystem(random).rules[0]);
            RC_ASSERT(checkConvergence(system, {}, {}, 0).holds == checkConvergence(system, {}, {}, 1000).holds);
        }));
    }

    void noRuleCanBeMissing() {
        const Problem commutative = problemOf({"*(*(x,y),z) = *(x,*(y,z))", "*(x,y) = *(y,x)"});
        for (const Problem& problem : {symmetricGroup(6), symmetricGroup(5, true), commutative}) {
            Settings settings = shortLex(problem);
            if (problem == commutative)
                settings.unorientable = Unorientable::Ordered;
            const RuleSystem system = finalRules(continued(Run(problem, settings)));
            QCOMPARE(std::ranges::any_of(system.rules, &Rule::twoWay), problem == commutative);
            for (std::size_t lost = 0; lost <= system.rules.size(); ++lost) {
                RuleSystem fewer = system;
                if (lost < system.rules.size())
                    fewer.rules.erase(fewer.rules.begin() + std::ptrdiff_t(lost));
                QCOMPARE(checkConvergence(fewer, problem.equations(), {}, 0).holds, lost == system.rules.size());
            }
        }
    }

    void twoWayRulesNeedATotalOrdering() {
        RuleSystem system = ordered({"f(x,y) = f(y,x)", "a = b"}, {"f", "a", "b"});
        system.rules[0].twoWay = true;
        QCOMPARE(check(certificate::Convergent{system}, {}).verdict->status(), Status::GroundComplete);
        QVERIFY(!holds(certificate::Oriented{system}));
        // f(x, a) and f(a, x) are equal, though neither rewrites.
        QVERIFY(!holds(certificate::Disproved{{system}, prefixEquation(system.signature, "f(x,b) = f(b,x)")}));
        QVERIFY(holds(certificate::Disproved{{system}, prefixEquation(system.signature, "f(a,b) = a")}));
        system.ordering.precedence.erase(system.ordering.precedence.begin());
        QVERIFY(!holds(certificate::Convergent{system}));
    }

    void everyRuleMustDecrease() {
        QVERIFY(holds(certificate::Oriented{ordered({"a = f(b)"}, {"a", "f", "b"})}));
        QVERIFY(!holds(certificate::Oriented{ordered({"a = f(b)"}, {"f", "a", "b"})}));
        QVERIFY(!holds(certificate::Convergent{ordered({"a = f(a)"}, {"a", "f"})}));
        RuleSystem guarded = ordered({"a = b"}, {"a", "b"});
        guarded.rules[0].conditions = {guarded.rules[0].equation};
        QVERIFY(!holds(certificate::Convergent{guarded}));
    }

    void aRefutationNeedsACompleteSystem() {
        RuleSystem system = ordered({"a = b", "a = c"}, {"a", "b", "c"});
        const Equation goal = prefixEquation(system.signature, "b = c");
        QVERIFY(!holds(certificate::Disproved{{system}, goal}));
        const std::vector<Equation> axioms = system.equations();
        system.rules.pop_back();
        QVERIFY(holds(certificate::Disproved{{system}, goal}));
        QVERIFY(!holds(certificate::Disproved{{system, axioms}, goal}));
    }

    void everyLinkOfAProofCounts() {
        const certificate::Proved sound = proofFor(groups("-(-(x)) = x"), {});
        QVERIFY(holds(sound));
        for (std::size_t number = 0; number < sound.proof.lemmas.size(); ++number) {
            certificate::Proved changed = sound;
            Lemma& lemma = changed.proof.lemmas[number];
            if (lemma.kind == Lemma::Kind::Derived)
                lemma.chain.links[0].lemma = number;
            else
                lemma.equation.rhs = lemma.equation.lhs;
            QVERIFY(!holds(changed));
        }
        certificate::Proved other = sound;
        other.goal = Goal{prefixEquation(other.signature, "-(-(x)) = y")};
        QVERIFY(!holds(other));
        other.goal.reset();
        QVERIFY(!holds(other));
    }

    void aDefinitionMayNotSayMoreThanItNames() {
        certificate::Proved claim{problemOf({"g(x) = g(x)"}).signature};
        const Term name = Term::apply(claim.signature.add({.name = "c", .origin = SymbolOrigin::Defined}));
        const Equation goal = prefixEquation(claim.signature, "g(x) = g(y)");
        claim.goal = Goal{goal};
        claim.proof = {{{Lemma::Kind::Definition, {}, {name, goal.lhs}}},
                       Chain{{goal.lhs, name, goal.rhs}, {{0, 0, true}, {0, 0, false}}}};
        QVERIFY(!holds(claim));
        QVERIFY(holds(proofFor(problemOf({"g(x) = h(y)"}, "g(x) = g(y)"), {.unorientable = Unorientable::NewSymbol})));
    }

    void aLoopMustComeBack() {
        RuleSystem system = systemOf({"f(x) = g(f(a))"});
        const Equation rule = system.rules[0].equation;
        QVERIFY(holds(certificate::Looping{{rule}, {rule.lhs, {{0, 0, rule.rhs}}, 1}}));
        QVERIFY(!holds(certificate::Looping{{rule}, {rule.lhs, {{0, 0, rule.rhs}}, 0}}));
        QVERIFY(!holds(certificate::Looping{{rule}, {rule.lhs, {{0, 0, rule.lhs}}, 0}}));
        QVERIFY(!holds(certificate::Looping{{rule}, {rule.lhs, {}, 0}}));
    }

    void forksAndOrthogonalityAreLookedAt() {
        const RuleSystem forking = systemOf({"a = b", "a = c"});
        const auto fork = [](const RuleSystem& system, std::size_t second) {
            return certificate::Forking{system,
                                        system.rules[0].equation.lhs,
                                        {std::vector{RedexSite{0, 0}}, std::vector{RedexSite{0, second}}}};
        };
        QVERIFY(holds(fork(forking, 1)) && !holds(fork(forking, 0)));
        QVERIFY(!holds(fork(systemOf({"a = b", "a = c", "b = c"}), 1)));
        QVERIFY(!holds(fork(systemOf({"a = b", "d = c"}), 1)));
        QVERIFY(holds(certificate::Orthogonal{systemOf({"f(x) = f(f(x))"})}));
        QVERIFY(!holds(certificate::Orthogonal{forking}) && !holds(certificate::Orthogonal{systemOf({"f(x,x) = a"})}));
    }

    void wordsHaveNoLeastConstantToCountBy() {
        RuleSystem system = ordered(
            {"g(x) = h(y)", "g(g(x)) = g(x)", "g(h(x)) = g(x)", "h(g(x)) = g(x)", "h(h(x)) = g(x)"}, {"h", "g"});
        const std::vector forms{prefixTerm(system.signature, "u"), prefixTerm(system.signature, "g(u)"),
                                prefixTerm(system.signature, "h(u)")};
        system.rules[0].twoWay = true;
        QVERIFY(!holds(certificate::Counted{system, "3", forms}));
        system.rules.erase(system.rules.begin());
        QVERIFY(holds(certificate::Counted{system, "3", forms}));
    }

    void aCountIsCountedAgain() {
        const Problem problem = symmetricGroup(5);
        const RuleSystem group = finalRules(continued(Run(problem, shortLex(problem))));
        QVERIFY(holds(certificate::Counted{group, "120"}));
        QVERIFY(!holds(certificate::Counted{group, "121"}) && !holds(certificate::Counted{group}));
        RuleSystem idempotent = systemOf({"f(x,x) = a"});
        const Term constant = prefixTerm(idempotent.signature, "a");
        QVERIFY(holds(certificate::Counted{idempotent, "1", std::vector{constant}}));
        QVERIFY(!holds(certificate::Counted{idempotent, "1"}));
        prefixTerm(idempotent.signature, "b");
        QVERIFY(!holds(certificate::Counted{idempotent, "1", std::vector{constant}}));
    }
};

JOINERY_SUITE(CheckerTest)
#include "checker_test.moc"
