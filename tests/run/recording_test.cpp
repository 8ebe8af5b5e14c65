#include "analysis/normal_forms.hpp"
#include "check/validate.hpp"
#include "run/proof.hpp"
#include "run/replay.hpp"
#include "support/problems.hpp"
#include "support/suite.hpp"

#include <QTest>
#include <rapidcheck.h>

#include <thread>

using namespace joinery;
using namespace joinery::test;

class RecordingTest : public QObject {
    Q_OBJECT

    static Run randomBlankRun(unsigned seed) {
        std::mt19937 random(seed);
        Settings settings{.ordering = {.kind = random() % 2 == 0 ? OrderKind::Lpo : OrderKind::Kbo}};
        settings.selection = Selection(random() % 4);
        settings.criterion = Criterion(random() % 6);
        settings.unorientable = Unorientable(random() % 5);
        settings.seed = random() % 3;
        return {randomProblem(random), settings};
    }

    static bool isOneStep(const Term& from, const Term& to, const Equation& lemma, const ProofLink& link) {
        Matcher matcher;
        return matcher.match(link.reversed ? lemma.rhs : lemma.lhs, from.at(link.position)) &&
               matcher.extend(link.reversed ? lemma.lhs : lemma.rhs, to.at(link.position)) &&
               replaceAt(from, link.position, to.at(link.position)) == to;
    }

private slots:
    void theStateRebuiltAtAnyStepIsTheEngines() {
        QVERIFY(rc::check([](unsigned seed) {
            Run run = randomBlankRun(seed);
            Engine engine(run, Recording::Full);
            std::vector<std::pair<std::size_t, Result>> moments;
            for (int turn = 0; turn < 80 && engine.outcome().status == Status::Running && engine.bulk() < 2000;
                 ++turn) {
                engine.advance({});
                RC_ASSERT(!appendChecked(run, *engine.takeLog(), {}));
                if (engine.outcome().status == Status::Running)
                    moments.emplace_back(run.size(), engine.result());
            }
            for (const auto& [cursor, result] : moments) {
                const State state = run.stateAt(cursor);
                RC_ASSERT((run.prefix(cursor).stateAt(cursor) == state));
                RC_ASSERT((rulesAt(run, cursor) == result.system));
                RC_ASSERT(state.equations.size() == result.equations.size());
                for (const StepId rule : state.rules)
                    RC_ASSERT(run.inForce(rule, cursor));
                for (const StepId equation : state.equations)
                    RC_ASSERT(std::ranges::count(result.equations, canonical(factOf(run, equation))) > 0);
            }
        }));
    }

    void everyLinkOfEveryProofHolds() {
        QVERIFY(rc::check([](unsigned seed) {
            const Proof proof = proofOf(continued(randomBlankRun(seed), 40));
            for (std::size_t number = 0; number < proof.lemmas.size(); ++number) {
                const auto& [terms, links] = proof.lemmas[number].chain;
                for (std::size_t at = 0; at < links.size(); ++at)
                    RC_ASSERT((links[at].lemma < number &&
                               isOneStep(terms[at], terms[at + 1], proof.lemmas[links[at].lemma].equation, links[at])));
            }
        }));
    }

    void symbolsGoWithTheirDefinitions() {
        Problem problem = problemOf({"a = b", "m(x) = n(y)", "p(c,g(x)) = p(d,x)", "g(g(x)) = g(x)", "g(p(x,y)) = g(a)",
                                     "p(p(x,y),z) = p(a,a)", "p(x,p(y,z)) = p(a,a)"});
        Settings settings = settingsOf(problem, OrderKind::Lpo, {"d", "g", "p"});
        for (const Lines& pair : {Lines{"b", "c"}, Lines{"d", "a"}})
            settings.ordering.precedence.push_back(settingsOf(problem, OrderKind::Lpo, pair).ordering.precedence[0]);
        settings.unorientable = Unorientable::NewSymbol;
        const Run run = continued(Run(problem, settings));
        const RuleSystem system = rulesAt(run, run.size());
        QVERIFY(system.signature.size() < run.signature().size());
        QVERIFY(rulesAt(run, 1).signature == problem.signature);
        QCOMPARE(countElements(run.verdict()).value().number, "63");
    }

    void aRunCutAnywhereGoesOnToTheSameRules() {
        const Run whole = continued(Run(groups(), {}));
        for (std::size_t cursor = 0; cursor < whole.size(); cursor += 5) {
            const Run start = whole.prefix(cursor);
            const Run branch = continued(start);
            QVERIFY(replays(start, *branch.logs().back()));
            QVERIFY(ruleSetOf(branch) == ruleSetOf(whole));
        }
    }

    void aStoppedEngineLeavesAWholeLog() {
        const Run blank(problemOf({"b(a(b(x))) = b(a(x))"}), {});
        Engine engine(blank, Recording::Full);
        std::atomic<int> turns = 0;
        std::jthread worker([&](const std::stop_token& stop) {
            for (; !stop.stop_requested(); ++turns)
                engine.advance(stop);
        });
        while (turns < 30)
            std::this_thread::yield();
        worker = {};
        QVERIFY(replays(blank, *engine.takeLog()));
    }

    void falseClaimsAndBrokenStepsAreCaught() {
        const Run blank(groups(), {});
        const Log log = *continued(blank).logs()[0];
        Log early = *continued(blank, 10).logs()[0];
        early.outcome.status = Status::Complete;
        QVERIFY(!replays(blank, early));
        for (std::size_t at = 0; at < log.rewrites.size(); at += 7) {
            Log broken = log;
            broken.rewrites[at].position = 1000;
            QVERIFY(!replays(blank, broken));
        }
    }
};

JOINERY_SUITE(RecordingTest)
#include "recording_test.moc"
