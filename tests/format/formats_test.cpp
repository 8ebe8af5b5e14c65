#include "format/archive/archive.hpp"
#include "format/file.hpp"
#include "format/outcomes.hpp"
#include "format/write.hpp"
#include "support/file_size_limit.hpp"
#include "support/suite.hpp"
#include "support/terms.hpp"
#include "term/operators.hpp"

#include <QStringEncoder>
#include <QTemporaryDir>
#include <QTest>
#include <rapidcheck.h>

using namespace joinery;
using namespace joinery::test;
using namespace std::string_view_literals;

class FormatsTest : public QObject {
    Q_OBJECT

    static std::string bytesOf(const char* name) { return std::get<std::string>(readFile(fixture(name), 1 << 20)); }

    static std::string nested(std::string_view open, std::size_t depth) {
        std::string text;
        for (std::size_t level = 0; level < depth; ++level)
            text += open;
        return text + 'a' + std::string(depth, ')');
    }

    /// Names that some format must quote, under every fixity.
    static Problem awkwardProblem(std::mt19937& random) {
        std::vector<std::string> names{
            "f",  "+",  "-",  "*",   "'",    "x",     "X",         "x'",   "0", "10p",  "a b",  "<b>", "\"", "\\",
            "->", "=",  "==", "|",   "#",    "%20",   "·",         "−",    "é", "goal", "if",   "a,b", "(",  ";",
            ".",  "!",  "^",  "⁻¹",  ">",    "[]",    "cnf",       "=1+1", "¬", "and",  "rule", "$a",  "a-", "%3D",
            ":a", "_",  "<",  "/",   "-_",   "[,]",   "?x",        "?",    "%", "//",   "=>",   "-->", "!=", "∀",
            "∷",  "f²", "o",  "for", "\\to", "axiom", "semigroup", "--",   "&", "{",    "var"};
        std::ranges::shuffle(names, random);
        Problem problem;
        for (std::uint32_t at = 0; at < 7; ++at) {
            const auto fixity = Fixity(random() % 4);
            const std::uint32_t arity = at % 3;
            problem.signature.add({names[at], arity, suits(fixity, arity) ? fixity : usualFixity(names[at], arity)});
        }
        problem.signature.addVariable(names[7]);
        problem.signature.addVariable(names[8]);
        const auto equation = [&] {
            return Equation{randomTerm(random, problem.signature, 3, 2), randomTerm(random, problem.signature, 3, 2)};
        };
        problem.axioms = {{equation()}, {equation(), Direction::Fixed}};
        if (random() % 4 == 0)
            problem.axioms[1].conditions = {equation(), equation()};
        problem.goal = Goal{equation(), random() % 2 == 0};
        problem.settings.ordering = {.kind = OrderKind::Kbo,
                                     .precedence = {{SymbolId(0), SymbolId(1)}, {SymbolId(2), SymbolId(3)}},
                                     .weights = {{SymbolId(4), 2}},
                                     .interpretation = {{SymbolId(1), {{2, {1}}}}, {SymbolId(0), {{3, {}}}}}};
        return problem;
    }

private slots:
    void releasedFilesStillReadWhateverTheirExtension() {
        const QString groups = "o(e, ?0) = ?0; o(i(?0), ?0) = e; o(o(?0, ?1), ?2) = o(?0, o(?1, ?2))";
        for (const char* extension : {"x.eqs", "x.TRS", "x.ari", "x.p", "x.txt"}) {
            for (const char* name : {"groups.trs", "groups.ari", "groups.xml"})
                QCOMPARE(outcomeOf(bytesOf(name), fixture(extension)), groups);
            for (const char* name : {"groups.eqs", "groups.p"})
                QCOMPARE(outcomeOf(bytesOf(name), fixture(extension)), groups + "; goal o(?0, e) = ?0");
        }
    }

    void trsFollowsItsOwnRules() {
        QCOMPARE(outcomeOf("(FROM me) (VAR y) (RULES f(x,y)->y a->b, y(y) → −(y))"),
                 "f(x, ?0) = ?0; a = b; y(?0) = -(?0)");
        QCOMPARE(outcomeOf("(VAR x) (RULES f(x) -> a | x == b, x == c\n b -> c)"),
                 "f(?0) = a if ?0 = b if ?0 = c; b = c");
        QCOMPARE(outcomeOf("(RULES f(a -> b)"), "f:1:9: This bracket is never closed.");
    }

