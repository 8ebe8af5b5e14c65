#include "format/presentation.hpp"

#include "format/lexer.hpp"
#include "term/operators.hpp"

#include <algorithm>
#include <set>
#include <utility>

namespace joinery::syntax {
namespace {

constexpr std::size_t longestLetterName = 64;

/// The custom of computational group theory: the inverse of a is A.
std::optional<std::string> otherCase(std::string_view name) {
    if (name.size() != 1 || !(isLower(char32_t(name[0])) || isUpper(char32_t(name[0]))))
        return std::nullopt;
    return std::string(1, char(name[0] ^ ('a' - 'A')));
}

/// What stands before the angle bracket.
struct Heading {
    std::string_view name;
    std::optional<Structure> structure;
    TextRange keyword; ///< empty where there is none
};

Heading takeHeading(Scanner& scanner) {
    Heading heading;
    scanner.take("Let ");
    Scanner named = scanner;
    const std::string_view name = named.takeWhile(
        [](char32_t next) { return isNameCharacter(next) || next == '(' || next == ')' || next == ','; });
    named.skipBlanks();
    if (!name.empty() && (named.take(":=") || named.take("≅") || named.takeEquals())) {
        heading.name = name;
        scanner = named;
    }
    scanner.skipBlanks();
    scanner.take("Finitely presented ");
    Scanner ahead = scanner;
    const std::string word = lowered(ahead.takeWhile(isAlphanumeric));
    if (isAmong(word, " group grp gp "))
        heading.structure = Structure::Group;
    else if (isAmong(word, " monoid mon "))
        heading.structure = Structure::Monoid;
    else if (isAmong(word, " semigroup sgp sg "))
        heading.structure = Structure::Semigroup;
    heading.keyword = (heading.structure ? ahead : scanner).since(scanner.offset());
    scanner.seek(heading.keyword.end);
    if (heading.structure)
        scanner.take(":");
    scanner.skipBlanks();
    return heading;
}

/// If some power of each generator is 1, the monoid is the group.
bool generatorsHaveOrders(std::span<const Axiom> relations, std::size_t generators) {
    std::set<SymbolId> finite;
    for (const auto& [lhs, rhs] : Problem{.axioms = {relations.begin(), relations.end()}}.equations()) {
        const Term& power = lhs.isVariable() ? rhs : lhs;
        const auto letters = power.cells().first(power.size() - 1);
        if (lhs.isVariable() != rhs.isVariable() &&
            std::ranges::all_of(letters, [&](Cell cell) { return cell.symbol() == power.symbol(); }))
            finite.insert(power.symbol());
    }
    return finite.size() == generators;
}

Doubt doubtAboutStructure(const Heading& heading, TextRange bracket) {
    return {{JOINERY_PHRASE("Doubt", "The presentation is read as that of a group.")},
            {JOINERY_PHRASE("Doubt", "Write “group”, “monoid” or “semigroup” before it.")},
            {bracket},
            {{{JOINERY_PHRASE("Doubt", "It is a group")}, {{heading.keyword, "group "}}},
             {{JOINERY_PHRASE("Doubt", "It is a monoid")}, {{heading.keyword, "monoid "}}}}};
}

Doubt doubtAboutLines(const std::vector<TextRange>& starts) {
    Doubt doubt{{JOINERY_PHRASE("Doubt", "This line is read as going on with the word above.")},
                {JOINERY_PHRASE("Doubt", "Write “,” between relations, or “*” within a word.")},
                starts,
                {replacing({}, ","), replacing({}, "*")}};
    for (Remedy& remedy : doubt.remedies) {
        const std::string sign = std::exchange(remedy.edits, {})[0].text + ' ';
        for (const TextRange start : starts)
            remedy.edits.push_back({{start.begin, start.begin}, sign});
    }
    return doubt;
}

} // namespace

std::vector<Spelling> takeGenerators(Scanner& scanner) {
    std::vector<Spelling> generators;
    while (scanner.skipSpace('#'), isNameCharacter(scanner.peek()) || plainForm(scanner.peek()) == '"') {
        const std::uint32_t begin = scanner.offset();
        std::string name;
        while (isNameCharacter(scanner.peek()) || (!name.empty() && plainForm(scanner.peek()) == '\''))
            appendUtf8(name, plainForm(scanner.next()));
        if (name.empty())
            name = scanner.takeQuoted();
        else if (scanner.take(inverseMark))
            name += inverseMark;
        generators.push_back({std::move(name), scanner.since(begin)});
        scanner.skipSpace('#');
        scanner.take(",");
    }
    return generators;
}

/// Each inverse comes right after its generator, which is the order that shortlex takes.
Word declareLetters(Structure structure, std::span<const Spelling> generators, Reading& reading) {
    std::set<std::string> names;
    for (const auto& [name, range] : generators) {
        if (!names.insert(name).second)
            fail(range, JOINERY_PHRASE("Read", "“%1” is a generator already."), {name});
        if (name.size() > longestLetterName)
            fail(range, JOINERY_PHRASE("Read", "This name is too long for a generator."));
    }
    const bool byCase = std::ranges::all_of(names, [&](const std::string& name) {
        const std::optional<std::string> other = otherCase(name);
        return other && !names.contains(*other);
    });
    Problem& problem = reading.problem;
    Word letters;
    for (const auto& [name, range] : generators) {
        letters.push_back(problem.signature.add({name, 1}));
        if (structure != Structure::Group)
            continue;
        const std::string other = byCase ? otherCase(name).value_or("") : name + std::string(inverseMark);
        if (names.contains(other))
            fail(range, JOINERY_PHRASE("Read", "“%1” is a generator already."), {other});
        const SymbolId inverse = problem.signature.add({other, 1});
        problem.axioms.push_back({{termOfWord(Word{letters.back(), inverse}), termOfWord({})}});
        problem.axioms.push_back({{termOfWord(Word{inverse, letters.back()}), termOfWord({})}});
        if (byCase && letters.size() == 1)
            reading.notes.push_back(
                {JOINERY_PHRASE("Read", "The other case of a letter is its inverse: %1 stands for %2⁻¹."),
                 {other, name}});
    }
    problem.signature.setHasEmptyWord(structure != Structure::Semigroup);
    showAsWords(problem);
    return letters;
}

void readRelations(Scanner& scanner, WordReader& words, Problem& problem, TextRange bracket) {
    words.setSpansLines(true);
    if (scanner.takePlain('|') || scanner.take(":") || scanner.take(";"))
        while (scanner.skipSpace('#'), !scanner.done() && plainForm(scanner.peek()) != '>') {
            std::ranges::move(words.relation(), std::back_inserter(problem.axioms));
            if (!scanner.take(",") && !scanner.take(";"))
                break;
        }
    if (scanner.done())
        failUnclosed(bracket);
    if (!scanner.takePlain('>'))
        scanner.failExpecting(">");
    words.setSpansLines(false);
}

bool atPresentation(Scanner scanner) {
    takeHeading(scanner);
    if (!scanner.takePlain('<') || takeGenerators(scanner).empty())
        return false;
    const char32_t next = plainForm(scanner.peek());
    return next == '|' || next == ':' || next == ';' || next == '>';
}

WordReader readPresentation(Scanner& scanner, Reading& reading) {
    const Heading heading = takeHeading(scanner);
    const TextRange bracket = scanner.here();
    if (!scanner.takePlain('<'))
        scanner.failExpecting("<");
    const std::vector<Spelling> generators = takeGenerators(scanner);
    declareLetters(heading.structure.value_or(Structure::Group), generators, reading);
    WordReader::Extras extras{.structure = heading.keyword};
    if (!generators.empty())
        extras.generatorsEnd = generators.back().range.end;
    WordReader words(scanner, reading.problem.signature, extras);
    const std::size_t given = reading.problem.axioms.size();
    readRelations(scanner, words, reading.problem, bracket);
    if (!words.joinedLines().empty())
        reading.doubts.push_back(doubtAboutLines(words.joinedLines()));
    if (!heading.structure && !words.sawGroupNotation() && !heading.name.starts_with('G') &&
        !generatorsHaveOrders(std::span(reading.problem.axioms).subspan(given), generators.size()))
        reading.doubts.push_back(doubtAboutStructure(heading, bracket));
    return words;
}

} // namespace joinery::syntax
