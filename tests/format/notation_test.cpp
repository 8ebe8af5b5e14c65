// Notation with one sensible reading: each text must read as the plain one beside it, and raise no doubt.

#include "format/outcomes.hpp"
#include "format/write.hpp"
#include "support/suite.hpp"
#include "support/terms.hpp"

using namespace joinery;
using namespace joinery::test;

class NotationTest : public QObject {
    Q_OBJECT

    static void readAlike(Cases cases) {
        for (auto& [text, plain] : cases) {
            QVERIFY2(std::holds_alternative<Reading>(readProblem(plain)), plain.c_str());
            plain = outcomeOf(plain).toStdString();
        }
        compareAll(cases, quietOutcomeOf);
    }

    static void allReadAs(const std::string& plain, const std::vector<std::string>& texts) {
        Cases cases;
        for (const std::string& text : texts)
            cases.emplace_back(text, plain);
        readAlike(cases);
    }

    static void refused(const std::vector<std::string>& texts) {
        for (const std::string& text : texts)
            QVERIFY2(std::holds_alternative<ReadError>(readProblem(text)),
                     qPrintable(text.c_str() + (" is " + outcomeOf(text))));
    }

    inline static const std::string two = "e * x = x\ni(x) * x = e";

private slots:
    void aLabelIsNeverPartOfItsEquation() {
        allReadAs(two, {"A. e * x = x\nB. i(x) * x = e", "Eq. 1: e * x = x\nEq. 2: i(x) * x = e",
                        "Axiom (A1): e * x = x\nAxiom 2 (left inverse): i(x) * x = e",
                        "e * x = x (unit)\ni(x) * x = e (inverse)", "```\n" + two + "\n```"});
        allReadAs(two + "\ngoal (x * y) * e = x * y",
                  {two + "\nProve (x * y) * e = x * y", two + "\n⊢ (x * y) * e = x * y"});
        allReadAs("vars a b\na * b = b", {"vars a b.\na * b = b", "vars {a, b}\na * b = b"});
        allReadAs("neg(x) + x = 0", {"neg x + x = 0", "neg :: Int -> Int\nneg x + x = 0"});
        allReadAs("infix %\nf(x, y) = (x % y) . x", {"f(x, y) = x % y . x"});
        allReadAs("infix plus\nx plus 0 = x", {"x `plus` 0 = x"});
        refused({two + "\nGoals: x * e = x, e * e = e", "div(x, y) = x // y",
                 "_RWS := rec(isRWS := true, ordering := \"spiral\", generatorOrder := [a], inverses := [], "
                 "equations := [[a^2, a]]);"});
    }

    void labelsAndBulletsAreSkipped() {
        allReadAs(two, {"1. e * x = x\n2. i(x) * x = e",
                        "1) e * x = x\n2) i(x) * x = e",
                        "(1) e * x = x\n(2) i(x) * x = e",
                        "[G1] e * x = x\n[G2] i(x) * x = e",
                        "(i) e * x = x\n(ii) i(x) * x = e",
                        "a) e * x = x\nb) i(x) * x = e",
                        "  1: e * x    → x\n  2: i(x) * x → e",
                        "unit: e * x = x\ni: i(x) * x = e",
                        "1.1. e * x = x\n1.2. i(x) * x = e",
                        "Axiom 1: e * x = x\nleft inverse: i(x) * x = e",
                        "left-unit: e * x = x\n(inv): i(x) * x = e",
                        "• e * x = x\n• i(x) * x = e",
                        "* e * x = x\n* i(x) * x = e",
                        "1\te * x = x\n2\ti(x) * x = e",
                        "e * x = x  (1)\ni(x) * x = e (2)",
                        "e * x = x, (unit)\ni(x) * x = e.   [left inverse]",
                        "axiom e * x = x\nrule i(x) * x = e",
                        "Axioms:\n  e * x = x\n  i(x) * x = e",
                        "1: e * x → x  ⇐ 0\n2: i(x) * x → e  ⇐ 2/3",
                        "(1) e * x = x, (2) i(x) * x = e"});
        readAlike({{"(1) -x + x = 0\n(2) (x + y) + z = x", "-x + x = 0\n(x + y) + z = x"},
                   {"1. f(x) = x\n2. x = f(f(x))", "f(x) = x\nx = f(f(x))"},
                   {"1: hd(x : y) → x\n2: 0 : y → y", "hd(x : y) = x\n(0 : y) = y"}});
    }

