#include "format/dialects/sections.hpp"

#include "term/operators.hpp"

namespace joinery::syntax {
namespace {

bool atKnownSection(Scanner scanner) {
    return scanner.take("(") && isAmong(takeTrsWord(scanner), " VAR RULES EQUATIONS SIG THEORY STRATEGY CONDITIONTYPE "
                                                              "PROBLEM REPLACEMENT-MAP COMMENT ");
}

/// A comment's brackets need not match. If they do not, it ends where the next known section starts.
void skipSection(Scanner& scanner) {
    Scanner balanced = scanner;
    std::size_t depth = 1;
    while (depth > 0 && !balanced.done()) {
        const char32_t character = balanced.next();
        depth += character == '(' ? 1 : 0;
        depth -= character == ')' ? 1 : 0;
    }
    const std::string_view inside = scanner.slice(balanced.since(scanner.offset()));
    balanced.skipSpace();
    // With `:-(` in one comment and `:-)` in a later one, the brackets match only by chance.
    const bool swallows = inside.find("\n(COMMENT") != std::string_view::npos;
    if (depth == 0 && !swallows && (balanced.done() || balanced.at("("))) {
        scanner = balanced;
        return;
    }
    while (!scanner.done() && !atKnownSection(scanner))
        scanner.next();
}

} // namespace

bool endsTrsName(char32_t character) {
    return isBlank(character) || std::u32string_view(U"(),\"|\n").find(character) != std::u32string_view::npos;
}

std::string_view takeTrsWord(Scanner& scanner) {
    scanner.skipSpace();
    const std::uint32_t begin = scanner.offset();
    while (!scanner.done() && !endsTrsName(scanner.peek()) && !Scanner(scanner).takeArrow() && !scanner.at("==") &&
           !scanner.at("≈"))
        scanner.next();
    return scanner.slice(scanner.since(begin));
}

void readSections(Scanner& scanner, const std::function<bool(const std::string& name, TextRange range)>& read) {
    bool hasRules = false;
    while (scanner.skipSpace(), !scanner.done()) {
        const TextRange opening = scanner.here();
        scanner.expect("(");
        const std::string written(takeTrsWord(scanner));
        const TextRange range{scanner.offset() - std::uint32_t(written.size()), scanner.offset()};
        const std::string name = lowered(written);
        hasRules |= name == "rules" || name == "equations";
        if (read(name, range)) {
            if (!scanner.take(")"))
                failUnclosed(opening);
            continue;
        }
        if (name == "theory" || name == "replacement-map")
            failUnsupported(range, written);
        if (name == "strategy" || name == "conditiontype" || name == "problem") {
            const std::string_view value = takeTrsWord(scanner);
            if (!isAmong(lowered(value), name == "strategy"  ? " full "
                                         : name == "problem" ? " confluence termination "
                                                             : " join "))
                failUnsupported(scanner.since(scanner.offset() - std::uint32_t(value.size())),
                                written + ' ' + std::string(value));
        }
        skipSection(scanner);
    }
    if (!hasRules)
        fail({}, JOINERY_PHRASE("Read", "There is no “%1” in this file."), {"(RULES …)"});
}

} // namespace joinery::syntax
