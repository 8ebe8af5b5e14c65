#include "check/checker.hpp"
#include "support/problems.hpp"
#include "support/suite.hpp"

#include <QTest>

using namespace joinery;
using namespace joinery::test;

class WordRoundsTest : public QObject {
    Q_OBJECT

    static std::string power(std::string_view word, int times) {
        std::string term;
        for (int time = 0; time < times; ++time)
            for (const char letter : word)
                term += {letter, '('};
        return term + 'x' + std::string(term.size() / 2, ')');
    }

    /// The simple group of order 168, or of order 1,092 if the commutator has order 6.
    static Problem hurwitzGroup(std::string_view goal = {}, int commutatorOrder = 4) {
        return problemOf({"a(a(x)) = x", "b(B(x)) = x", "B(b(x)) = x", "b(b(b(x))) = x", power("ab", 7) + " = x",
                          power("abaB", commutatorOrder) + " = x"},
                         goal);
    }

    /// A chosen criterion keeps a run from going in rounds.
    static Run oneByOne(const Problem& problem) {
        Settings settings = shortLex(problem);
        settings.criterion = Criterion::Prime;
        return continued(Run(problem, settings));
    }

private slots:
    void roundsReachTheSameRulesAsSingleSteps() {
        for (const Problem& problem : {hurwitzGroup(), symmetricGroup(9)}) {
            const Run run = continued(Run(problem, shortLex(problem)));
            QCOMPARE(run.outcome().status, Status::Complete);
            QVERIFY(ruleSetOf(run) == ruleSetOf(oneByOne(problem)));
        }
    }

    void balancingReplaysAndIsProved() {
        const Problem problem = hurwitzGroup({}, 6);
        const Run blank(problem, shortLex(problem));
        const Run run = continued(blank);
        QVERIFY(countSteps(run, StepKind::Balance) > 0);
        QVERIFY(replays(blank, *run.logs().back()));
        QVERIFY(check(claimOfCompleteness(run), {}).verdict != nullptr);

        Log forged = *run.logs().back();
        std::ranges::find(forged.steps, StepKind::Balance, &Step::kind)->position += 1;
        QVERIFY(!replays(blank, forged));
    }

    void aRunResumesFromAnyRound() {
        const Problem problem = hurwitzGroup();
        const Run blank(problem, shortLex(problem));
        const auto rules = ruleSetOf(continued(blank));
        for (std::size_t advances = 1; advances < 1000; advances += 1 + advances / 4) {
            const Run part = continued(blank, advances);
            QVERIFY(ruleSetOf(part.outcome().status == Status::Running ? continued(part) : part) == rules);
        }
    }

    void theCheckOfWordsAgreesWithThePlainCheck() {
        std::mt19937 random(5);
        std::array<int, 2> verdicts{};
        for (const Problem& problem : {hurwitzGroup(), symmetricGroup(5)}) {
            const RuleSystem whole = claimOfCompleteness(continued(Run(problem, shortLex(problem)))).system;
            for (std::size_t trial = 0; trial < 100; ++trial) {
                RuleSystem part = whole;
                std::ranges::shuffle(part.rules, random);
                part.rules.erase(part.rules.begin() + std::ptrdiff_t(1 + trial % whole.rules.size()), part.rules.end());
                const bool holds = checkConvergence(part, {}, {}, whole.rules.size() + 100).holds;
                QCOMPARE(checkConvergenceOfWords(part, {}, {}).value().holds, holds);
                ++verdicts.at(holds ? 1 : 0);
            }
        }
        QVERIFY(verdicts[0] > 0 && verdicts[1] > 0);
    }

    void goalsAreSettledInRounds() {
        for (const auto& [times, status] : {std::pair{4, Status::Proved}, {2, Status::Disproved}}) {
            const Problem problem = hurwitzGroup(power("ba", 7) + " = " + power("baBa", times));
            Settings settings = shortLex(problem);
            settings.untilGoal = true;
            QCOMPARE(continued(Run(problem, settings)).outcome().status, status);
        }
    }
};

JOINERY_SUITE(WordRoundsTest)
#include "word_rounds_test.moc"