    void aLabelThatAsksIsNoAxiom() {
        allReadAs(two + "\ngoal x * e = x",
                  {two + "\nGoal: x * e = x", two + "\nTheorem 1: x * e = x", two + "\nGoals:\n  x * e = x",
                   two + "\nprove x * e = x", two + "\nShow that x * e = x.", two + "\n3. goal x * e = x",
                   two + "\ngoal ∀x. x * e = x", two + "\nTo prove: x * e = x"});
        refused({two + "\nGoals:\n x * e = x\n e * e = e", two + "\nx * e = x  (goal)"});
    }

    void severalMayShareALineOrASet() {
        allReadAs(two, {"e * x = x, i(x) * x = e", "e * x = x; i(x) * x = e;", "e * x = x. i(x) * x = e.",
                        "e*x=x;i(x)*x=e", "e * x = x    i(x) * x = e", "e * x = x and i(x) * x = e",
                        "{e * x = x, i(x) * x = e}", "E = { e * x ≈ x,\n      i(x) * x ≈ e }.",
                        "R := {\n  e * x -> x;\n  i(x) * x -> e\n}", "e * x => x; i(x) * x => e"});
        readAlike({{"x * e = e * x = x", "x * e = x\ne * x = x"},
                   {"a -> b -> c", "a -> b\nb -> c"},
                   {"f(x) -> a, if x = b; g(x) -> c", "f(x) -> a if x = b\ng(x) -> c"}});
        refused({"{ a = b", "x = y => f(x) = f(y)", "f(x) = a | x = b", "x == y = z", "f(x) = a g(x) = b",
                 "a = b or c = d"});
    }

    void commentsOfOtherLanguagesAreSkipped() {
        allReadAs(two,
                  {"% Groups\ne * x = x. % unit\ni(x) * x = e // inverse", "e * x = x % unit\ni(x) * x = e % inverse",
                   "%a = b\ne * x = x  % e\ni(x) * x = e % left inverse",
                   "/* a = b\n c = d */ e * x = x\ni(x) /* */ * x = e", "-- Groups\ne * x = x -- unit\ni(x) * x = e",
                   "vars x % the only one\norder kbo // fast\n" + two});
    }

    void signsThatWereOperatorsStayOperators() {
        compareAll({{"x % y = x", "%(?0, ?1) = ?0"},
                    {"f(x, y) = x % y", "f(?0, ?1) = %(?0, ?1)"},
                    {"odd(x) = x % 2", "odd(?0) = %(?0, 2)"},
                    {"%(x, y) = x", "%(?0, ?1) = ?0"},
                    {"infix //\nx // y = x", "//(?0, ?1) = ?0"},
                    {"1 . x = x", ".(1, ?0) = ?0"},
                    {"vars x xs\n0 : xs -> xs", ":(0, ?0) = ?0"},
                    {"x: y -> y", ":(?0, ?1) = ?1"},
                    {"x ; y = y ; x", ";(?0, ?1) = ;(?1, ?0)"},
                    {"x => y = y", "=>(?0, ?1) = ?1"},
                    {"x != y -> t", "!=(?0, ?1) = t"},
                    {"- - x = x", "-(-(?0)) = ?0"},
                    {"(x) * y = g (y)", "*(?0, ?1) = g(?1)"},
                    {"x \\ y = x?y", "\\(?0, ?1) =  ?(?0, ?1)"},
                    {"∀x ∧ y = y", "∧(∀(?0), ?1) = ?1"},
                    {"f(x) = x\nexists x . y = f(x)\nsymbols ./2", "f(?0) = ?0; exists .(?0, ?1) = f(?0)"},
                    {"* (x, y) = x", "*(?0, ?1) = ?0"}},
                   quietOutcomeOf);
    }

