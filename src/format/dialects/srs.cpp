// String rewriting systems of the Termination Problem Database: (RULES a b -> c , b a -> d).

#include "format/dialects/sections.hpp"
#include "format/readers.hpp"
#include "format/words.hpp"

#include <utility>

namespace joinery::syntax {
namespace {

/// Up to an arrow, a comma or the closing bracket. `lastLine` gets the number, from 1, of the first letter after the
/// last line end, or 0.
Word takeLetters(Scanner& scanner, Signature& signature, std::size_t& lastLine) {
    Word word;
    lastLine = 0;
    while (true) {
        scanner.skipBlanks();
        const bool lineEnd = scanner.atLineEnd();
        scanner.skipSpace();
        const std::uint32_t begin = scanner.offset();
        const std::string name(takeTrsWord(scanner));
        if (name.empty())
            return word;
        lastLine = lineEnd ? word.size() + 1 : lastLine;
        const std::optional<SymbolId> known = signature.find(name);
        word.push_back(known ? *known : signature.add({name, 1}));
        checkNesting(word.size(), scanner.since(begin));
    }
}

void readStringRules(Scanner& scanner, Problem& problem) {
    std::size_t split = 0;
    Word lhs = takeLetters(scanner, problem.signature, split);
    while (!lhs.empty() || !(scanner.done() || scanner.at(")"))) {
        const std::uint32_t begin = scanner.offset();
        if (!scanner.takeArrow())
            scanner.failExpecting("->");
        if (scanner.take("="))
            failUnsupported(scanner.since(begin), "->=");
        Word rhs = takeLetters(scanner, problem.signature, split);
        Word next;
        // People leave out the comma at the end of a line.
        if (split > 0 && Scanner(scanner).takeArrow()) {
            next.assign(rhs.begin() + std::ptrdiff_t(split - 1), rhs.end());
            rhs.resize(split - 1);
        } else if (scanner.take(",")) {
            next = takeLetters(scanner, problem.signature, split);
        } else if (!scanner.done() && !scanner.at(")")) {
            scanner.failExpecting(",");
        }
        problem.axioms.push_back({{termOfWord(std::exchange(lhs, next)), termOfWord(rhs)}, Direction::Imported});
    }
}

} // namespace

void readSrs(Reading& reading) {
    Scanner scanner(reading.text);
    readSections(scanner, [&](const std::string& section, TextRange range) {
        if (section == "var" || section == "sig" || section == "equations")
            failUnsupported(range, scanner.slice(range));
        if (section == "rules")
            readStringRules(scanner, reading.problem);
        return section == "rules";
    });
    showAsWords(reading.problem);
}

} // namespace joinery::syntax
