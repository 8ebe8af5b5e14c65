#include "exercise/exercises.hpp"
#include "format/ordering_text.hpp"
#include "rewrite/overlap.hpp"
#include "support/problems.hpp"
#include "support/suite.hpp"
#include "term/substitution.hpp"

#include <QTest>

#include <numeric>

using namespace joinery;
using namespace joinery::test;

class RenamingTest : public QObject {
    Q_OBJECT

    static Substitution randomRenaming(std::mt19937& random) {
        std::vector<std::uint32_t> names(12);
        std::iota(names.begin(), names.end(), 0U);
        std::ranges::shuffle(names, random);
        Substitution renaming;
        for (std::uint32_t at = 0; at < names.size(); ++at)
            renaming.bind(VariableId(at), Term::ofVariable(VariableId(names[at])));
        return renaming;
    }

    static Exercise randomRules(std::mt19937& random, TaskKind kind) {
        Exercise exercise{.problem = randomProblem(random), .kind = kind};
        std::erase_if(exercise.problem.axioms,
                      [](const Axiom& it) { return !isRewriteRule(it.equation.lhs, it.equation.rhs); });
        return exercise;
    }

    static Grade gradeOf(const Exercise& exercise, const std::string& answer) {
        return markAnswer(exercise, answer, {}).grade;
    }

private slots:
    void renamedUnifiersAreRightAndProperInstancesAreNot() {
        std::mt19937 random(1);
        Exercise exercise{.problem = {smallSignature()}, .kind = TaskKind::Unifier};
        Signature& signature = exercise.problem.signature;
        for (const char* name : {"x", "y", "z", "u"})
            signature.addVariable(name);
        int instances = 0;
        for (int round = 0; round < 3000; ++round) {
            const auto& [s, t] =
                exercise.subject = {randomTerm(random, signature, 3, 4), randomTerm(random, signature, 3, 4)};
            const std::optional<Substitution> best = unify(s, t);
            QCOMPARE(gradeOf(exercise, "none"), best ? Grade::Wrong : Grade::Right);
            if (!best)
                continue;
            const Term both = Term::apply({}, std::array{s, t});
            const auto followedBy = [&](const Substitution& second) {
                std::string text = "{";
                for (const VariableId variable : variablesOf(both))
                    text += toText(signature,
                                   {Term::ofVariable(variable), second.apply(best->apply(Term::ofVariable(variable)))},
                                   "->") +
                            ',';
                return text + '}';
            };
            QCOMPARE(gradeOf(exercise, followedBy(randomRenaming(random))), Grade::Right);
            const std::vector<VariableId> free = variablesOf(best->apply(both));
            if (free.empty())
                continue;
            Substitution special;
            special.bind(free[0], free.size() > 1 ? Term::ofVariable(free[1]) : prefixTerm(signature, "h(w)"));
            QCOMPARE(gradeOf(exercise, followedBy(special)), Grade::Wrong);
            ++instances;
        }
        QVERIFY(instances > 100);
    }

    void pairsAreRightInAnyNamesAndOrderButOnlyAllTogether() {
        std::mt19937 random(2);
        int shortened = 0;
        for (int round = 0; round < 400; ++round) {
            const Exercise exercise = randomRules(random, TaskKind::CriticalPairs);
            std::vector<Equation> pairs;
            for (const Equation& outer : exercise.problem.equations())
                for (const Equation& inner : exercise.problem.equations())
                    for (const Overlap& overlap : overlaps(outer, inner))
                        if (overlap.pair.lhs != overlap.pair.rhs || random() % 2 == 0)
                            pairs.push_back(canonical(overlap.pair));
            std::ranges::shuffle(pairs, random);
            const auto typed = [&] {
                std::string text = "{";
                for (const Equation& pair : pairs) {
                    const Substitution renaming = randomRenaming(random);
                    const Equation renamed{renaming.apply(pair.lhs), renaming.apply(pair.rhs)};
                    text += toText(exercise.problem.signature, random() % 2 == 0 ? renamed : renamed.reversed()) + '\n';
                }
                return text + '}';
            };
            QCOMPARE(gradeOf(exercise, typed()), Grade::Right);
            if (pairs.empty() || pairs[0].lhs == pairs[0].rhs)
                continue;
            const Equation lost = pairs[0];
            std::erase_if(pairs,
                          [&](const Equation& pair) { return pair == lost || pair == canonical(lost.reversed()); });
            QCOMPARE(summaryOf(markAnswer(exercise, typed(), {})), "wrong Critical pairs still missing: 1.");
            ++shortened;
        }
        QVERIFY(shortened > 50);
    }

    void noneIsRightExactlyIfEveryTotalPrecedenceIsWrong() {
        std::mt19937 random(3);
        for (unsigned round = 0; round < 60; ++round) {
            Exercise exercise = randomRules(random, TaskKind::Precedence);
            OrderingSpec& ordering = exercise.problem.settings.ordering;
            ordering.kind = std::array{OrderKind::Lpo, OrderKind::Rpo, OrderKind::Kbo}[round % 3];
            std::vector<SymbolId> order = exercise.problem.signature.symbols();
            for (const SymbolId id : order)
                if (ordering.kind == OrderKind::Kbo)
                    ordering.weights[id] = exercise.problem.signature[id].name == "h" ? round % 2 : 1;
            bool exists = false;
            do {
                std::vector<PrecedencePair> chain;
                for (std::size_t at = 1; at < order.size(); ++at)
                    chain.push_back({order[at - 1], order[at]});
                exists = gradeOf(exercise, precedenceText(exercise.problem.signature, chain)) == Grade::Right;
            } while (!exists && std::ranges::next_permutation(order).found);
            QCOMPARE(gradeOf(exercise, "none"), exists ? Grade::Wrong : Grade::Right);
        }
    }

    void anyTextGetsARemark() {
        const std::array pieces{"x", "y'", "f(", "g(", ")", "(",  ",",  ";", "\n", "<", ">", "⟨", "⟩", "{",    "}",
                                "[", "]",  "=",  "->", "/", "\"", "\\", "#", ".",  " ", "1", "a", "*", "\xFF", "%"};
        std::mt19937 random(4);
        for (const char* name : {"01-unifier", "04-words", "05-critical-pairs", "07-precedence"}) {
            const Exercise exercise = shipped(name);
            for (int round = 0; round < 5000; ++round) {
                std::string text;
                for (std::size_t count = random() % 9; count > 0; --count)
                    text += pieces[random() % pieces.size()];
                const Marking marking = markAnswer(exercise, text, {});
                QVERIFY2(marking.grade != Grade::Right && !marking.remarks.empty(), text.c_str());
            }
        }
    }
};

JOINERY_SUITE(RenamingTest)
#include "renaming_test.moc"