    void whatChangesTheProblemIsRefusedByName() {
        const std::map<std::string, QString> refused{
            {"(THEORY (ACI f)) (RULES a -> b)", "THEORY ACI"},
            {"(RULES a ->= b)", "->="},
            {"(RULES a -> b) (STRATEGY INNERMOST)", "STRATEGY INNERMOST"},
            {"(format CSTRS) (fun f 2)", "(format CSTRS)"},
            {"(format ETRS) (fun f 2 :theory ACI)", "ACI"},
            {"(format TRS) (fun a 0) (rule a a :cost 0)", ":cost"},
            {"tff(a, axiom, a = b).", "tff"},
            {"<problem><trs><rules/></trs><strategy>INNERMOST</strategy></problem>", "<strategy>INNERMOST"},
            {"<problem><trs><rules><relrules><rule/></relrules></rules></trs></problem>", "<relrules>"},
        };
        for (const auto& [text, feature] : refused)
            QVERIFY2(outcomeOf(text).contains("does not support " + feature + ','), qPrintable(outcomeOf(text)));
    }

    void tptpGoalsKeepTheirQuantifiers() {
        QCOMPARE(outcomeOf("cnf(g, negated_conjecture, f(X) != a)."), "; exists f(?0) = a");
        QCOMPARE(outcomeOf("fof(g, conjecture, ? [X] : f(X) = a)."), "; exists f(?0) = a");
        QCOMPARE(outcomeOf("fof(g, negated_conjecture, ~ (! [X] : f(X) = a))."), "; goal f(?0) = a");
        QVERIFY(outcomeOf("fof(a, axiom, ? [X] : f(X) = a).").contains("for all values"));
        QVERIFY(outcomeOf("cnf(a, axiom, a = b | a = c).").contains("only unit equality"));
        QVERIFY(outcomeOf("cnf(a, axiom, p(X)).").contains("only unit equality"));
    }

    void includesAreFoundAndBlamed() {
        const QTemporaryDir folder;
        const std::filesystem::path root = folder.path().toStdString();
        QVERIFY(!writeFile(root / "bad.ax", "\ncnf(a, axiom, a = )."));
        QVERIFY(!writeFile(root / "loop.ax", "include('loop.ax')."));
        QVERIFY(outcomeOf("include('bad.ax').", root / "p.p").endsWith("bad.ax:2:19: A term is expected here."));
        QVERIFY(outcomeOf("include('loop.ax').", root / "p.p").contains("include itself"));
        qputenv("TPTP", fixture("").c_str());
        QCOMPARE(outcomeOf("include('groups.ax', [unit]).", root / "p.p"), "o(e, ?0) = ?0");
        qunsetenv("TPTP");
        QVERIFY(outcomeOf("include('groups.ax').", root / "p.p").contains("neither beside"));
    }

    void encodingsAndLineEndsGiveTheCleanResult() {
        const QString clean = "# Größe\né · x = x\n¬ü = ü\n";
        using enum QStringConverter::Encoding;
        using enum QStringConverter::Flag;
        for (const char* lineEnd : {"\n", "\r\n", "\r"})
            for (const auto encoding : {Utf8, Utf16LE, Utf16BE, Latin1})
                for (const auto mark : {Default, WriteBom}) {
                    const QByteArray bytes = QStringEncoder(encoding, mark)(QString(clean).replace("\n", lineEnd));
                    QCOMPARE(outcomeOf(bytes.toStdString()), "*(é, ?0) = ?0; ¬(ü) = ü");
                }
        QCOMPARE(outcomeOf("\x96x = \x8A"), "-(?0) = Š");
    }

    void emptyBinaryAndOversizedInputIsRefused() {
        QCOMPARE(outcomeOf(""), "f: The problem is empty: it has no equations.");
        QVERIFY(outcomeOf("\x7F"
                          "ELF\2\1\1\0\0\0\0\0\0\0\0\0"sv)
                    .contains("not a text file"));
        QVERIFY(outcomeOf(std::string(largestProblemFile + 1, ' ')).contains("larger than 64 MB"));
    }

    void nestingIsReadUpToTheLimit() {
        for (const std::size_t depth : {deepestNesting, deepestNesting + 1})
            for (const std::string& text :
                 {nested("f(", depth) + " = a", "(RULES " + nested("f(", depth) + " -> a)",
                  "(fun f 1) (rule " + nested("(f ", depth) + " a)", "cnf(a, axiom, " + nested("f(", depth) + " = a)."})
                QCOMPARE(outcomeOf(text).contains("100,000 levels"), depth > deepestNesting);
    }

    void everyFormatRoundTrips() {
        QVERIFY(rc::check([](unsigned seed) {
            std::mt19937 random(seed);
            for (int round = 0; round < 8; ++round) {
                const Problem problem = awkwardProblem(random);
                RC_ASSERT(faultInRoundTrip(problem) == "");
                const std::string text = writeEqs(problem);
                RC_ASSERT((problemIn(text) == problem ? "" : text) == "");
            }
        }));
        const Problem group = problemIn("group <s1, t | s1^-7, (s1 t)^2>\norder shortlex\ngoal t = 1");
        QVERIFY(problemIn(writeEqs(group)) == group);
    }

