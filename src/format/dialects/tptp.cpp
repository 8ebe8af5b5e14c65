// Unit equality problems of the TPTP library, in cnf and fof, and with the operators that Twee allows.

#include "format/dialects/formula.hpp"
#include "format/file.hpp"
#include "format/readers.hpp"
#include "run/theory.hpp"
#include "term/operators.hpp"

#include <algorithm>
#include <cstdlib>
#include <deque>
#include <set>

namespace joinery::syntax {
namespace {

constexpr std::size_t deepestInclude = 16;
constexpr std::size_t mostIncludes = 1000;

bool isBeyondAscii(char32_t character) {
    return character > '~';
}

std::string tptpSymbol(std::string_view name) {
    if (isLower(char32_t(name[0])) &&
        std::ranges::all_of(name, [](char byte) { return isAlphanumeric(char32_t(byte)); }))
        return std::string(name);
    std::string quoted = "'";
    for (const char byte : percentEncoded(name, isBeyondAscii))
        quoted += byte == '\'' || byte == '\\' ? std::string{'\\', byte} : std::string{byte};
    return quoted + '\'';
}

std::string tptpVariable(std::string_view name) {
    std::string result;
    for (const char byte : name)
        result += isAlphanumeric(char32_t(byte)) ? byte : '_';
    if (isLower(char32_t(result[0])))
        result[0] = char(result[0] - 'a' + 'A');
    return isUpper(char32_t(result[0])) ? result : 'X' + result;
}

/// What a file shares with those that it includes.
struct TptpProblem {
    Draft draft;
    Sources sources;
    std::deque<std::string> included;
    std::map<std::string, TextRange> numbers;
    std::optional<std::size_t> assumption;
    TextRange conjecture; ///< that made the assumption
};

/// The names that an include asks for, and whether each has been found.
using Wanted = std::map<std::string, bool>;

bool isTptpVariable(std::string_view name) {
    return isUpper(char32_t(name[0]));
}

Lexicon tptpLexicon() {
    Lexicon lexicon;
    lexicon.style = Lexicon::Style::Tptp;
    lexicon.connectives = " | & => <= <=> <~> ~| ~& != ≠ . ";
    for (const char* connective : {"<~>", "~|", "~&"})
        lexicon.add(connective);
    lexicon.decode = [](std::string_view name) { return percentDecoded(name, isBeyondAscii); };
    return lexicon;
}

/// Whether the formula is to be proved.
bool isConjecture(const Spelling& role) {
    const std::vector<std::string> roles{
        "conjecture", "question", "negated_conjecture", "axiom", "hypothesis", "definition", "assumption",
        "lemma",      "theorem",  "corollary",          "plain"};
    if (const auto found = std::ranges::find(roles, role.name); found != roles.end())
        return found - roles.begin() < 2;
    if (isAmong(role.name, " type interpretation logic fi_domain fi_functors fi_predicates unknown "))
        failUnsupported(role.range, role.name);
    const std::optional<std::string> nearest = nearestWord(role.name, roles);
    failOffering(role.range, {JOINERY_PHRASE("Read", "“%1” is not one of TPTP’s roles."), {role.name}},
                 nearest ? std::vector{replacing(role.range, *nearest)} : std::vector<Remedy>());
}

class TptpReader {
public:
    TptpReader(TptpProblem& problem, std::string_view text, std::uint32_t base, std::filesystem::path folder,
               std::size_t depth)
        : problem_(problem), text_(withoutComments(text, {{"%"}, "/*", "*/", "'\""}, base)), scanner_(text_, base),
          folder_(std::move(folder)), depth_(depth) {}

    /// A formula is read if every selection has its name.
    void read(const std::vector<Wanted*>& selections) {
        for (skip(); !scanner_.done(); skip()) {
            const std::uint32_t begin = scanner_.offset();
            const std::string_view language = scanner_.takeWhile(isAlphanumeric);
            const TextRange range = scanner_.since(begin);
            if (language == "tff" || language == "thf" || language == "tcf" || language == "tpi")
                failUnsupported(range, language);
            if (language != "cnf" && language != "fof" && language != "include")
                fail(range, JOINERY_PHRASE("Read", "“%1” is expected here."), {"cnf("});
            expect("(");
            if (language == "include")
                readInclude(selections);
            else if (select(takeName().name, selections))
                readFormula(range);
            skipAnnotations();
            expect(".");
        }
        problem_.numbers.insert(formulas_.numbers().begin(), formulas_.numbers().end());
    }

private:
    void skip() { scanner_.skipSpace(); }
    bool take(std::string_view sign) { return skip(), scanner_.take(sign); }
    void expect(std::string_view sign) { skip(), scanner_.expect(sign); }
    bool atQuote() const { return plainForm(scanner_.peek()) == '\''; }

