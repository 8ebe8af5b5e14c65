#include "order/definitions.hpp"
#include "order/kbo_report.hpp"
#include "order/minimal_precedences.hpp"
#include "order/polynomial.hpp"
#include "support/suite.hpp"
#include "support/terms.hpp"

#include <QTest>
#include <rapidcheck.h>

#include <set>

using namespace joinery;
using namespace joinery::test;

class InferenceTest : public QObject {
    Q_OBJECT

    using Edges = std::vector<PrecedencePair>;

    Signature signature = tinySignature();
    std::vector<Precedence> precedences = allPrecedences(signature);

    bool orients(const OrderingSpec& spec, std::span<const Equation> rules) const {
        const auto ordering = makeFixedOrdering(spec, signature);
        return ordering &&
               std::ranges::all_of(rules, [&](const Equation& rule) { return ordering->greater(rule.lhs, rule.rhs); });
    }

    std::set<Edges> minimalByBruteForce(OrderingSpec spec, std::span<const Equation> rules) const {
        std::vector<Precedence> good;
        for (const Precedence& precedence : precedences) {
            spec.precedence = precedence.edges();
            if (orients(spec, rules))
                good.push_back(precedence);
        }
        std::set<Edges> minimal;
        for (const Precedence& one : good)
            if (std::ranges::count_if(good, [&](const Precedence& other) { return one.includes(other); }) == 1)
                minimal.insert(one.edges());
        return minimal;
    }

    bool someTotalPrecedenceOrients(OrderingSpec spec, std::span<const Equation> rules) const {
        return std::ranges::any_of(precedences, [&](const Precedence& precedence) {
            if (precedence.pairCount() != 6)
                return false;
            spec.precedence = precedence.edges();
            return orients(spec, rules);
        });
    }

    bool someStatusOrients(std::span<const Equation> rules) const {
        const std::vector<ArgumentStatus> statuses{{true}, {false, {0, 1}}, {false, {1, 0}}};
        for (const ArgumentStatus& f : statuses)
            for (const ArgumentStatus& g : statuses)
                if (someTotalPrecedenceOrients({OrderKind::Rpos, {}, {{SymbolId(0), f}, {SymbolId(1), g}}}, rules))
                    return true;
        return false;
    }

    bool someSmallWeightsOrient(std::span<const Equation> rules) const {
        for (std::int64_t code = 0; code < 81; ++code) {
            const OrderingSpec spec{.kind = OrderKind::Kbo,
                                    .weights = {{SymbolId(0), code % 3},
                                                {SymbolId(1), code / 3 % 3},
                                                {SymbolId(2), code / 9 % 3},
                                                {SymbolId(3), 1 + code / 27}}};
            if (someTotalPrecedenceOrients(spec, rules))
                return true;
        }
        return false;
    }

    static std::vector<Equation> rulesOf(Signature& signature,
                                         std::initializer_list<std::pair<const char*, const char*>> texts) {
        std::vector<Equation> rules;
        for (const auto& [lhs, rhs] : texts)
            rules.push_back({prefixTerm(signature, lhs), prefixTerm(signature, rhs)});
        return rules;
    }

    static int kboFailure(std::initializer_list<std::pair<const char*, const char*>> texts) {
        Signature own;
        const std::vector<Equation> rules = rulesOf(own, texts);
        const auto failure = decideKbo(own, rules, {}, KboSample::Quick, {}).failure;
        return failure && !describe(*failure, own, rules, 1).empty() ? int(failure->kind) : 0;
    }

private slots:
    void theSearchListsExactlyTheMinimalPrecedences() {
        QCOMPARE(precedences.size(), 219U);
        QVERIFY(rc::check([&](unsigned seed) {
            std::mt19937 random(seed);
            const std::vector<Equation> rules = randomRules(random, signature, 1 + seed % 2);
            for (const OrderKind kind : {OrderKind::Lpo, OrderKind::Rpo}) {
                MinimalPrecedences search(signature, rules, {.kind = kind}, {});
                std::set<Edges> found;
                while (const auto spec = search.next({}))
                    RC_ASSERT(found.insert(spec->precedence).second);
                RC_ASSERT(found == minimalByBruteForce({.kind = kind}, rules));
            }
        }));
    }