    void quantifiersNameTheVariables() {
        allReadAs("x * y = y * x",
                  {"∀a b. a * b = b * a", "∀a,b: a * b = b * a", "∀a ∀b (a * b = b * a)", "(∀a)(∀b) a * b = b * a",
                   "forall a b, a * b = b * a", "∀ a, b ∈ G: a * b = b * a", "forall a b : G, a * b = b * a",
                   "all x all y (x * y = y * x).", "a * b = b * a for all a, b", "1. For all a, b: a * b = b * a",
                   "a * b = b * a, ∀a, b ∈ G", "∀ (a b : G), a * b = b * a", "∀a∀b a * b = b * a"});
        allReadAs("f(c) = c\nexists f(x) = c",
                  {"symbols c\nf(c) = c\nexists a. f(a) = c", "symbols c\nf(c) = c\ngoal ∃a. f(a) = c",
                   "symbols c\nf(c) = c\n∀a. f(a) ≠ c"});
        refused({"∀x ∃y. x * y = e", "a = b\ngoal ∃x. x * y = e", "a = b\ngoal ∀x ∃y. x * y = e"});
    }

    void latexIsReadAsItIsSet() {
        allReadAs(
            two,
            {R"(e \cdot x = x, \quad i(x) \cdot x = e)", R"($e \cdot x \approx x$, $i(x) \cdot x \approx e$)",
             "\\begin{align*}\n e \\cdot x &= x \\label{a} \\\\ % unit\n \\mathsf{i}(x) \\cdot x &= \\mathsf{e} \\tag{G2}\n\\end{align*}",
             R"(e * x &\to x & i(x) * x &\to_{R} e \\)",
             R"(E = \{ e \ast x \approx x,\; i\left(x\right) \ast x \approx e \})",
             R"(\forall a.\, e \times a = a \qquad \forall a.\, i(a) \times a = e)",
             "\\begin{array}{rcl}\n e * x & = & x \\\\[2pt]\n i(x) * x & = & e & \\text{(inverse)}\n\\end{array}"});
        readAlike({{R"(x_{1}^{-1} \circ \alpha = \frac{x_1}{\inv{y}})", "x^-1 ∘ α = x / inv(y)"},
                   {R"(\neg (x \land y) \to \neg x \lor \neg y)", "¬(x ∧ y) -> ¬x ∨ ¬y"}});
        QCOMPARE(outcomeOf("x \\cdot y &\\approx \\cdot"), "f:1:25: A term is expected here.");
    }

    void arrowsComeInManyShapes() {
        for (const std::string arrow : {"-->", "=>", "==>", "⇒", "⟹", "~>", "↦", "|->", ":=", "⇝"})
            QCOMPARE(problemIn("f(x) " + arrow + " x"), problemIn("f(x) -> x"));
        for (const std::string equals : {"<->", "<=>", "↔", "≡"})
            QCOMPARE(problemIn("f(x) " + equals + " x"), problemIn("f(x) = x"));
        readAlike({{"x ⇒ y ≡ ¬x ∨ y", "x ⇒ y = ¬x ∨ y"},
                   {"x ← f(x)", "f(x) -> x"},
                   {"f(x) = x.\nf(a) != b.", "f(x) = x\ngoal f(a) = b"}});
        refused({"x => y => z"});
    }

    void bothMinusesMayStandTogether() {
        compareAll({{"x - y = x + -y", "-(?0, ?1) = +(?0, -_(?1))"},
                    {"-x = 0 - x", "-_(?0) = -(0, ?0)"},
                    {"x - (-y - z) = -(x, y)", "-(?0, -(-_(?1), ?2)) = -(?0, ?1)"}},
                   quietOutcomeOf);
        const Problem problem = problemIn("-(x - y) = y - -x");
        QCOMPARE(toText(problem.signature, problem.axioms[0].equation), "-(x - y) = y - -x");
    }

    void squareBracketsAreListsOrOneSymbol() {
        readAlike({{"rev([x, y]) = y ∷ x ∷ [ ]", "rev(x ∷ (y ∷ [])) = y ∷ (x ∷ [])"},
                   {"hd([x | y]) = x", "hd(x : y) = x"},
                   {"one(x) = [x]\ntl(cons(x, nil)) = nil", "one(x) = cons(x, nil)\ntl(cons(x, nil)) = nil"}});
        const Problem problem = problemIn("[x, [y, z]] * x = e");
        QCOMPARE(toText(problem.signature, problem.axioms[0].equation), "[x, [y, z]] * x = e");
        refused({"[x, y, z] = e", "[x, y) = e"});
    }

