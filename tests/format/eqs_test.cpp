#include "format/edit.hpp"
#include "format/options.hpp"
#include "format/ordering_text.hpp"
#include "format/outcomes.hpp"
#include "support/suite.hpp"

#include <QTest>

using namespace joinery;
using namespace joinery::test;

class EqsTest : public QObject {
    Q_OBJECT

    static QString reprinted(std::string_view text) {
        const Problem problem = problemIn(text);
        return QString::fromStdString(toText(problem.signature, problem.axioms.back().equation));
    }

    static QString edited(std::string_view text, std::size_t row, const NameUse& wanted) {
        const auto result = editName(std::get<Reading>(readProblem(text)), row, wanted);
        const auto* why = std::get_if<Message>(&result);
        return QString::fromStdString(why ? why->english() : std::get<std::string>(result));
    }

private slots:
    void operatorsBindAsOnABoard() {
        QCOMPARE(outcomeOf("-x + y * z ^ 2 = 0"), "+(-(?0), *(?1, ^(?2, 2))) = 0");
        QCOMPARE(outcomeOf("x * y * z = x : y : z"), "*(*(?0, ?1), ?2) = :(?0, :(?1, ?2))");
        QCOMPARE(outcomeOf("¬x ∧ y ∨ z = ⊤"), "∨(∧(¬(?0), ?1), ?2) = ⊤");
        QCOMPARE(outcomeOf("+(x,--y) = -(x)! * y^-1"), "+(?0, -(-(?1))) = *(-(!(?0)), ⁻¹(?1))");
        QCOMPARE(outcomeOf("infix o <+>\nprefix not\nnot x o y = x<+>c()"), "o(not(?0), ?1) = <+>(?0, c)");
        QCOMPARE(outcomeOf("1p + 1p = 2p."), "+(1p, 1p) = 2p");
        QCOMPARE(outcomeOf("f(x,  # first\n  y) =\n  \"a b\""), "f(?0, ?1) = a b");
    }

    void printingKeepsTheBracketsThatMatter() {
        QCOMPARE(reprinted("x * y * z = x * (y * z)"), "(x * y) * z = x * (y * z)");
        QCOMPARE(reprinted("(x * y) + (-z) = --x * (y + z)"), "x * y + -z = (-(-x)) * (y + z)");
    }

    void everyNodeKnowsItsText() {
        const Problem problem = problemIn("f(x * (y * e), -x) = e");
        const PrintedTerm printed = print(problem.signature, problem.axioms[0].equation.lhs);
        const auto at = [&](TextRange range) { return printed.text.substr(range.begin, range.end - range.begin); };
        QCOMPARE(at(printed.subterms[3]), "y * e");
        QCOMPARE(at(printed.names[3]), "*");
        QCOMPARE(at(printed.subterms[6]), "-x");
    }

    void variablesAreDeclaredOrGuessed() {
        QCOMPARE(outcomeOf("f(x1, y', a) = w(A)"), "f(?0, ?1, a) = w(A)");
        QCOMPARE(outcomeOf("0 + A = A"), "+(0, ?0) = ?0");
        QCOMPARE(outcomeOf("f(a, x) = a\nvars a"), "f(?0, x) = ?0");
        QCOMPARE(outcomeOf("symbols u\nf(u, x, \"y\") = x"), "f(u, ?0, y) = ?0");
    }

    void aPrimeIsAnOperatorWhereItMustBe() {
        QCOMPARE(outcomeOf("x' * x = e\n(x')' = x"), "*('(?0), ?0) = e; '('(?0)) = ?0");
        QCOMPARE(outcomeOf("vars x\nx' * x = e"), "*('(?0), ?0) = e");
        QCOMPARE(outcomeOf("x' * x = e"), "*(?0, ?1) = e");
    }

    void pastedSignsGiveTheCleanResult() {
        QCOMPARE(outcomeOf("−𝑥\u00A0·\u200By ≈ e\nx · e → x"), outcomeOf("-x * y == e\nx * e -> x"));
        QCOMPARE(outcomeOf("x × y = e"), "*(?0, ?1) = e");
        QCOMPARE(outcomeOf("x · (y × z) = e"), "*(?0, ×(?1, ?2)) = e");
    }

    void conditionsGoalsAndDirections() {
        QCOMPARE(outcomeOf("f(x) -> if(x) if x = a, b = c\ngoal f(y) = y"),
                 "f(?0) = if(?0) if ?0 = a if b = c; goal f(?0) = ?0");
        QCOMPARE(outcomeOf("order(x) = goal\ngoal = a\nexists x = a"), "order(?0) = goal; goal = a; exists ?0 = a");
        QCOMPARE(problemIn("a -> b").axioms[0].direction, Direction::Fixed);
        QCOMPARE(problemIn("reorientable\na -> b").axioms[0].direction, Direction::Imported);
    }

    void errorsHaveTheirPlace() {
        QCOMPARE(outcomeOf("f(x) = a\né = f(x, y)"),
                 "f:2:5: “f” has arity 2 here, but arity 1 on line 1.\nf:1:1: The other use is here.");
        QCOMPARE(outcomeOf("f(g(x) = a\nb = c"), "f:1:2: This bracket is never closed.");
        QCOMPARE(outcomeOf("x * = e"), "f:1:5: A term is expected here.");
        QCOMPARE(outcomeOf("a =\nb = c"), "f:1:4: A term is expected here.");
        QCOMPARE(outcomeOf("x y = e"),
                 "f:1:3: An operator or a comma is missing before this. A product needs its “*”.");
        QCOMPARE(outcomeOf("vars f\nf(a) = a"), "f:2:1: “f” is a variable, so it cannot have arguments.");
        QCOMPARE(outcomeOf("a = b\nprecedence a > c"), "f:2:16: The problem has no symbol “c”.");
        QCOMPARE(outcomeOf("# nothing\n"), "f: The problem is empty: it has no equations.");
    }

