// Other tools' files, held to those tools' definitions.

#include "format/ordering_text.hpp"
#include "format/outcomes.hpp"
#include "format/write.hpp"
#include "support/suite.hpp"

using namespace joinery;
using namespace joinery::test;

class DialectsTest : public QObject {
    Q_OBJECT

    /// The axioms that are not about inverses, as they are printed.
    static QString relationsIn(const std::string& text) {
        const Read<Reading> read = readProblem(text);
        if (!std::holds_alternative<Reading>(read))
            return outcomeOf(text);
        const Problem& problem = std::get<Reading>(read).problem;
        QStringList lines;
        for (const Axiom& axiom : std::span(problem.axioms).subspan(problem.signature.inverses().size()))
            lines << QString::fromStdString(toText(problem.signature, axiom.equation));
        return lines.join(", ");
    }

    static void refusedByName(const Cases& cases) {
        for (const auto& [text, name] : cases)
            QVERIFY2(std::holds_alternative<ReadError>(readProblem(text)) && outcomeOf(text).contains(name.c_str()),
                     qPrintable(text.c_str() + (" is " + outcomeOf(text))));
    }

    static std::string record(const std::string& fields) {
        return "_RWS := rec(isRWS := true, # comment\n equations := [[a^2*b^-1, IdWord]], generatorOrder := [a, b, B], inverses := [, B, b], " +
               fields + ");";
    }

    static std::string module(const std::string& body) {
        return "*** comment\nfmod M is sort S . vars X Y : S . ops a b : -> S [ctor] .\n" + body + "\nendfm\nred a .\n";
    }
    static std::string prover9(const std::string& body) { return "formulas(sos).\n" + body + "\nend_of_list."; }
    static Writing written(const std::string& text, Format format) {
        return std::get<Writing>(writeProblem(problemIn(text), format));
    }

private slots:
    void algebraSystemsGiveTheirPresentations() {
        const std::string usual = "aa = 1, ABab = 1";
        compareAll(
            {{"F := FreeGroup(\"a\", \"b\");;\nG := F / [ F.1^2, Comm(F.1, F.2) ];\nSize(G);", usual},
             {"gap> f := FreeGroup([\"a\", \"b\"]);\n<free group on the generators [ a, b ]>\ngap> x := f.1;; y := f.2;;\n"
              "gap> rels := [x^2,\n> x^-1*x^y];\n[ a^2 ]\ngap> g := f/rels;",
              usual},
             {"F := FreeGroup(\"a\", \"b\"); AssignGeneratorVariables(F); G := F / ParseRelators(F, \"a^2, [a,b]\");",
              usual},
             {"<fp group on the generators [ a, b ]>\n[ a^2, a^-1*b^-1*a*b ]", usual},
             {"F.<a,b> = FreeGroup()\nG = F / [a^2, a^-1*b^-1*a*b]\nG.order()", usual},
             {"sage: F = FreeGroup('a,b')\nsage: x, y = F.gens()\nsage: c = x**2\nsage: F.quotient((c, F.0^-1/y*x*F.1))\nFinitely presented",
              usual},
             {"G<a,b> := Group< a, b | a^2 = Id(G), (a,b) >; // abelian\nOrder(G);", usual},
             {"F<a,b> := FreeGroup(2);\nG<x,y> := quo< F | a^2, ($.1, F.2) >;", usual},
             {"Finitely presented group G on 2 generators\nRelations\n    a^2 = Id(G)\n    (a, b) = Id(G)", usual},
             {"F := FreeGroup(2);; G := F / [F.2^2];", "f2 f2 = 1"},
             {"M := FreeMonoid(\"a\", \"b\");; N := M / [[M.1*M.2, One(M)], [M.2^2, M.2]];", "ab = 1, bb = b"}},
            relationsIn);
        refusedByName({{"F := FreeGroup(\"a\");; r := [F.1^2];; Add(r, F.1^3);; G := F / r;", "Add("},
                       {"F := FreeGroup(\"a\");; G := F / [F.1^2];; H := G / [G.1];", "H :="},
                       {"F := FreeGroup(\"a\");; G := F / [F.12];", "F.12"},
                       {"F := FreeGroup(\"a\");; G := F / [F.1^2];; H := DerivedSubgroup(G);", "DerivedSubgroup"}});
    }

