#include "format/outcomes.hpp"
#include "support/suite.hpp"

#include <QDir>

using namespace joinery;
using namespace joinery::test;

class DoubtsTest : public QObject {
    Q_OBJECT

    /// How the first doubt says that the text was read.
    static QString doubtIn(const std::string& text) {
        const Read<Reading> read = readProblem(text);
        const auto* reading = std::get_if<Reading>(&read);
        return !reading                  ? outcomeOf(text)
               : reading->doubts.empty() ? ""
                                         : QString::fromStdString(reading->doubts[0].reading.english());
    }

    static std::vector<Remedy> remediesFor(const std::string& text) {
        const Read<Reading> read = readProblem(text);
        const auto* error = std::get_if<ReadError>(&read);
        return error                                    ? error->remedies
               : std::get<Reading>(read).doubts.empty() ? std::vector<Remedy>()
                                                        : std::get<Reading>(read).doubts[0].remedies;
    }

    static QString firstRemedied(const std::string& text) {
        const std::vector<Remedy> remedies = remediesFor(text);
        return remedies.empty() ? "no remedy" : QString::fromStdString(remedies[0].appliedTo(text));
    }

    inline static const std::string groups = "(x * y) * z = x * (y * z)\ne * x = x\ninv(x) * x = e\n";
    inline static const Cases doubtful{
        {"suc(n) + m = suc(n + m)\n0 + m = m", "n and m are read as constants."},
        {"(a * b) * c = a * (b * c)\n1 * a = a", "a, b and c are read as constants."},
        {"nil ++ ys -> ys\n(x : xs) ++ ys -> x : (xs ++ ys)", "ys and xs are read as constants."},
        {"len(cons(h, t)) = s(len(t))", "h and t are read as constants."},
        {"p ∧ ¬p = false", "p is read as a constant."},
        {"e * x = x\na * b = b * a", "a and b are read as constants."},
        {"f(X, y) = g(y, X)", "X is read as a constant."},
        {"f(x_1) = 0", "x_1 is read as a constant."},
        {"rev(x : y, acc) = rev(y, x : acc)", "acc is read as a constant."},
        {"vars x y\n(x * y) * z = x * (y * z)", "z is read as a constant."},
        {"not(True) = False", "True and False are read as variables."},
        {"E * X = X", "E is read as a variable."},
        {"add(z, y) = y\nadd(s(x), y) = s(add(x, y))", "z is read as a variable."},
        {"∀a. f(a) = a\ng(a) = 0", "a is read as a variable."},
        {"x' * x = 1", "x' is read as a name of its own, not as an inverse."},
        {"x'' = x\n0' = 1", "x'' and 0' are read as names of their own, not as inverses."},
        {"f(red) -> yes\nf(_) -> no", "_ is read as a constant."},
        {"ab -> c\nba -> d", "ab and ba are each read as one name, not as a product of letters."},
        {"rrr = 1\nsrs = rr", "rrr, srs and rr are each read as one name, not as a product of letters."},
        {"i(xy) = i(y) * i(x)", "xy is read as one name, not as a product of letters."},
        {"a b -> c", "a is read as a function of what follows it."},
        {groups + "x^2 = e", "“^” is read as a symbol like any other, not as a power or an inverse."},
        {"x^(-1) * x = 1", "“^” is read as a symbol like any other, not as a power or an inverse."},
        {"x**2 = x", "“**” is read as a symbol like any other, not as a power or an inverse."},
        {groups + "x² = e", "x² is read as one name, not as a power."},
        {"- f(x, 0) -> x\n- g(x) -> x", "What looks like a label or a bullet is read as part of a term: “-”."},
        {"- 0 + x = x\n- -x + x = 0", "What looks like a label or a bullet is read as part of a term: “-”."},
        {"left : s(x) = x\nright : p(x) = x",
         "What looks like a label or a bullet is read as part of a term: “left :”, “right :”."},
        {"1.e*x=x\n2.i(x)*x=e", "What looks like a label or a bullet is read as part of a term: “1.”, “2.”."},
        {"1 - f(x) -> x\n2 - g(x) -> x",
         "What looks like a label or a bullet is read as part of a term: “1 -”, “2 -”."},
        {"f(x) -> a (1)\nf(x) -> b (2)", "1 and 2 are read as arguments, not as labels."},
        {"x * i(x) = e (G3)", "G3 is read as an argument, not as a label."},
        {"G1 (x * y) * z = x * (y * z)", "G1 is read as a function of what follows it."},
        {"let double x = x + x", "let is read as a function of what follows it."},
        {"pop(push(x, s)) = s", "s is read as a constant."},
        {"hd(cons(x, l)) = x", "l is read as a constant."},
        {"a * 0 = 0", "a is read as a constant."},
        {"size(node(left, right)) = size(left) + size(right)", "left and right are read as constants."},
        {"A * I = A", "I is read as a variable."},
        {"u * x = x\nx * u = x", "u is read as a variable."},
        {"group <a, b | a^2\nb^3>", "This line is read as going on with the word above."},
        {"(0 + x) <=> y % 2 -> x", "“%” is read as an operator, not as the start of a comment."},
        {"x + 0 = x --unit", "“-” is read as an operator, not as the start of a comment."},
        {"x + 0 = x ; right unit", "“;” is read as an operator, not as the start of a comment."},
        {"half(x) = x * 0.5", "“0.5” is read as a term with an operator, not as one name."},
        {"R1 f(x) -> x", "R1 is read as a function of what follows it."},
        {"f(x) = 0, where x = 1", "where is read as a function of what follows it."},
        {"e * x = x % unit", "“%” is read as an operator, not as the start of a comment."},
        {"f(x) ->* x", "“*” is read as part of the right side, not of the arrow."},
        {"is-zero(0) = true", "“is-zero” is read as a term with an operator, not as one name."},
        {"x × (y * z) = e", "“×” and “*” are read as the same symbol."},
        {groups + "x * y != y * x",
         "“!=” is read as a prover reads it: the goal is that the sides are equal for some values."},
        {groups + "goal x * imv(x) = e", "“imv” is read as a new symbol, of which no axiom says anything."},
        {groups + "goal x * 1 = x", "“1” is read as a new symbol, of which no axiom says anything."},
        {"<a, b | ab = 1>", "The presentation is read as that of a group."},
    };

private slots:
    void aLikelySecondMeaningIsNamed() { compareAll(doubtful, doubtIn); }

