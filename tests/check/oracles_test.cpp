// Verdicts on seeded random problems, against oracles that know nothing of completion: they try every small ground
// term.

#include "analysis/confluence.hpp"
#include "analysis/derivation_graph.hpp"
#include "analysis/normal_forms.hpp"
#include "analysis/systems.hpp"
#include "rewrite/ground_join.hpp"
#include "support/suite.hpp"

#include <QTest>

#include <unordered_set>

using namespace joinery;
using namespace joinery::test;

class OraclesTest : public QObject {
    Q_OBJECT

    static std::vector<Term> groundTerms(const Signature& signature, std::uint32_t largest) {
        std::vector<Term> terms;
        for (std::uint32_t size = 1; size <= largest; ++size) {
            const std::vector<Term> smaller = terms;
            for (const SymbolId symbol : signature.symbols()) {
                const std::uint32_t arity = signature[symbol].arity;
                if (arity == 0 && size == 1)
                    terms.push_back(Term::apply(symbol));
                for (const Term& first : smaller) {
                    if (arity == 1 && first.size() + 1 == size)
                        terms.push_back(Term::apply(symbol, std::array{first}));
                    for (const Term& second : std::span(smaller).first(arity == 2 ? smaller.size() : 0))
                        if (first.size() + second.size() + 1 == size)
                            terms.push_back(Term::apply(symbol, std::array{first, second}));
                }
            }
        }
        return terms;
    }

    /// The terms one use of an axiom away, in either direction. A variable that the use brings in becomes `filler`.
    static std::vector<Term> neighbours(const Term& term, std::span<const Equation> axioms, const Term& filler) {
        std::vector<Term> result;
        Matcher matcher;
        for (const Equation& axiom : axioms)
            for (const Equation& way : {axiom, axiom.reversed()})
                for (Position position = 0; position < term.size(); ++position)
                    if (Term other; matcher.match(way.lhs, term.at(position))) {
                        appendInstance(other.storage(), way.rhs, matcher.bindings(), filler);
                        result.push_back(replaceAt(term, position, other));
                    }
        return result;
    }

    /// One random axiom, and one that no ordering orients.
    static Problem unorientableProblem(std::mt19937& random) {
        Problem problem = randomProblem(random);
        problem.axioms.resize(1);
        const Lines hard{"f(x,y) = f(y,x)", "g(x,h(y)) = g(y,h(x))", "k(x) = k(y)", "f(x,f(y,z)) = f(y,f(x,z))"};
        problem.axioms.push_back({prefixEquation(problem.signature, hard[random() % hard.size()])});
        return problem;
    }

    static Settings orderedSettings(std::mt19937& random) {
        return {.ordering = {.kind = random() % 2 == 0 ? OrderKind::Lpo : OrderKind::Kbo},
                .unorientable = Unorientable::Ordered,
                .seed = std::uint32_t(random() % 4)};
    }

    static Term groundInstance(const Term& term, std::span<const Term> values) {
        Substitution substitution;
        for (std::uint32_t variable = 0; variable < values.size(); ++variable)
            substitution.bind(VariableId(variable), values[variable]);
        return substitution.apply(term);
    }

private slots:
    void groundCompleteRulesGiveEqualTermsOneNormalForm() {
        std::mt19937 random(1);
        int tested = 0;
        for (int round = 0; round < 60; ++round) {
            const Problem problem = unorientableProblem(random);
            const Run run = continued(Run(problem, orderedSettings(random)), 40);
            if (run.outcome().status != Status::GroundComplete)
                continue;
            ++tested;
            Rewriter rewriter(finalRules(run));
            const std::vector<Term> terms = groundTerms(problem.signature, 4);
            for (const Term& term : terms)
                for (const Term& other : neighbours(term, problem.equations(), terms[random() % terms.size()]))
                    QVERIFY(rewriter.normalForm(term) == rewriter.normalForm(other));
        }
        QVERIFY(tested >= 10);
    }

    void aGoalThatFollowsIsNeverDisproved() {
        std::mt19937 random(2);
        int proved = 0;
        for (int round = 0; round < 80; ++round) {
            Problem problem = unorientableProblem(random);
            Term start = randomTerm(random, problem.signature, 3, 2);
            Term end = start;
            for (int step = 0; step < 4; ++step)
                if (const auto next = neighbours(end, problem.equations(), randomTerm(random, problem.signature, 1, 2));
                    !next.empty())
                    end = next[random() % next.size()];
            problem.goal = Goal{{std::move(start), std::move(end)}};
            const Status status =
                continued(Run(problem, forProving(problem, orderedSettings(random))), 40).outcome().status;
            QVERIFY(status == Status::Proved || status == Status::Running);
            proved += status == Status::Proved ? 1 : 0;
        }
        QVERIFY(proved >= 40);
    }

    void noShortCalculationReachesADisprovedGoal() {
        std::mt19937 random(3);
        int tested = 0;
        for (int round = 0; round < 60; ++round) {
            Problem problem = unorientableProblem(random);
            const Equation goal{randomTerm(random, problem.signature, 2, 2),
                                randomTerm(random, problem.signature, 2, 2)};
            problem.goal = Goal{goal};
            if (continued(Run(problem, forProving(problem, orderedSettings(random))), 40).outcome().status !=
                Status::Disproved)
                continue;
            ++tested;
            std::unordered_set<Term, TermHash> seen{goal.lhs};
            std::vector<Term> queue{goal.lhs};
            for (std::size_t at = 0; at < std::min<std::size_t>(queue.size(), 100); ++at)
                for (Term& next :
                     neighbours(Term(queue[at]), problem.equations(), Term(goal.rhs.at(goal.rhs.size() - 1))))
                    if (seen.insert(next).second)
                        queue.push_back(std::move(next));
            QVERIFY(!seen.contains(goal.rhs));
        }
        QVERIFY(tested >= 10);
    }