    void presentationsAreWords() {
        QCOMPARE(outcomeOf("monoid <a, b | a^2, ab = (ba)², b -> 1>\ngoal ab = e"),
                 "a(a(?0)) = ?0; a(b(?0)) = b(a(b(a(?0)))); b(?0) = ?0; goal a(b(?0)) = ?0");
        QCOMPARE(reprinted("group ⟨a, b | [a, b]⟩"), "ABab = 1");
        QCOMPARE(reprinted("group <a, b |\n (ab)^-2 = a^5>"), "BABA = a⁵");
        QCOMPARE(reprinted("group <s1, s2 | s1*s2^-1 s2⁻¹¹>"), "s1 s2⁻¹² = 1");
        QCOMPARE(outcomeOf("monoid <a | ac>"), "f:1:14: “c” is not one of the generators.");
        QVERIFY(outcomeOf("monoid <a | a^-1>").contains("no inverse"));
        QVERIFY(outcomeOf("monoid <a | ((a^1000)^1000)^1000>").contains("too long"));
    }

    void termsAreReadAgainstASignature() {
        Signature signature = problemIn("(VAR x) (RULES a.b(x) -> +(x, c))").signature;
        const Signature before = signature;
        QCOMPARE(std::get<ReadError>(readTerm(signature, "d + c(x)")).place.column, 5U);
        QVERIFY(signature == before);
        const Term term = std::get<Term>(readTerm(signature, "a.b(y) + d"));
        QCOMPARE(toText(signature, term), "a.b(y) + d");
        QVERIFY(signature.findVariable("y") && signature.find("d"));
    }

    void orderingsReadBackAsWritten() {
        const Signature signature = problemIn("(VAR x) (RULES >(x, -(0)) -> a=b(10p, x))").signature;
        const auto pairs = std::get<std::vector<PrecedencePair>>(readPrecedence(signature, "->>>0, 10p < a=b"));
        QCOMPARE(precedenceText(signature, pairs), "- > > > 0, \"a=b\" > 10p");
        QCOMPARE(weightsText(signature, std::get<Weights>(readWeights(signature, "a=b=2,-=0"))), "- = 0, \"a=b\" = 2");
        QCOMPARE(statusesText(signature, std::get<Statuses>(readStatuses(signature, ">=right, -=mul"))),
                 "> = 2 1, - = mul");
        const auto polynomials = std::get<Interpretation>(readInterpretation(signature, "[>](a,b) = 2ab² + 1; 0 = 2"));
        QCOMPARE(interpretationText(signature, polynomials), ">(x, y) = 2x*y^2 + 1, 0 = 2");
        QVERIFY(std::holds_alternative<ReadError>(readWeights(signature, "0=-1")));
        QVERIFY(std::holds_alternative<ReadError>(readStatuses(signature, ">=1 1")));
    }

    void flagsOverrideTheFile() {
        const Problem problem = problemIn("order kbo\nweights f = 0, a = 2\nprecedence f > a\nselect fifo\nf(a) = a");
        const Settings same = std::get<Settings>(settingsFrom(problem, {{"weights", "a=3"}, {"precedence", "a>f"}}));
        QCOMPARE(weightsText(problem.signature, same.ordering.weights), "f = 0, a = 3");
        QCOMPARE(precedenceText(problem.signature, same.ordering.precedence), "a > f");
        const Settings other = std::get<Settings>(settingsFrom(problem, {{"order", "lpo"}}));
        QVERIFY(other.ordering == OrderingSpec{.kind = OrderKind::Lpo} && other.selection == Selection::Fifo);
        QCOMPARE(std::get<FlagError>(settingsFrom(problem, {{"select", "best"}})).flag, "--select");
    }

    void editsKeepCommentsAndUntouchedLines() {
        const std::string_view text = "# Note\nprecedence i > e\ne*x = x  # unit\ni(e)=e\n";
        QCOMPARE(edited(text, 1, {"o", false, 2, Fixity::Infix}),
                 "# Note\nvars x\ninfix o\nprecedence i > e\ne o x = x  # unit\ni(e)=e\n");
        QCOMPARE(edited(text, 2, {"inv", false, 2}),
                 "# Note\nvars x y\nprecedence inv > e\ne*x = x  # unit\ninv(e, y) = e\n");
        QCOMPARE(edited(text, 0, {"e", true}), "# Note\nvars e x\ne*x = x  # unit\ni(e)=e\n");
        QCOMPARE(edited("vars x\nf(f(x, a), b) = x", 0, {"f", false, 1}), "vars x\nsymbols a/0 b/0\nf(f(x)) = x");
        QCOMPARE(edited("symbols b a\norder shortlex\na(x) = b(x)", 2, {"y", true}),
                 "vars y\nsymbols b/1 a/1\norder shortlex\na(y) = b(y)");
        QCOMPARE(edited(text, 0, {"x"}), "The name “x” is taken.");
    }
};

JOINERY_SUITE(EqsTest)
#include "eqs_test.moc"