    /// From the innermost include outwards, each sees only what those within it let through.
    static bool select(const std::string& name, const std::vector<Wanted*>& selections) {
        return std::all_of(selections.rbegin(), selections.rend(), [&](Wanted* selection) {
            const auto found = selection->find(name);
            return found != selection->end() && (found->second = true);
        });
    }

    Spelling takeName() {
        skip();
        const std::uint32_t begin = scanner_.offset();
        std::string name = atQuote() ? percentDecoded(scanner_.takeQuoted(), isBeyondAscii)
                                     : std::string(scanner_.takeWhile(isAlphanumeric));
        if (name.empty())
            fail(scanner_.here(), JOINERY_PHRASE("Read", "A name is expected here."));
        return {std::move(name), scanner_.since(begin)};
    }

    void readFormula(TextRange range) {
        expect(",");
        const Spelling role = takeName();
        const bool conjecture = isConjecture(role);
        if (take("-"))
            takeName();
        expect(",");
        if (!formulas_.read(conjecture, range) || !conjecture)
            return;
        if (problem_.assumption)
            failSecondGoal(role.range, problem_.conjecture);
        problem_.assumption = problem_.draft.axioms().size() - 1;
        problem_.conjecture = role.range;
    }

    /// Through the bracket that closes the formula.
    void skipAnnotations() {
        if (skip(); !scanner_.at(",") && !scanner_.at(")"))
            scanner_.failExpecting(")");
        for (std::size_t depth = 1; depth > 0; skip()) {
            if (scanner_.done())
                scanner_.failExpecting(")");
            if (atQuote() || scanner_.at("\"")) {
                scanner_.takeQuoted();
                continue;
            }
            const char32_t character = scanner_.next();
            depth += character == '(' ? 1 : 0;
            depth -= character == ')' ? 1 : 0;
        }
    }

    std::filesystem::path locate(const std::string& name, TextRange range) const {
        std::vector candidates{folder_ / name};
        if (const char* library = std::getenv("TPTP"))
            candidates.push_back(std::filesystem::path(library) / name);
        for (const std::filesystem::path& candidate : candidates)
            if (std::error_code error; std::filesystem::is_regular_file(candidate, error))
                return candidate;
        fail(range, JOINERY_PHRASE("Read", "The included file “%1” is neither beside this one nor under $TPTP."),
             {name});
    }

    void readInclude(std::vector<Wanted*> selections) {
        const auto [name, range] = takeName();
        Wanted selection;
        std::vector<Spelling> wanted;
        if (take(",") && !take("*")) {
            expect("[");
            do
                selection[wanted.emplace_back(takeName()).name] = false;
            while (take(","));
            expect("]");
            selections.push_back(&selection);
        }
        if (depth_ == deepestInclude || problem_.sources.count() > mostIncludes ||
            problem_.sources.size() > largestProblemFile)
            fail(range, JOINERY_PHRASE("Read", "Too much is included here. Does a file include itself?"));
        const std::filesystem::path path = locate(name, range);
        Read<std::string> text = readFile(path, largestProblemFile);
        if (std::vector<Message> notes; const auto* bytes = std::get_if<std::string>(&text))
            text = decodeText(*bytes, notes);
        if (const auto* error = std::get_if<ReadError>(&text))
            throw Fault{error->message, range};
        const std::string& kept = problem_.included.emplace_back(std::get<std::string>(std::move(text)));
        TptpReader(problem_, kept, problem_.sources.add(path.string(), kept), path.parent_path(), depth_ + 1)
            .read(selections);
        for (const Spelling& formula : wanted)
            if (!selection[formula.name])
                fail(formula.range, JOINERY_PHRASE("Read", "The included file has no formula named “%1”."),
                     {formula.name});
    }