    void eachRemedySettlesItsDoubt() {
        for (const auto& [text, reading] : doubtful) {
            QVERIFY2(!remediesFor(text).empty(), text.c_str());
            for (const Remedy& remedy : remediesFor(text)) {
                const std::string mended = remedy.appliedTo(text);
                QVERIFY2(std::holds_alternative<Reading>(readProblem(mended)) &&
                             doubtIn(mended).toStdString() != reading,
                         mended.c_str());
            }
        }
    }

    void ordinaryTextsRaiseNone() {
        Cases cases;
        for (const std::string& text : std::vector<std::string>{
                 groups + "goal a * inv(a) = e", "symbols a b\nb = a\nf(b) = b", "a -> b\na -> c\nf(a, b) -> c",
                 "red -> green\ngreen -> blue", "0 + A = A\ns(A) + B = s(A + B)", "f(x, a) -> g(a, x)",
                 "vars x y\nadd(z, y) = y\nmul(z, y) = z", "x * 0 = 0\nx ∧ f = f", "eq(s(x), s(x')) -> eq(x, x')",
                 "x^2 = x * x", "x ^ 0 = 1\nx ^ s(y) = x * x ^ y\nf(x) = x^2", "((S * x) * y) * z -> K * x",
                 "- (x + y) = - x * - y\n- - x = x", "precedence n > f\nf(n) = f(f(n))", "rev(nil) = nil",
                 "not true = false\nnot false = true", "len(cons(H, T)) = s(len(T))",
                 "vars x\nf(a, x) = f(x, a)\ng(a) = h(a)"})
            cases.emplace_back(text, "");
        const QDir examples(JOINERY_SOURCE_DIR "/resources/examples");
        for (const QFileInfo& file : examples.entryInfoList({"*.eqs"}))
            cases.emplace_back(std::get<Reading>(readProblemFile(file.filePath().toStdString())).text, "");
        QVERIFY(cases.size() > 50);
        compareAll(cases, doubtIn);
    }

