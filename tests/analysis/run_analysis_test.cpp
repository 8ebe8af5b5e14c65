#include "analysis/divergence.hpp"
#include "analysis/proof_history.hpp"
#include "analysis/systems.hpp"
#include "run/replay.hpp"
#include "support/suite.hpp"
#include "term/substitution.hpp"

#include <QTest>
#include <rapidcheck.h>

using namespace joinery;
using namespace joinery::test;

class RunAnalysisTest : public QObject {
    Q_OBJECT

    static Run divergingRun(const Lines& axioms, OrderKind kind) {
        return continued(Run(problemOf(axioms), {.ordering = {.kind = kind}, .backtrack = false}), 80);
    }

    static bool holds(const Run& run, const MixedProof& proof, std::size_t link) {
        const MixedLink use = proof.links[link];
        const Equation fact = use.reversed ? factOf(run, use.fact).reversed() : factOf(run, use.fact);
        const TermView before = proof.terms[link];
        const TermView after = proof.terms[link + 1];
        Matcher matcher;
        return matcher.match(fact.lhs, before.at(use.position)) && matcher.extend(fact.rhs, after.at(use.position)) &&
               replaceAt(before, use.position, after.at(use.position)).view() == after;
    }

    /// Every stage proves the equation from facts that hold at its cursor, and the last is a valley.
    static bool isSound(const Run& run, const Equation& equation, const std::vector<ProofStage>& history) {
        for (const auto& [cursor, pattern, peaks, proof] : history) {
            const State state = run.stateAt(cursor);
            for (std::size_t link = 0; link < proof.links.size(); ++link) {
                const StepId fact = proof.links[link].fact;
                if (!holds(run, proof, link) ||
                    std::ranges::count(state.rules, fact) + std::ranges::count(state.equations, fact) != 1)
                    return false;
            }
            if (Equation{proof.terms.front(), proof.terms.back()} != equation)
                return false;
        }
        return !history.empty() && history.back().proof.isValley();
    }

private slots:
    void aGrowingFamilyIsFound() {
        const Run run = divergingRun({"b(a(b(x))) = b(a(x))"}, OrderKind::Kbo);
        const Divergence divergence = findDivergence(run).value();
        QCOMPARE(run[divergence.overlap].kind, StepKind::Deduce);
        for (const FamilyMember& member : std::span(divergence.family).subspan(1)) {
            QCOMPARE(member.grownLeft.size(), 1U);
            QCOMPARE(run.signature()[run.body(member.rule).lhs.at(member.grownLeft[0]).symbol()].name, "a");
        }
    }

    void theChoiceBehindAFamilyIsNamed() {
        const Run run = divergingRun({"a(b(a(x))) = b(a(b(x)))"}, OrderKind::Lpo);
        QCOMPARE(run[findDivergence(run).value().choice].kind, StepKind::Order);
    }

    void groupsNeverSeemToDiverge() {
        const Run run = continued(Run(groups(), {.ordering = {.kind = OrderKind::Lpo}}));
        for (const StepId landmark : run.landmarks())
            QVERIFY(!findDivergence(run.prefix(raw(landmark))));
    }

    void aProofGoesFromTheAxiomsToAValley() {
        Problem problem = groups("+(x,0) = x");
        const Equation goal = problem.goal.value().equation;
        const Run run = continued(Run(problem, {.ordering = {.kind = OrderKind::Lpo}}));
        const std::vector<ProofStage> history = proofHistory(run, goal);
        QVERIFY(isSound(run, goal, history));
        for (const MixedLink& link : history[0].proof.links)
            QVERIFY(run[link.fact].kind == StepKind::Axiom && link.slope == Slope::Flat);
        QVERIFY(std::ranges::count(history, EliminationPattern::CriticalPair, &ProofStage::pattern) > 0);
        QVERIFY(history.back().cursor < run.size());
        QCOMPARE(stageAt(history, run.size()), &history.back());
        QCOMPARE(stageAt(history, 0), nullptr);
        QVERIFY(proofHistory(run, prefixEquation(problem.signature, "+(x,y) = +(y,x)")).empty());
    }

    void everyGroupRuleHasASoundHistory() {
        for (const Criterion criterion : {Criterion::None, Criterion::General}) {
            const Run run = continued(Run(groups(), {.ordering = {.kind = OrderKind::Lpo}, .criterion = criterion}));
            for (const Equation& rule : finalRules(run).equations())
                QVERIFY(isSound(run, rule, proofHistory(run, rule)));
        }
    }

    void anOrderedProofEndsInAValley() {
        Problem problem = groups("-(+(x,y)) = +(-(x),-(y))");
        problem.axioms.push_back({prefixEquation(problem.signature, "+(x,y) = +(y,x)")});
        const Run run = continued(Run(
            problem, {.ordering = {.kind = OrderKind::Kbo}, .unorientable = Unorientable::Ordered, .untilGoal = true}));
        const Equation& goal = run.body(StepId(run.size() - 1));
        QVERIFY(isSound(run, goal, proofHistory(run, goal)));
    }

    void randomRunsHaveSoundHistories() {
        QVERIFY(rc::check([](unsigned seed) {
            std::mt19937 random(seed);
            const Run run = continued(Run(randomProblem(random), {.ordering = {.kind = OrderKind::Lpo}}), 25);
            const std::vector<Equation> rules = finalRules(run).equations();
            if (rules.empty())
                return;
            const std::vector<ProofStage> history = proofHistory(run, rules.back());
            RC_ASSERT((history.empty() && run.outcome().status != Status::Complete) ||
                      isSound(run, rules.back(), history));
        }));
    }
};

JOINERY_SUITE(RunAnalysisTest)
#include "run_analysis_test.moc"