    void theSolverListsTheSame() {
        std::mt19937 random(7);
        for (int round = 0; round < 12; ++round) {
            const std::vector<Equation> rules = randomRules(random, signature, 1);
            const PathSpace space(OrderKind::Lpo, signature);
            const Precedence none(space.size());
            PathSearch search(encodeRules(space, none, rules, Undecided::Open, {}), none, nullptr, 0);
            std::set<Edges> found;
            while (const auto precedence = search.next({}))
                QVERIFY(found.insert(precedence->edges()).second);
            QVERIFY(found == minimalByBruteForce({.kind = OrderKind::Lpo}, rules));
        }
    }

    void statusesAreInferredWheneverSomeWillDo() {
        QVERIFY(rc::check([&](unsigned seed) {
            std::mt19937 random(seed);
            const std::vector<Equation> rules = randomRules(random, signature, 2);
            const auto spec = MinimalPrecedences(signature, rules, {.kind = OrderKind::Rpos}, {}).next({});
            RC_ASSERT(spec.has_value() == someStatusOrients(rules));
            RC_ASSERT((!spec || minimalByBruteForce(*spec, rules).contains(spec->precedence)));
        }));
    }

    void argumentsThatAreEqualOnlyAsMultisetsCancel() {
        const auto rules = rulesOf(signature, {{"f(g(x,y),h(x))", "f(g(y,x),x)"}, {"f(h(x),g(x,y))", "f(x,g(y,x))"}});
        const auto spec = MinimalPrecedences(signature, rules, {.kind = OrderKind::Rpos}, {}).next({});
        QVERIFY(spec && orients(*spec, rules));
        QVERIFY(spec->status.at(*signature.find("g")).multiset);
    }

    void weightsAreFoundWheneverSomeWillDo() {
        QVERIFY(rc::check([&](unsigned seed) {
            std::mt19937 random(seed);
            const std::vector<Equation> rules = randomRules(random, signature, 1 + seed % 3);
            const KboReport report = decideKbo(signature, rules, {}, KboSample::Quick, {});
            RC_ASSERT((report.failure ? !someSmallWeightsOrient(rules) : orients(report.ordering, rules)));
        }));
    }

    void theSolverAgreesWithTheRays() {
        std::mt19937 random(3);
        for (int solved = 0; solved < 15;) {
            const std::vector<Equation> rules = randomRules(random, signature, 3);
            const KboReport exact = decideKbo(signature, rules, {}, KboSample::Quick, {});
            const KboReport other = decideKbo(signature, rules, {}, KboSample::Smallest, {}, 0);
            QVERIFY(other.usedSolver && !exact.usedSolver);
            QCOMPARE(other.failure.has_value(), exact.failure.has_value());
            if (exact.failure)
                continue;
            QVERIFY(orients(other.ordering, rules));
            QVERIFY(other.weightless == exact.weightless && other.ordering.precedence == exact.ordering.precedence);
            ++solved;
        }
    }

    void theConeOfThePaperHasItsTwoRays() {
        Cone cone({{1, 0}, {0, 1}});
        cone.cut({{{0, -1}, {1, 1}}}, {});
        cone.cut({{{0, 2}, {1, -1}}}, {});
        const std::vector<WeightVector> rays = cone.rays();
        QVERIFY(std::set(rays.begin(), rays.end()) == std::set<WeightVector>({{1, 1}, {1, 2}}));
    }

    void eachOfTheSixFailuresIsMet() {
        QCOMPARE(kboFailure({{"f(x,a)", "f(x,x)"}}), 1);
        QCOMPARE(kboFailure({{"a", "f(a,a)"}}), 2);
        QCOMPARE(kboFailure({{"h(a)", "k(h(h(a)))"}}), 3);
        QCOMPARE(kboFailure({{"h(x)", "h(h(x))"}}), 5);
        QCOMPARE(kboFailure({{"f(a,b)", "f(b,a)"}, {"g(b,a)", "g(a,b)"}}), 6);
        const auto rules = rulesOf(signature, {{"h(f(x,y))", "f(h(x),h(y))"}});
        const OrderingSpec given{.precedence = {{*signature.find("g"), *signature.find("h")}}};
        const auto failure = decideKbo(signature, rules, given, KboSample::Quick, {}).failure;
        QVERIFY(failure && failure->kind == KboFailureKind::WeightlessNotGreatest);
    }