    void theWarningGivesThePlaceAndTheLine() {
        const Doubt doubt = std::get<Reading>(readProblem("# Sums\nf(x) = x\nsuc(n) + m = suc(n + m)")).doubts[0];
        QCOMPARE(doubt.describe("f"),
                 "f:3:5: warning: n and m are read as constants. Write “vars x n m” for variables, or "
                 "“symbols n m” for constants.");
        QCOMPARE(doubt.places.size(), 4U);
        QCOMPARE(doubt.remedies[0].label.english(), "n and m are variables");
    }

    void remediesTouchOnlyWhatTheyMust() {
        compareAll({{"# Sums\n0 + m = m", "# Sums\nvars m\n0 + m = m"},
                    {"vars x # all\nx + y = y + x", "vars x y # all\nx + y = y + x"},
                    {"x' \\cdot x &= 1", "postfix '\nx' \\cdot x &= 1"},
                    {"vars x\nf(_, x, _) -> x", "vars x w1 w2\nf(w1, x, w2) -> x"},
                    {"ab -> c\nba -> e", "monoid <a, b, c>\nab -> c\nba -> e"},
                    {"x^3 = x", "x^3 = (x * x) * x\nx^3 = x"},
                    {"- f(x) -> x\n- g(x) -> x", "f(x) -> x\ng(x) -> x"},
                    {"inv(x) \\to x \\\\ Goal: \\mathit{imv}(x) = x", "inv(x) \\to x \\\\ Goal: \\mathit{inv}(x) = x"}},
                   firstRemedied);
    }

    void errorsOfferTheirRemedy() {
        compareAll({{"(xy)z = x(yz)\nex = x", "(x * y) * z = x * (y * z)\ne * x = x"},
                    {"S x y z = x z (y z)", "S * x * y * z = x * z * (y * z)"},
                    {"x o y = y o x", "infix o\nx o y = y o x"},
                    {"a b -> c\nb a -> c", "monoid <a, b, c>\na b -> c\nb a -> c"},
                    {"f(g(x) = x", "f(g(x)) = x"},
                    {"f(x)) = x", "f(x) = x"},
                    {"monoid <a | a^-1>", "group <a | a^-1>"},
                    {"group <a | ab>", "group <a, b | ab>"},
                    {"a = b\norder kob", "a = b\norder kbo"},
                    {"cnf(a, axoim, a = b).", "cnf(a, axiom, a = b)."}},
                   firstRemedied);
    }

    void typedGoalsAndTermsAreDoubtedToo() {
        const auto warning = [](auto read, const char* text) {
            Signature signature = problemIn(groups).signature;
            const Typed typed = std::get<Typed>(read(signature, text));
            return typed.doubts.empty() ? "" : typed.doubts[0].warning();
        };
        QCOMPARE(warning(readGoal, "x * imv(x) = e"), "“imv” is read as a new symbol, of which no axiom says anything. "
                                                      "Did you mean “inv”? If not, write “symbols imv/1”.");
        QVERIFY(warning(readGoal, "x * x' = e").starts_with("x' is read"));
        QVERIFY(warning(readGoal, "xy = yx").starts_with("xy and yx"));
        QVERIFY(warning(readGoal, "a != b").starts_with("“!=” in the goal"));
        QCOMPARE(warning(readGoal, "a * inv(n) = e"), "");
        QCOMPARE(warning(readTypedTerm, "wrap(a * 1)"), "");
        QVERIFY(warning(readTypedTerm, "imv(a)").starts_with("“imv”"));
    }
};

JOINERY_SUITE(DoubtsTest)
#include "doubts_test.moc"