    void groundJoinableEquationsJoinInEveryInstance() {
        Problem problem = problemOf({"f(f(x,y),z) = f(x,f(y,z))", "f(x,y) = f(y,x)", "a = a", "b = b", "c = c"});
        const RuleSystem system = finalRules(
            continued(Run(problem, {.ordering = {.kind = OrderKind::Kbo}, .unorientable = Unorientable::Ordered})));
        RuleIndex index(system.signature);
        for (std::uint32_t number = 0; const Rule& rule : system.rules) {
            index.insert(Handle(number++), rule.equation, rule.twoWay);
            if (rule.twoWay)
                index.insert(Handle(number++), rule.equation.reversed(), true);
        }
        const auto ordering = makeFixedOrdering(system.ordering, system.signature);
        Normaliser normaliser(index);
        normaliser.setOrdering(ordering.get(), std::nullopt);
        Rewriter rewriter(system);
        const std::vector<Term> terms = groundTerms(system.signature, 3);
        std::mt19937 random(4);
        int joinable = 0;
        const auto product = [&](std::vector<Term> factors) {
            for (; factors.size() > 1; factors.pop_back()) {
                Term& other = factors[random() % (factors.size() - 1)];
                other = Term::apply(system.signature.find("f").value(), std::array{other, factors.back()});
            }
            return factors[0];
        };
        for (int round = 0; round < 60; ++round) {
            std::vector<Term> factors(4);
            std::ranges::generate(factors, [&] { return Term::ofVariable(VariableId(random() % 3)); });
            Equation sides{product(factors)};
            if (round % 2 == 1)
                factors[0] = randomTerm(random, system.signature, 0, 3);
            sides.rhs = product(factors);
            const bool joins = isGroundJoinable(normaliser, sides, {});
            QVERIFY(joins || round % 2 == 1);
            if (!joins)
                continue;
            ++joinable;
            for (int instance = 0; instance < 10; ++instance) {
                const std::array values{terms[random() % terms.size()], terms[random() % terms.size()],
                                        terms[random() % terms.size()]};
                QVERIFY(rewriter.normalForm(groundInstance(sides.lhs, values)) ==
                        rewriter.normalForm(groundInstance(sides.rhs, values)));
            }
        }
        QVERIFY(joinable < 60);
        QVERIFY(
            isGroundJoinable(normaliser, prefixEquation(problem.signature, "f(u,f(v,f(w,x))) = f(f(x,v),f(w,u))"), {}));
        QVERIFY(!isGroundJoinable(normaliser, prefixEquation(problem.signature, "f(x,f(x,y)) = f(x,f(y,y))"), {}));
    }

    void confluentRulesForkFromNoSmallTerm() {
        std::mt19937 random(5);
        const std::vector<Term> terms = groundTerms(smallSignature(), 4);
        int tested = 0;
        for (int round = 0; round < 40; ++round) {
            Rewriter rewriter(randomSystem(random));
            if (checkConfluence(rewriter.system()).status() != Confluence::Confluent)
                continue;
            ++tested;
            for (const Term& term : terms) {
                DerivationGraph graph(rewriter, term);
                graph.explore(rewriter, 20);
                QVERIFY(graph.normalForms().size() <= 1);
            }
        }
        QVERIFY(tested >= 5);
    }

    void countsAgreeWithTryingEveryTerm() {
        std::mt19937 random(6);
        for (int round = 0; round < 45; ++round) {
            RuleSystem system = systemOf({"f(f(x,y),z) = a", "f(x,f(y,z)) = b", "h(h(x)) = x", "h(f(x,y)) = a"});
            if (round % 3 == 0)
                system.rules.erase(system.rules.begin() + std::ptrdiff_t(random() % 4));
            for (int more = 0; more < 2; ++more)
                if (Term lhs = randomTerm(random, system.signature, 2, 2); lhs.size() > 1)
                    system.rules.push_back({{std::move(lhs), prefixTerm(system.signature, "a")}});
            const Rewriter rewriter(system);
            const std::vector<Term> terms = groundTerms(system.signature, 6);
            const auto small =
                std::ranges::count_if(terms, [&](const Term& term) { return rewriter.isSurelyNormal(term); });
            const NormalFormCount count = countNormalForms(system);
            QCOMPARE(count.verdict != nullptr, count.kind != NormalFormCount::Kind::AtLeast);
            // With all four rules, no normal form has more than five nodes.
            if (round % 3 != 0) {
                QCOMPARE(count.kind, NormalFormCount::Kind::Exactly);
                QCOMPARE(count.number, std::to_string(small));
            } else if (count.kind != NormalFormCount::Kind::Infinite) {
                QVERIFY(std::stol(count.number) >= small);
            }
        }
    }
};

JOINERY_SUITE(OraclesTest)
#include "oracles_test.moc"