    TptpProblem& problem_;
    std::string text_;
    Scanner scanner_;
    std::filesystem::path folder_;
    std::size_t depth_;
    Lexicon lexicon_ = tptpLexicon();
    FormulaReader formulas_{scanner_, lexicon_, problem_.draft, isTptpVariable};
};

/// In TPTP, different numbers are different things. Equations alone cannot say that.
std::optional<Doubt> doubtAboutNumbers(const std::map<std::string, TextRange>& numbers) {
    if (numbers.size() < 2)
        return std::nullopt;
    const std::string first = numbers.begin()->first;
    Doubt doubt{{JOINERY_PHRASE(
                     "Doubt",
                     "The numbers %1 and %2 are read as constants that may be equal, though TPTP holds them distinct."),
                 {first, std::next(numbers.begin())->first}},
                {JOINERY_PHRASE("Doubt", "Put each number in single quotes, as in '%1'."), {first}}};
    for (const auto& [number, range] : numbers)
        doubt.ranges.push_back(range);
    return doubt;
}

/// A conjecture `s != t` is proved by assuming `s = t` and contradicting a negative axiom.
Doubt doubtAboutAssumption(Reading& reading, TextRange conjecture) {
    const bool usable = reading.problem.goal.has_value();
    if (!usable)
        reading.dropGoal();
    return {
        {usable
             ? JOINERY_PHRASE(
                   "Doubt",
                   "The conjecture denies an equation, so that equation is assumed, and the denied axiom is the goal.")
             : JOINERY_PHRASE(
                   "Doubt",
                   "The conjecture denies an equation, which equations alone can never prove, so it is left out.")},
        {JOINERY_PHRASE("Doubt", "Write “=” in it to ask whether the equation holds.")},
        {conjecture},
        {},
        {},
        usable};
}

std::string tptpGoal(const Signature& signature, const Goal& goal) {
    std::set<VariableId> variables;
    for (const Term* side : {&goal.equation.lhs, &goal.equation.rhs})
        std::ranges::copy(variablesOf(*side), std::inserter(variables, variables.end()));
    if (goal.existential || variables.empty())
        return "cnf(goal, negated_conjecture, " + toText(signature, goal.equation, "!=") + ").\n";
    std::string list;
    for (const VariableId variable : variables)
        list += (list.empty() ? "" : ", ") + signature.variableName(variable);
    return "fof(goal, conjecture, ! [" + list + "] : (" + toText(signature, goal.equation) + ")).\n";
}

} // namespace

std::optional<ReadError> readTptp(Reading& reading, const std::filesystem::path& path) {
    TptpProblem problem{.sources = Sources(reading.text)};
    try {
        TptpReader(problem, reading.text, 0, path.parent_path(), 0).read({});
        // The number 1 and the name '1' share the plain name only where one of them is missing.
        for (const auto& [number, range] : problem.numbers)
            if (const NameId id = problem.draft.intern(std::string(numberMark) + number); !problem.draft.find(number))
                problem.draft.rename(id, number);
        reading.problem = problem.draft.finish();
        reading.hasIncludes = !problem.included.empty();
        reading.assumption = problem.assumption;
        if (std::optional<Doubt> doubt = doubtAboutNumbers(problem.numbers))
            reading.doubts.push_back(std::move(*doubt));
        if (problem.assumption)
            reading.doubts.push_back(doubtAboutAssumption(reading, problem.conjecture));
        for (Doubt& doubt : reading.doubts)
            problem.sources.locate(doubt);
        return std::nullopt;
    } catch (Fault& fault) {
        return problem.sources.locate(std::move(fault));
    }
}

std::string writeTptp(const Problem& declared) {
    Problem problem = declared;
    problem.axioms = axiomsUnder(declared, {});
    const Signature signature = respelled(problem, tptpSymbol, tptpVariable);
    std::string text;
    for (std::size_t number = 1; const Axiom& axiom : problem.axioms)
        text += "cnf(axiom_" + std::to_string(number++) + ", axiom, " + toText(signature, axiom.equation) + ").\n";
    return problem.goal ? text + tptpGoal(signature, *problem.goal) : text;
}

} // namespace joinery::syntax
