#include "analysis/confluence.hpp"
#include "analysis/divergence.hpp"
#include "analysis/evaluate.hpp"
#include "analysis/normal_forms.hpp"
#include "analysis/terminate.hpp"
#include "dp/proof.hpp"
#include "support/suite.hpp"
#include "teaching/gallery.hpp"
#include "ui/teaching/example_runs.hpp"

#include <QAbstractButton>
#include <QDir>
#include <QTest>

using namespace joinery;
using namespace joinery::test;
using namespace joinery::ui;

class ExamplesTest : public QObject {
    Q_OBJECT

    static bool hasRule(const Run& run, const char* text) {
        Signature signature = run.signature();
        const Equation rule = canonical(std::get<Equation>(readEquation(signature, text)));
        return std::ranges::any_of(run.stateAt(run.size()).rules,
                                   [&](StepId id) { return canonical(run.body(id)) == rule; });
    }

    static RuleSystem written(const char* id) { return rulesAsWritten(problemIn(exampleNamed(id).text())); }

    static Orientability orientability(const char* id, OrderKind kind) {
        const RuleSystem system = written(id);
        return orient(system.signature, system.equations(), {.kind = kind}, {}, Diagnosis::None).status;
    }

private slots:
    void everyFileIsListedAndReads() {
        QStringList listed;
        for (const Example& example : examples()) {
            listed << example.id + ".eqs";
            QVERIFY2(!problemIn(example.text()).axioms.empty(), qPrintable(example.id));
            QVERIFY(!example.topic.isEmpty() && !example.watchFor.isEmpty());
        }
        listed.sort();
        QCOMPARE(listed, QDir(":/examples").entryList(QDir::Files, QDir::Name));
        QVERIFY(listed.size() >= 25);
        QCOMPARE(examples().front().title, "Groups");
    }

    void completionsEndWithThePromisedRules() {
        const std::map<QString, std::size_t> promised{{"groups", 10},
                                                      {"groups-left", 10},
                                                      {"groups-right", 10},
                                                      {"groups-weak", 12},
                                                      {"lr-systems", 9},
                                                      {"groups-kbo", 10},
                                                      {"one-overlap", 2},
                                                      {"central-groupoid", 13},
                                                      {"skipped-pairs", 10},
                                                      {"vending-machine", 21},
                                                      {"ac-groups", 5},
                                                      {"ac-rings", 9},
                                                      {"ac-boolean-rings", 7},
                                                      {"ac-lattices", 4},
                                                      {"ac-groebner", 12},
                                                      {"heisenberg", 18},
                                                      {"commuting-endomorphisms", 20}};
        for (const auto& [id, rules] : promised) {
            const Run run = exampleRun(id);
            QVERIFY2(run.outcome().status == Status::Complete, qPrintable(id));
            QVERIFY2(run.stateAt(run.size()).rules.size() == rules, qPrintable(id));
        }
        QCOMPARE(exampleRun("right-division").outcome().status, Status::Complete);
    }

    void runsShowWhatTheirLinesPointAt() {
        QVERIFY(problemIn(exampleNamed("groups").text()).settings.ordering.precedence.empty());
        QVERIFY(firstStep(exampleRun("groups-left"), StepKind::Collapse) != StepId::None);
        QVERIFY(hasRule(exampleRun("groups-weak"), "x + 0 -> x"));
        QVERIFY(!hasRule(exampleRun("lr-systems"), "x + 0 -> x"));
        QVERIFY(!hasRule(exampleRun("central-groupoid"), "(x + y) + (y + z) -> y"));
        QVERIFY(hasRule(exampleRun("vending-machine"), "10p + 1p -> 1p + 10p"));
        QVERIFY(hasRule(exampleRun("ac-boolean-rings"), "x + x -> 0"));
        QVERIFY(hasRule(exampleRun("ac-lattices"), "x ∧ x -> x"));
        QVERIFY(firstStep(exampleRun("skipped-pairs"), StepKind::Skip) != StepId::None);
        const Run weighed = exampleRun("groups-kbo");
        QCOMPARE(weighed.orderingAt(weighed.size()).weights.at(*weighed.signature().find("i")), 0);
        const Run inventing = exampleRun("new-symbols");
        QVERIFY(firstStep(inventing, StepKind::Define) != StepId::None);
        QCOMPARE(inventing.outcome().status, Status::Complete);
        QCOMPARE(exampleRun("commutativity").outcome().status, Status::Failed);
        QCOMPARE(exampleRun("ordered-ac").outcome().status, Status::GroundComplete);
    }

    void presentationsHaveThePromisedElements() {
        for (const auto& [id, elements] : {std::pair{"triangle", "6"}, {"quaternions", "8"}, {"icosahedron", "60"}}) {
            const Run run = exampleRun(id);
            QCOMPARE(run.outcome().status, Status::Complete);
            QCOMPARE(countNormalForms(rulesAt(run, run.size())),
                     (NormalFormCount{NormalFormCount::Kind::Exactly, elements}));
        }
    }