    void groupsGetThePapersWeights() {
        Signature own;
        const auto rules =
            rulesOf(own, {{"m(m(x,y),z)", "m(x,m(y,z))"}, {"i(m(y,x))", "m(i(x),i(y))"}, {"m(i(x),x)", "e"}});
        const KboReport report = decideKbo(own, rules, {}, KboSample::Smallest, {});
        const std::map<SymbolId, std::int64_t> weights{{*own.find("m"), 0}, {*own.find("i"), 0}, {*own.find("e"), 1}};
        QVERIFY(report.ordering.weights == weights);
        QVERIFY(report.weightless == std::vector{*own.find("i")});
        QCOMPARE(report.ordering.precedence.size(), 2U);
    }

    void everyExtensionKeepsWhatWasTrue() {
        QVERIFY(rc::check([&](unsigned seed) {
            std::mt19937 random(seed);
            for (const OrderKind kind : {OrderKind::Lpo, OrderKind::Rpo, OrderKind::Rpos, OrderKind::Kbo}) {
                OrderingPtr ordering = makeOrdering({.kind = kind}, signature);
                std::vector<Equation> kept;
                for (const Equation& rule : randomRules(random, signature, 12)) {
                    if (!ordering->greater(rule.lhs, rule.rhs)) {
                        const auto extensions = ordering->extensions(rule.lhs, rule.rhs, 3, {});
                        if (extensions.empty())
                            continue;
                        ordering = extensions[random() % extensions.size()]->widened(signature, {});
                    }
                    kept.push_back(rule);
                    RC_ASSERT(orients(ordering->spec(), kept));
                    for (const auto& [lhs, rhs] : kept)
                        RC_ASSERT(ordering->greater(lhs, rhs));
                }
            }
        }));
    }

    void polynomialsKeepTheirCommitments() {
        Signature own;
        const auto rules = rulesOf(
            own,
            {{"p(p(x,y),z)", "p(x,p(y,z))"}, {"m(x,p(y,z))", "p(m(x,y),m(x,z))"}, {"m(p(y,z),x)", "p(m(y,x),m(z,x))"}});
        OrderingPtr ordering = makeOrdering({.kind = OrderKind::Poly}, own);
        for (const auto& [lhs, rhs] : rules) {
            const auto extensions = ordering->extensions(lhs, rhs, 1, {});
            QCOMPARE(extensions.size(), 1U);
            ordering = extensions[0];
        }
        QVERIFY(!findFault(ordering->spec(), own));
        for (const auto& [lhs, rhs] : rules)
            QVERIFY(ordering->greater(lhs, rhs) && decreases(ordering->spec(), lhs, rhs));
        QVERIFY(ordering->extensions(rules[0].rhs, rules[0].lhs, 1, {}).empty());
    }

    void easyCommitmentsDoNotHideAHardInterpretation() {
        Signature own;
        const auto rules = rulesOf(own, {{"m(e,x)", "x"},
                                         {"m(i(x),x)", "e"},
                                         {"m(m(x,y),z)", "m(x,m(y,z))"},
                                         {"m(i(x),m(x,y))", "y"},
                                         {"m(i(i(x)),y)", "m(x,y)"},
                                         {"m(x,m(y,i(m(x,y))))", "e"},
                                         {"m(x,i(m(y,x)))", "i(y)"},
                                         {"m(i(m(x,y)),x)", "i(y)"},
                                         {"i(m(x,y))", "m(i(y),i(x))"}});
        OrderingPtr ordering = makeOrdering({.kind = OrderKind::Poly}, own);
        for (const auto& [lhs, rhs] : rules) {
            const auto extensions = ordering->extensions(lhs, rhs, 1, {});
            QCOMPARE(extensions.size(), 1U);
            ordering = extensions[0];
        }
        for (const auto& [lhs, rhs] : rules)
            QVERIFY(decreases(ordering->spec(), lhs, rhs));
    }

    void polynomialsAreWrittenOut() {
        Signature own;
        own.addVariable("u");
        own.addVariable("v");
        const auto rules = rulesOf(own, {{"f(u,f(u,v))", "f(v,u)"}});
        const OrderingSpec spec{.kind = OrderKind::Poly, .interpretation = {{SymbolId(0), {{1, {1, 1}}, {2, {1, 0}}}}}};
        const PolynomialComparison written = comparePolynomials(spec, own, rules[0].lhs, rules[0].rhs);
        QCOMPARE(written.left, "u²v + 2u² + 2u");
        QCOMPARE(written.difference, "u²v + 2u² − uv + 2u − 2v");
        QVERIFY(!written.holds);
    }
};

JOINERY_SUITE(InferenceTest)
#include "inference_test.moc"