    void kbmagRecordsKeepTheirOrderings() {
        QCOMPARE(relationsIn(record("maxeqns := 200")), "aaB = 1");
        const Problem weighted = problemIn(record("ordering := \"wtlex\", weight := [3, 1, 2]"));
        QCOMPARE(weighted.settings.ordering.kind, OrderKind::Kbo);
        QCOMPARE(weightsText(weighted.signature, weighted.settings.ordering.weights), "a = 3, b = 1, B = 2");
        QCOMPARE(precedenceText(weighted.signature, weighted.settings.ordering.precedence), "B > b > a");
        QCOMPARE(problemIn(record("ordering := \"rt_recursive\"")).settings.ordering.kind, OrderKind::Lpo);
        const Problem wreath = problemIn(record("ordering := \"wreathprod\", level := [2, 1, 1]"));
        QCOMPARE(weightsText(wreath.signature, wreath.settings.ordering.levels), "a = 2, b = 1, B = 1");
        QCOMPARE(precedenceText(wreath.signature, wreath.settings.ordering.precedence), "B > b");
        const Problem recursive = problemIn(record("ordering := \"recursive\""));
        QCOMPARE(weightsText(recursive.signature, recursive.settings.ordering.levels), "a = 1, b = 2, B = 3");
        refusedByName({{record("ordering := \"wreathprod\""), "level"},
                       {record("ordering := \"spiral\""), "spiral"},
                       {record("ordering := \"wreathprod\", level := [1]"), "each of the 3"},
                       {record("equations := [[a^-1, b]]"), "“a” has no inverse"}});
    }

    void stringRewritingSystemsAreWords() {
        compareAll({{"(RULES a b -> c , b a -> )", "ab = c, ba = 1"},
                    {"(COMMENT x)\n(RULES\n a b -> c\n b a -> d d\n)", "ab = c, ba = dd"}},
                   relationsIn);
        QCOMPARE(outcomeOf("(RULES a -> b)", "x.srs"), "a(?0) = b(?0)");
        QCOMPARE(outcomeOf("(RULES a -> b)", "x.trs"), "a = b");
        QVERIFY(outcomeOf("(RULES a b ->= c)", "x.srs").contains("->="));
    }

    void prover9GivesItsUnitEquations() {
        compareAll({{prover9("x' * x = e # label(inverse). % comment\nx v (x ^ var) = x."),
                     "*('(?0), ?0) = e; v(?0, ^(?0, ?1)) = ?0"},
                    {prover9("all a (-a ^ a = 0). f(x) != c."), "^(-(?0), ?0) = 0; exists f(?0) = c"},
                    {"op(400, infix_right, *).\nassign(max_seconds, 5).\nset(prolog_style_variables).\n" +
                         prover9("X * x * X + a = X."),
                     "+(*(?0, *(x, ?0)), a) = ?0"},
                    {prover9("a = b.") + "\nformulas(goals). f(x) = b. end_of_list.", "a = b; goal f(?0) = b"}},
                   quietOutcomeOf);
        refusedByName({{prover9("a = b | a = c."), "unit equality"},
                       {prover9("a = b -> a = c."), "unit equality"},
                       {prover9("p(x)."), "unit equality"}});
    }

    void maudeGivesItsOneSortedModules() {
        compareAll(
            {{module("op _+_ : S S -> S [prec 33] . op _*_ : S S -> S [prec 35 gather (e E)] . op s_ : S -> S .\n"
                     "eq [one] : s X + a * Y * b = Z:S ."),
              "*(+(s(?0), a), *(?1, b)) = ?2"},
             {module(
                  "op is-a : S -> S . op -_ : S -> S . op _-_ : S S -> S . ceq is-a(X) = - X - a if X = a /\\ a = b . --- no"),
              "is-a(?0) = -(-_(?0), a) if ?0 = a if a = b"},
             {module("op _._ : S S -> S . eq X . a = X . eq a . b = a ."), ".(?0, a) = ?0; .(a, b) = a"}},
            quietOutcomeOf);
        refusedByName({{module("sort T ."), "“T”"},
                       {module("op _+_ : S S -> S [strat (1 0)] ."), "strat"},
                       {module("eq a = b [owise] ."), "owise"},
                       {module("protecting NAT ."), "protecting NAT"},
                       {module("op __ : S S -> S ."), "__"},
                       {module("eq a = c ."), "“c”"},
                       {module("op if_then_fi : S S -> S ."), "if_then_fi"},
                       {module("subsort S < S ."), "subsort"}});
    }