    void noMutationOfAGoodInputBreaksAReader() {
        std::vector<std::string> inputs{
            "Pgroup <a, b | a^2, [a, b] = (ab)^-3>\ngoal ab = 1\norder shortlex",
            "Pprefix n\npostfix ?\nf(x') -> n -x? · y^-1 if x = \"a\", +(x, y) = e\nstatus f=mul\nexists x = e",
            "P(VAR x) (SIG (f 1)) (RULES f(x) -> a%20 | x == b)",
            "P% G\nE = { (1) ∀a b. add (s a) b --> [a, b | c], 2: x - -y = f³(x) = z; a != b }  // c\nGoal: (+ ?a 0) => ?a",
            "P\\begin{align}\\mathit{f}(x_{1})^{-1} \\cdot n &\\approx \\frac{xy}{_} \\\\ x'^2 \\to_R ab % c\n\\end{align}",
            "PG = ⟨a, b | a**2, b'a^b/(a, b, a)⟩\n1: ab → 1",
            "Pgap> F := FreeGroup(\"a\", \"b\");; x := F.1;; r := [x^2, Comm(x, F.2)];; G := F / r;",
            "PF.<a,b> = FreeGroup()\nG = F.quotient([a^2])",
            "PFinitely presented group G on 2 generators\nRelations\n G.1^2 = Id(G)",
            "P_RWS := rec(ordering := \"wtlex\", weight := [1,2], generatorOrder := [a,A], inverses := [A,a], equations := [[a^2,IdWord]]);",
            "P(RULES a b -> c , b a -> )",
            "Pop(400, infix, o). formulas(sos). all x (x' o x = e) # label(a). -(a = b). end_of_list.",
            "Pfmod M is sort S . op _+_ : S S -> S [prec 3] . op s_ : S -> S . var X : S . ceq s X + Y:S = X if X = X . endfm",
            "Pcnf(a, axiom, (X + 1) * -X = '1'). fof(g, conjecture, ~ ! [X] : X = 2).",
            "Tf(x, e) * -z = a.b o g(y)!",
            "W(a bc)^-2 [a, bc] = a³",
            "Of > * > e, g < o",
            "Of(a, b) = 2ab^2 + 1; e = 2",
            'C' +
                syntax::packRun(
                    {.branches =
                         {{"", std::get<SavedRun>(openRun(fixture("groups-1.joinery"))).branches[0].run.prefix(20)}}}),
        };
        for (const char* name : {"groups.eqs", "groups.trs", "groups.ari", "groups.ax", "groups.xml"})
            inputs.push_back('P' + bytesOf(name));
        std::mt19937 random(qEnvironmentVariableIntValue("JOINERY_SEED"));
        for (int round = 0; round < 10'000; ++round) {
            std::string input = inputs[random() % inputs.size()];
            for (std::size_t changes = 1 + random() % 3; changes > 0; --changes) {
                const std::string& donor = inputs[random() % inputs.size()];
                const std::size_t at = 1 + random() % input.size();
                const std::size_t from = random() % donor.size();
                const std::size_t removed = random() % 3;
                input.replace(at, removed, donor.substr(from, random() % 4));
            }
            const std::string fault = faultWithInput(input);
            QVERIFY2(fault.empty(), qPrintable(QString::fromStdString(input + '\n' + fault)));
        }
    }

    void whatFuzzingFoundStaysMended() {
        for (const std::string_view input :
             {"Pinfix if\na \"if\" b -> a if a = b", "Pmonoid <a, a⁻¹ | a⁻¹a⁻¹a⁻¹a⁻¹>", "Pf(?a) -> ?a - (-(2))"})
            QCOMPARE(QString::fromStdString(faultWithInput(input)), "");
    }

    void aFailedWriteLeavesTheOldFileWhole() {
        const QTemporaryDir folder;
        const std::filesystem::path file = folder.filePath("a.eqs").toStdString();
        QVERIFY(!writeFile(file, "old"));
        const FileSizeLimit limit(10);
        QVERIFY(writeFile(file, std::string(100, 'x')));
        QCOMPARE(std::get<std::string>(readFile(file, 1000)), "old");
        QCOMPARE(QDir(folder.path()).entryList(QDir::Files | QDir::Hidden), QStringList("a.eqs"));
    }
};

JOINERY_SUITE(FormatsTest)
#include "formats_test.moc"
