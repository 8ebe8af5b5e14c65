#include "analysis/normal_forms.hpp"
#include "analysis/systems.hpp"
#include "check/rewriter.hpp"
#include "support/suite.hpp"

#include <QTest>
#include <rapidcheck.h>

using namespace joinery;
using namespace joinery::test;

class NormalFormsTest : public QObject {
    Q_OBJECT

    using Kind = NormalFormCount::Kind;

    static NormalFormCount exactly(const char* number) { return {Kind::Exactly, number}; }

private slots:
    void symmetricGroupsHaveTheirOrder() {
        for (const bool product : {false, true}) {
            const Problem problem = symmetricGroup(6, product);
            const RuleSystem system = finalRules(continued(Run(problem, shortLex(problem))));
            QCOMPARE(countNormalForms(system).number, "720");
            const NormalFormList list = listNormalForms(system, 720);
            QVERIFY(list.whole && list.terms.size() == 720);
            QVERIFY(!listNormalForms(system, 719).whole);
        }
    }

    void countsMayPassSixtyFourBits() {
        const Problem problem = symmetricGroup(22);
        const RuleSystem system = finalRules(continued(Run(problem, shortLex(problem))));
        QVERIFY(countNormalForms(system) == exactly("1124000727777607680000"));
    }

    void repeatedVariablesAreNotGuessedAt() {
        QVERIFY(countNormalForms(systemOf({"f(x,x) = a"})) == exactly("1"));
        QVERIFY(countNormalForms(systemOf({"f(x,x) = a", "f(f(x,y),z) = b", "f(x,f(y,z)) = b"})) == exactly("4"));
        QCOMPARE(countNormalForms(systemOf({"f(x,x) = a", "b = b", "c = f(d,d)"})).kind, Kind::AtLeast);
        QCOMPARE(countNormalForms(systemOf({"f(x,x) = s(a)"})).kind, Kind::Infinite);
    }

    void withoutConstantsThereAreNoGroundTerms() {
        QVERIFY(countNormalForms(systemOf({"f(x,y) = x"})) == exactly("0"));
        QVERIFY(listNormalForms(systemOf({"f(x,y) = x"}), 10).whole);
    }

    void wordsAreCountedAsTheyAreListed() {
        std::mt19937 random(4);
        int finite = 0;
        for (int round = 0; round < 300; ++round) {
            RuleSystem system;
            const std::array letters{system.signature.add({"a", 1}), system.signature.add({"b", 1})};
            for (std::uint32_t rule = 1; rule <= 6; ++rule) {
                TermBuilder word;
                for (std::size_t length = 2 + random() % 3; length > 0; --length)
                    word.push(letters[random() % 2], 1);
                word.push(VariableId(0));
                system.rules.push_back({{word.take(), Term::ofVariable({})}, {}, RuleId(rule)});
            }
            const NormalFormCount count = countNormalForms(system);
            const NormalFormList list = listNormalForms(system, 100);
            QCOMPARE(count.kind, list.whole ? NormalFormCount::Kind::Exactly : NormalFormCount::Kind::Infinite);
            QVERIFY(!list.whole || count.number == std::to_string(list.terms.size()));
            finite += list.whole ? 1 : 0;
        }
        QVERIFY(finite > 10);
    }

    void theListAndTheCountAgree() {
        std::mt19937 random(3);
        int finite = 0;
        for (int round = 0; round < 150; ++round) {
            RuleSystem system{.signature = smallSignature()};
            for (int rule = 0; rule < 30; ++rule)
                if (Term lhs = randomTerm(random, system.signature, 2, 6); lhs.size() > 1 && isLinear(lhs))
                    system.rules.push_back({{lhs, lhs}});
            const NormalFormCount count = countNormalForms(system);
            const NormalFormList list = listNormalForms(system, 200);
            QVERIFY(std::ranges::is_sorted(list.terms, {}, &Term::size));
            const Rewriter rewriter(system);
            QVERIFY(std::ranges::all_of(list.terms, [&](const Term& term) { return rewriter.isSurelyNormal(term); }));
            if (list.whole)
                QVERIFY(count == exactly(std::to_string(list.terms.size()).c_str()));
            else
                QVERIFY(count.kind == Kind::Infinite || std::stod(count.number) > 200);
            finite += list.whole ? 1 : 0;
        }
        QVERIFY(finite > 10 && finite < 140);
    }
};

JOINERY_SUITE(NormalFormsTest)
#include "normal_forms_test.moc"