    void argumentsMayStandBesideTheirSymbol() {
        readAlike({{"add (suc x) y = suc (add x y)", "add(suc(x), y) = suc(add(x, y))"},
                   {"f x (g y) + h z = f (a) (b)", "f(x, g(y)) + h(z) = f(a, b)"},
                   {"len (x : y) = s (len y)\nlen [] = 0", "len(x : y) = s(len(y))\nlen([]) = 0"},
                   {"(+ ?a (* ?b 1)) => (- ?a (- ?b -1))", "x + y * 1 -> x - (y - \"-1\")"},
                   {"(f ?x (g c)) => ?x", "f(y, g(c)) = y"},
                   {"(+ x (s y)) -> (s (+ x y))", "x + s(y) = s(x + y)"},
                   {"rw!(\"unit\"; \"(* ?a 1)\" => \"?a\"),", "x * 1 = x"},
                   {"f³(x) = f^2(x)", "f(f(f(x))) = f(f(x))"}});
        refused({"S x y z = x z (y z)", "true and x = x", "i(x) x = e"});
    }

    void presentationsComeInManyShapes() {
        allReadAs("group <a, b | a^2, Abab, ABab>",
                  {"⟨a, b | a², a⁻¹bab, [a, b]⟩", "G = <a, b : a**2, a'*b*a*b, (a, b)>.",
                   R"($\langle a, b \mid a^{2}, a^{-1}bab, [a,b] \rangle$)",
                   "Finitely presented group < a, b | a^2, b^a*b, a^-1*b^-1*a*b >",
                   "D_4 = group <a, b | a^(2), % square\n b^{a} b, (a^-1)^(1)/b a b>",
                   "group <a, b>\n1: aa → 1\n2: Abab --> ε, ABab = e."});
        readAlike({{"group <a, b, c | (a, b, c), a^-b>", "group <a, b, c | [[a, b], c], BAb>"},
                   {"<a, b | a^2 = b^3 = 1>", "group <a, b | aa, bbb>"}});
        QVERIFY(!problemIn("semigroup <x | xx = x>").signature.hasEmptyWord());
        refused({"semigroup <x | xx>", "semigroup <x | xx = 1>", "monoid <a, b | a^b>", "group <a, b | a^b^2>"});
    }

    void onlyTheAxiomsMakeALetterAnInverse() {
        Signature free = problemIn("monoid <a, A | >").signature;
        QVERIFY(std::holds_alternative<ReadError>(readTerm(free, "a^-1")));
        Signature group = problemIn("monoid <a, A | aA = 1, Aa = 1>").signature;
        QCOMPARE(toText(group, std::get<Term>(readTerm(group, "a^-2"))), "AA");
    }

    void whatIsPrintedReadsBack() {
        std::mt19937 random(1);
        for (const char* text : {"(VAR x y) (RULES a.b(x, #, z) -> >=(s#(y), -(0')) =(x, %(x, y)) -> ;(order, [](x)))",
                                 "-x - [x, y]' = y ∷ e^-1", "infix o\nprefix not\nnot ?a o ?b = \"a b\"(?a!)",
                                 "(RULES a b# -> 1 , 0 -> a)", "group <s1, t | s1^4>"}) {
            Signature signature = problemIn(text).signature;
            for (int round = 0; round < 300; ++round) {
                const Equation rule{randomTerm(random, signature, 4, signature.showsWords() ? 1 : 2),
                                    randomTerm(random, signature, 3, 1)};
                const std::string printed = "12: " + toText(signature, rule, round % 2 == 0 ? "→" : "=", spelledHead);
                const Read<Equation> read = readEquation(signature, printed);
                QVERIFY2(std::holds_alternative<Equation>(read) && std::get<Equation>(read) == rule, printed.c_str());
            }
        }
    }
};

JOINERY_SUITE(NotationTest)
#include "notation_test.moc"
