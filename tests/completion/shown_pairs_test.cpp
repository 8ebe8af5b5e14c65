#include "rewrite/spelled_overlap.hpp"
#include "run/deduced.hpp"
#include "support/problems.hpp"
#include "support/suite.hpp"
#include "term/substitution.hpp"

#include <QTest>
#include <algorithm>

using namespace joinery;
using namespace joinery::test;

class ShownPairsTest : public QObject {
    Q_OBJECT

    static bool showsEachPairOnce(const Run& run) {
        const std::vector<RuleOverlap> deduced = deducedOverlaps(run);
        return std::ranges::adjacent_find(deduced) == deduced.end() &&
               std::ranges::all_of(tallyOverlaps(run), [](const OverlapTally& tally) { return tally.open == 0; });
    }

private slots:
    void aBranchShowsEachPairOfItsRulesOnce() {
        const Run whole = continued(Run(groups(), {}));
        for (std::size_t cursor = 4; cursor < whole.size(); cursor += 7) {
            const Run branch = continued(whole.prefix(cursor));
            QCOMPARE(branch.outcome().status, Status::Complete);
            QVERIFY(showsEachPairOnce(branch));
        }
    }

    void soDoesARunThatHasGoneBack() {
        const Run run = continued(Run(problemOf({"*(*(x,y),z) = *(x,*(y,z))", "*(f(x),f(y)) = f(*(x,y))"}), {}));
        QVERIFY(countSteps(run, StepKind::Backtrack) > 0 && showsEachPairOnce(run));
    }

    void waitingPairsHaveBothTheirRules() {
        const Run run = continued(Run(groups(), {}));
        for (std::size_t cursor = 1; cursor <= run.size(); ++cursor) {
            std::uint32_t open = 0;
            for (const OverlapTally& tally : tallyOverlaps(run.prefix(cursor)))
                open += tally.open;
            QVERIFY2(run[StepId(cursor - 1)].waiting <= open, qPrintable(QString::number(cursor)));
        }
    }

    void aSpelledUnifierGivesThePeakAndThePair() {
        std::mt19937 random(12);
        std::size_t checked = 0;
        for (int round = 0; round < 300; ++round) {
            const Problem problem = randomProblem(random);
            for (const Equation& outer : problem.equations())
                for (const Equation& inner : problem.equations())
                    for (const Overlap& overlap : overlaps(outer, inner)) {
                        const SpelledOverlap spelled = spellOverlap(problem.signature, outer, inner, overlap).value();
                        Substitution unifier;
                        for (const Equation& binding : spelled.derivation.back().solved)
                            unifier.bind(binding.lhs.variable(), binding.rhs);
                        QVERIFY(unifier.apply(spelled.outer.lhs) == overlap.peak &&
                                unifier.apply(overlap.peak) == overlap.peak);
                        QVERIFY(unifier.apply(spelled.outer.rhs) == overlap.pair.lhs);
                        QVERIFY(replaceAt(overlap.peak, overlap.peakPosition, unifier.apply(spelled.inner.rhs)) ==
                                overlap.pair.rhs);
                        QVERIFY(sharedVariables({spelled.outer.lhs, spelled.inner.lhs}).empty());
                        ++checked;
                    }
        }
        QVERIFY(checked > 300);
    }
};

JOINERY_SUITE(ShownPairsTest)
#include "shown_pairs_test.moc"
