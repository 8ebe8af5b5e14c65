#include "exercise/exercises.hpp"
#include "support/suite.hpp"

#include <QRegularExpression>
#include <QTest>

using namespace joinery;
using namespace joinery::test;

class AnswersTest : public QObject {
    Q_OBJECT

    /// Each answer comes with a pattern for the start of its summary.
    static void expect(const Exercise& exercise, const std::vector<std::pair<const char*, const char*>>& cases) {
        int wrong = 0;
        for (const auto& [answer, pattern] : cases)
            if (const QString got = QString::fromStdString(summaryOf(markAnswer(exercise, answer, {})));
                !got.contains(QRegularExpression('^' + QString(pattern)))) {
                qWarning().noquote() << answer << "\n  expected:" << pattern << "\n       got:" << got;
                ++wrong;
            }
        QCOMPARE(wrong, 0);
    }

private slots:
    void unifiersInEveryNotation() {
        expect(shipped("01-unifier"), {{"x -> g(g(y)), z -> g(y)", "right"},
                                       {"σ = {x ↦ g(g(y)); z ↦ g(y)}.", "right"},
                                       {"{\r\n x := g(g(y)),\r\n z := g(y) # why\r\n}", "right"},
                                       {"1. z = g(y)\n\n2) x = g(g(y))\ny = y", "right"},
                                       {"[x/g(g(y)), z/g(y)]", "right"},
                                       {"{g(g(y))/x, g(y)/z}", "right"},
                                       {"x|->g(g(w')), z→g(w'), y => w'", "right"},
                                       {"x -> g(g(x)), z -> g(x), y -> x", "right"},
                                       {"x -> g(g(x_1)), z -> g(x_1), y -> x_1", "right"}});
    }

    void wrongUnifiers() {
        expect(shipped("01-unifier"), {{"x -> g(z), z -> g(y)", "wrong This is a triangular"},
                                       {"x -> g(z)", R"(wrong .* f\(g\(z\), g\(y\)\) and f\(g\(z\), z\))"},
                                       {"{}", "wrong This does not unify"},
                                       {"x -> g(x)", "wrong This does not unify"},
                                       {"x -> g(g(g(w))), z -> g(g(w)), y -> g(w)", "wrong .*not a most general"},
                                       {"x -> g(g(y)), z -> g(y), w -> g(y)", "wrong .*not a most general"},
                                       {"Not unifiable.", "wrong These terms do have"},
                                       {" \n", "unreadable There is no answer"},
                                       {"x -> g(g(y))\nz -> g(c)", "unreadable 2:8 .*“c”"},
                                       {"x -> g(y, y)", "unreadable 1:6 .*arity"},
                                       {"x -> g(y), x -> y", "unreadable 1:12 .*only one"},
                                       {"g(y) -> z", "unreadable 1:1 Write"},
                                       {"x ->", "unreadable 1:5"},
                                       {"x -> y -> z", "unreadable"},
                                       {"x/y", "unreadable 1:1 Write"},
                                       {"x/g(g(y)), g(y)/z", "unreadable"}});
        expect(shipped("02-three-arguments"), {{"none", "right"},
                                               {"なし", "right"},
                                               {"∅", "wrong"},
                                               {"x -> h(z, a), z -> g(y), y -> h(x, a)", "wrong This does not unify"}});
        expect(exerciseOf("unify f(x, z) = f(y, z)"),
               {{"y -> x", "right"}, {"x -> w, y -> w", "right"}, {"x -> z, y -> z", "wrong .*not a most general"}});
        expect(exerciseOf("unify f(x) = f(x)"), {{"{}", "right"}, {"id", "right"}, {"none", "wrong"}});
    }

    void symbolsThatLookLikePunctuation() {
        expect(exerciseOf("unify x / y = (a / b) / (a => b)", "vars x y"),
               {{"x -> a / b, y = a => b", "right"}, {"x / a", "unreadable"}});
        expect(exerciseOf("critical pairs", "vars m n ;; s(m) > s(n) -> m > n ;; s(0) -> 1"),
               {{"<0 > n', 1 > s(n')>, <m1 > 0, s(m1) > 1>", "right"}});
    }

