// Unit equality problems of the TPTP library, in cnf and fof.

#include "format/draft.hpp"
#include "format/file.hpp"
#include "format/readers.hpp"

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
};

/// An equation with its negations pushed inwards, and what that has made of its quantifiers.
struct Literal {
    DraftEquation equation;
    bool positive = true;
    std::map<NameId, bool> universal; ///< by variable
};

class TptpReader {
public:
    using Selection = std::optional<std::set<std::string>>;

    TptpReader(TptpProblem& problem, Scanner scanner, std::filesystem::path folder, std::size_t depth)
        : problem_(problem), scanner_(scanner), folder_(std::move(folder)), depth_(depth) {}

    void read(const Selection& wanted) {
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
                readInclude(wanted);
            else if (const std::string name = takeName(); !wanted || wanted->contains(name))
                readFormula(range);
            skipAnnotations();
            expect(".");
        }
    }

private:
    void skip() {
        while (scanner_.skipSpace('%'), scanner_.at("/*")) {
            const std::size_t end = scanner_.rest().find("*/", 2);
            if (end == std::string_view::npos)
                fail(scanner_.here(), JOINERY_PHRASE("Read", "This comment is never closed."));
            scanner_.seek(scanner_.offset() + std::uint32_t(end) + 2);
        }
    }
    bool take(std::string_view sign) { return skip(), scanner_.take(sign); }
    void expect(std::string_view sign) { skip(), scanner_.expect(sign); }
    bool atQuote() const { return plainForm(scanner_.peek()) == '\''; }

    std::string takeName() {
        skip();
        if (atQuote())
            return percentDecoded(scanner_.takeQuoted(), isBeyondAscii);
        const std::uint32_t begin = scanner_.offset();
        const bool interpreted = scanner_.take("$") || scanner_.take("\"");
        const std::string_view name = scanner_.takeWhile(isAlphanumeric);
        if (interpreted)
            failUnsupported(scanner_.since(begin), scanner_.slice(scanner_.since(begin)));
        if (name.empty())
            fail(scanner_.here(), JOINERY_PHRASE("Read", "A name is expected here."));
        return std::string(name);
    }

    DraftNode takeNode() {
        skip();
        const std::uint32_t begin = scanner_.offset();
        const Role role = isUpper(scanner_.peek()) ? Role::Variable : Role::Symbol;
        const std::string name = takeName();
        const DraftNode node{problem_.draft.intern(name), 0, scanner_.since(begin), role};
        skip();
        if (role == Role::Variable && scanner_.at("("))
            fail(node.range, JOINERY_PHRASE("Read", "“%1” is a variable, so it cannot have arguments."), {name});
        return node;
    }

    DraftTerm readSide() {
        return readCalls(
            scanner_, [&] { return takeNode(); }, [&] { skip(); });
    }

    [[noreturn]] void failNotUnit() const {
        fail(
            scanner_.here(),
            JOINERY_PHRASE("Read", "Joinery reads only unit equality: each formula is one equation, or its negation."));
    }

    Literal readLiteral(bool positive) {
        Literal literal{.positive = positive};
        std::size_t brackets = 0;
        while (true) {
            if (take("(")) {
                ++brackets;
            } else if (take("~") || take("¬")) {
                literal.positive = !literal.positive;
            } else if (const bool all = take("!"); all || take("?")) {
                expect("[");
                do
                    literal.universal[takeNode().name] = all == literal.positive;
                while (take(","));
                expect("]");
                expect(":");
            } else {
                break;
            }
        }
        literal.equation.lhs = readSide();
        if (take("!=") || take("≠"))
            literal.positive = !literal.positive;
        else if (scanner_.at("=>") || !scanner_.takeEquals())
            failNotUnit();
        literal.equation.rhs = readSide();
        while (brackets > 0 && take(")"))
            --brackets;
        if (skip(); std::u32string_view(U"|&=<~").find(scanner_.peek()) != std::u32string_view::npos)
            failNotUnit();
        if (brackets > 0)
            scanner_.failExpecting(")");
        return literal;
    }

    /// A conjecture is negated. Then a positive literal is an axiom, and a negative one denies the goal.
    void readFormula(TextRange range) {
        expect(",");
        const bool asserted = takeName() != "conjecture";
        expect(",");
        Literal literal = readLiteral(asserted);
        bool universal = false;
        bool existential = false;
        for (const DraftTerm* side : {&literal.equation.lhs, &literal.equation.rhs})
            for (const DraftNode& node : *side)
                if (node.role == Role::Variable)
                    (literal.universal.try_emplace(node.name, asserted).first->second ? universal : existential) = true;
        if (existential && (literal.positive || universal))
            fail(range, JOINERY_PHRASE("Read", "An axiom must hold for all values of its variables, and a goal either "
                                               "for all or for some. Replace the others by new symbols."));
        if (literal.positive)
            problem_.draft.add({std::move(literal.equation)});
        else
            problem_.draft.setGoal(std::move(literal.equation), universal, range);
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

    Selection readSelection(const Selection& outer) {
        if (!take(","))
            return outer;
        std::set<std::string> names;
        expect("[");
        do
            if (const std::string name = takeName(); !outer || outer->contains(name))
                names.insert(name);
        while (take(","));
        expect("]");
        return names;
    }

    void readInclude(const Selection& outer) {
        skip();
        const std::uint32_t begin = scanner_.offset();
        const std::string name = takeName();
        const TextRange range = scanner_.since(begin);
        const Selection wanted = readSelection(outer);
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
        const Scanner scanner(kept, problem_.sources.add(path.string(), kept));
        TptpReader(problem_, scanner, path.parent_path(), depth_ + 1).read(wanted);
    }

    TptpProblem& problem_;
    Scanner scanner_;
    std::filesystem::path folder_;
    std::size_t depth_;
};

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
        TptpReader(problem, Scanner(reading.text), path.parent_path(), 0).read(std::nullopt);
        reading.problem = problem.draft.finish();
        reading.hasIncludes = !problem.included.empty();
        return std::nullopt;
    } catch (Fault& fault) {
        return problem.sources.locate(std::move(fault));
    }
}

std::string writeTptp(const Problem& problem) {
    const Signature signature = respelled(problem, tptpSymbol, tptpVariable);
    std::string text;
    for (std::size_t number = 1; const Axiom& axiom : problem.axioms)
        text += "cnf(axiom_" + std::to_string(number++) + ", axiom, " + toText(signature, axiom.equation) + ").\n";
    return problem.goal ? text + tptpGoal(signature, *problem.goal) : text;
}

} // namespace joinery::syntax