    void tptpRolesAndNumbersMeanWhatTheySay() {
        compareAll({{"fof(a, lemma, a = b). fof(g, question, ? [X] : f(X) = b).", "a = b; exists f(?0) = b"},
                    {"cnf(a, axiom, f(1) = f('1')).", "f(№1) = f(1)"},
                    {"cnf(a, axiom, f(1) = a).", "f(1) = a"},
                    {"cnf(a, axiom, ((X + Y) * -Z = X \\ '0')).", "*(+(?0, ?1), -(?2)) = \\(?0, 0)"}},
                   quietOutcomeOf);
        QVERIFY(quietOutcomeOf("cnf(a, axiom, 1 = 2).").contains("1 and 2"));
        refusedByName({{"fof(a, conjeture, a = b).", "conjeture"},
                       {"fof(a, unknown, a = b).", "unknown"},
                       {"cnf(a, axiom, a = 1.5).", "1.5"},
                       {"cnf(a, axiom, a = b & c).", "unit equality"}});
    }

    void aDeniedConjectureHoldsOnlyForItsOwnGoal() {
        QCOMPARE(outcomeOf("fof(a, axiom, f(a) = b). fof(g, conjecture, a != b)."), "f(a) = b");
        Reading reading = std::get<Reading>(readProblem("fof(a, axiom, f(a) != f(b)). fof(g, conjecture, a != b)."));
        QCOMPARE(shapeOf(reading.problem), "a = b; goal f(a) = f(b)");
        reading.dropGoal();
        QVERIFY(reading.problem.axioms.empty() && reading.doubts.empty());
    }

    void anIncludeMustFindWhatItSelects() {
        QVERIFY(outcomeOf("include('groups.ax', [unit, nit]).", fixture("p.p"))
                    .endsWith("1:29: The included file has no formula named “nit”."));
    }

    void trsFollowsItsDefinition() {
        compareAll({{"(VAR x)(RULES f(x) -> g(x) |x == b)", "f(?0) = g(?0) if ?0 = b"},
                    {"(VAR x y)(RULES ×(x,y) -> *(y,x))", "×(?0, ?1) = *(?1, ?0)"},
                    {"(VAR x y)(RULES ×(x,y) -> x)", "*(?0, ?1) = ?0"},
                    {"(COMMENT 1) first :-) )\n(RULES a -> b)", "a = b"},
                    {"(COMMENT a :-( b)\n(VAR x)(RULES f(x) -> x)\n(COMMENT :-) )", "f(?0) = ?0"}},
                   quietOutcomeOf);
        refusedByName({{"(PROBLEM COMMUTATION)(RULES a -> b)(RULES a -> c)", "COMMUTATION"}});
    }

    void writersKeepSymbolsAndNoteIllFormedRules() {
        QCOMPARE(problemIn(written("symbols c g/2\nf(x) -> x", Format::Trs).text).signature.size(), 3U);
        for (const Format format : {Format::Trs, Format::Ari})
            for (const char* text : {"x = f(x)", "f(x) = y"})
                QVERIFY(written(text, format).losses.at(0).english().starts_with("Rule 1 is ill-formed"));
        QVERIFY(written("f(x) = x", Format::Ari).losses.empty());
        QVERIFY(written("\"define-fun\" = b", Format::Ari).text.find("(fun |define-fun| 0)") != std::string::npos);
    }

    void xmlKeepsNamesWholeInItsOwnEncoding() {
        const auto problem = [](const std::string& name) {
            return "<problem><trs><rules><rule><lhs><funapp><name>" + name +
                   "</name></funapp></lhs><rhs><var>x</var></rhs></rule></rules></trs></problem>";
        };
        QCOMPARE(outcomeOf(problem(" a<!-- comment -->b<![CDATA[<]]>\n")), "ab< = ?0");
        const std::string greek = "<?xml version=\"1.0\" encoding=\"ISO-8859-7\"?>" + problem("\xE1");
        QCOMPARE(outcomeOf(greek), "α = ?0");
        QCOMPARE(outcomeOf(std::get<std::string>(readText(greek))), "α = ?0");
    }

    void shiftJisIsToldFromWindows1252() {
        QCOMPARE(std::get<std::string>(readText("# \x8C\x51\x82\xCC\x8C\xF6\x97\x9D\na \x81\xA8 b")),
                 "# 群の公理\na → b");
        QCOMPARE(std::get<std::string>(readText("# c\x9Cur \x96x")), "# cœur –x");
    }
};

JOINERY_SUITE(DialectsTest)
#include "dialects_test.moc"