    void normalForms() {
        expect(shipped("03-normal-form"), {{"s(x + s(x + 0))", "right"},
                                           {"s(x) + (s(x) + 0)", "wrong .*still applies"},
                                           {"s(x + s(x))", "wrong .*does not rewrite"},
                                           {"s(y + s(y + 0))", "wrong .*does not rewrite"},
                                           {"s(x + 2)", "unreadable 1:7"}});
        expect(shipped("04-words"), {{"baabcab", "right"},
                                     {"a b^2 a c a b", "right"},
                                     {"cbabcab", "wrong .*still applies"},
                                     {"1", "wrong .*does not rewrite"},
                                     {"abd", "unreadable 1:3"}});
        expect(exerciseOf("normalise a", "symbols a b c d e ;; a -> b ;; a -> c ;; a -> d ;; c -> a ;; e -> b"),
               {{"b", "right"}, {"d", "right"}});
    }

    void aLimitIsNeitherRightNorWrong() {
        expect(exerciseOf("normalise a", "symbols a b c ;; a -> f(a) ;; a -> b"),
               {{"f(f(b))", "right"}, {"c", "unknown"}});
        // Too many reducts to list, but the rules are convergent.
        expect(exerciseOf("normalise b^30 a^30", "monoid <a, b, c | ba -> ab, cc -> c>"),
               {{"a^30 b^30", "right"}, {"a^30 b^29", "wrong"}});
    }

    void criticalPairs() {
        expect(shipped("05-critical-pairs"),
               {{"f(x) = f(h(x))\ng(x) = h(g(x))\na = f(b)", "right"},
                {"CP = {<f(h(y)), f(y)>, (g(x1), h(g(x1))); ⟨f(b), a⟩, a ≈ f(b), b = b}", "right"},
                {"f(x) = f(h(x)), a = f(b)", "wrong Critical pairs still missing: 1.$"},
                {"a = f(b)\nf(a) = f(h(a))", "wrong 2:1 .*only an instance.*missing: 2"},
                {"f(x) = f(h(y))", "wrong 1:1 .*not a critical pair"},
                {"f(x) = f(h(x)), g(x) = h(g(x)), a = f(b), a = a", "wrong 1:43 a = a is not a critical pair[^:]*$"},
                {"none", "wrong .*missing: 3"},
                {"a = f(b)\nf(x)", "unreadable 2:1 Write"},
                {"a = f(b) = a", "unreadable"}});
        expect(shipped("06-associativity"),
               {{"(x*y)*(z*w) = (x*(y*z))*w\nx*(y*e) = x*y\nx*(e*z) = x*z\ni(x)*(x*z) = e*z\ni(e) = e", "right"},
                {"x*(y*(z*w)) = x*(y*(z*w))", "wrong 1:1 .*simplified already.*missing: 5"},
                {"x*(e*x) = x*x", "wrong .*only an instance"}});
        expect(exerciseOf("critical pairs", "f(f(x)) -> x"),
               {{"none", "right"}, {"{}", "right"}, {"f(y) = f(y)", "right"}});
        expect(exerciseOf("critical pairs", "monoid <a, b | aba -> b, bb -> 1>"),
               {{"(bba, abb), b = b", "right"}, {"bbab = abbb", "wrong .*instance"}, {"a = a", "wrong .*simplified"}});
    }

    void precedences() {
        expect(shipped("07-precedence"), {{"* > + > s", "right"},
                                          {"{s < +\n+ < *; s > 0}", "right"},
                                          {"+ > * > s", "wrong Rule 4 does not decrease[^R]*$"},
                                          {"{}", "wrong Rule 2 .* Rule 4"},
                                          {"* > + > s > *", "wrong .*cycle"},
                                          {"none", "wrong There is a precedence"},
                                          {"* > +, s", "unreadable 1:8 Write"},
                                          {"* > +\n+ > t", "unreadable 2:5 .*“t”"}});
        expect(shipped("08-weights"), {{"i > g > * > f, i > e", "right"},
                                       {"i > g > * > f", "wrong .*weighs 0"},
                                       {"e > i > g > * > f", "wrong .*weighs 0"},
                                       {"i > * > g > f > e", "wrong Rule 4"},
                                       {"none", "wrong"}});
        // Only the status that is asked about counts.
        const char* rule = " ;; x * (y * z) -> (x * y) * z";
        expect(exerciseOf("precedence", std::string("order lpo") + rule), {{"none", "right"}, {"{}", "wrong"}});
        expect(exerciseOf("precedence", std::string("order rpos ;; status * = right") + rule),
               {{"none", "wrong"}, {"{}", "right"}});
        expect(exerciseOf("precedence", "order rpo ;; precedence g > f ;; f(x) -> g(x)"),
               {{"none", "right"}, {"f > g", "wrong .*cycle"}});
    }
};

JOINERY_SUITE(AnswersTest)
#include "answers_test.moc"