    void goalsAreSettled() {
        for (const char* id : {"right-identity", "exponent-two", "abelian-inverse"})
            QVERIFY2(exampleRun(id).outcome().status == Status::Proved, id);
        QCOMPARE(exampleRun("not-abelian").outcome().status, Status::Disproved);
    }

    void programsComputeTheirAnswers() {
        const std::map<std::string, std::string> answers{{"arithmetic", "s(s(s(s(0))))"},
                                                         {"factorial", "s(s(s(s(s(s(0))))))"},
                                                         {"lists", "cons(c, cons(b, cons(a, nil)))"},
                                                         {"dutch-flag", "red(red(white(blue(blue(x)))))"}};
        for (const auto& [id, answer] : answers) {
            RuleSystem system = written(id.c_str());
            const Term term = std::get<Term>(readTerm(system.signature, exampleNamed(id.c_str()).term.toStdString()));
            QCOMPARE(toText(system.signature, evaluate(system, term).normalForm), answer);
            QCOMPARE(checkConfluence(system).status(), Confluence::Confluent);
        }
    }

    void orderingsSucceedAndFailAsPromised() {
        for (const char* id : {"normal-form", "doubled-negation", "boolean-ring", "derivatives", "lescanne"}) {
            QVERIFY2(orientability(id, OrderKind::Lpo) == Orientability::Oriented, id);
            QVERIFY2(orientability(id, OrderKind::Kbo) == Orientability::Impossible, id);
        }
        for (const char* id : {"triple-negation", "endomorphism", "factoring"}) {
            QVERIFY2(orientability(id, OrderKind::Lpo) == Orientability::Impossible, id);
            QVERIFY2(orientability(id, OrderKind::Rpos) == Orientability::Impossible, id);
            QVERIFY2(orientability(id, OrderKind::Kbo) == Orientability::Oriented, id);
        }
        QCOMPARE(orientability("associativity", OrderKind::Lpo), Orientability::Oriented);
        QCOMPARE(orientability("associativity", OrderKind::Rpo), Orientability::Impossible);
        QCOMPARE(orientability("distribution", OrderKind::Poly), Orientability::Oriented);
        for (const OrderKind kind : {OrderKind::Rpos, OrderKind::Kbo})
            QCOMPARE(orientability("endless-negation", kind), Orientability::Impossible);
    }

    void dependencyPairsDoWhatNoOrderingDoes() {
        for (const auto& [id, cycles] : {std::pair{"division", 2U}, {"self-embedding", 0U}}) {
            QCOMPARE(orientability(id, OrderKind::Auto), Orientability::Limit);
            const RuleSystem system = written(id);
            const Termination found = decideTermination(system.signature, system.equations(), {}, {});
            QCOMPARE(found.ordering()->proof->pairRemovals.size(), cycles);
        }
    }

    void confluenceAndDivergenceAreAsPromised() {
        QCOMPARE(checkConfluence(written("parallel-step")).closure()->theorem, Closure::Parallel);
        QCOMPARE(checkConfluence(written("streams")).closure()->theorem, Closure::Labelling);
        QVERIFY(checkConfluence(written("never-joining")).separation() != nullptr);
        QVERIFY(checkConfluence(written("two-normal-forms")).fork() != nullptr);
        const ConfluenceReport combinators = checkConfluence(written("combinators"));
        QVERIFY(combinators.status() == Confluence::Confluent && combinators.pairs.empty());
        for (const char* id : {"divergence", "wrong-way"})
            QVERIFY2(findDivergence(exampleRun(id, 14)), id);
        const Problem turned = problemIn(exampleNamed("wrong-way").text().replace("* > f", "f > *"));
        const Run run = recordedRun(turned, turned.settings);
        QVERIFY(run.outcome().status == Status::Complete && run.ruleCount() == 2);
    }

    void theGalleryAnswersToClicksAndKeys() {
        Gallery gallery;
        gallery.resize(800, 600);
        gallery.show();
        QStringList chosen;
        connect(&gallery, &Gallery::exampleChosen, this, [&](const Example& example) { chosen << example.id; });
        connect(&gallery, &Gallery::lessonChosen, this, [&](const QString& path) { chosen << path; });
        QTest::mouseClick(gallery.findChild<QAbstractButton*>("groups"), Qt::LeftButton);
        QTest::keyClick(gallery.findChild<QAbstractButton*>("3-groups.lesson"), Qt::Key_Return);
        QCOMPARE(chosen, (QStringList{"groups", ":/lessons/3-groups.lesson"}));
    }
};

JOINERY_SUITE(ExamplesTest)
#include "examples_test.moc"
