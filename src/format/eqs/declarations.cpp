#include "format/eqs/declarations.hpp"

#include "format/options.hpp"
#include "format/presentation.hpp"
#include "format/readers.hpp"
#include "term/operators.hpp"
#include "term/unifier.hpp"

#include <algorithm>
#include <array>

namespace joinery::syntax {
namespace {

/// In the order of `Fixity`.
constexpr std::array<std::string_view, 4> fixityKeywords{"call", "prefix", "infix", "postfix"};

bool isCapitalised(std::string_view name) {
    return isUpper(char32_t(name[0]));
}

/// There, “ac” is a word.
bool followsPresentation(const Scanner& scanner) {
    for (Scanner line(scanner.before()); line.skipSpace('#'), !line.done(); line.skipLine())
        if (atPresentation(line) || line.at("Letters:"))
            return true;
    return false;
}

/// The relation of a long equation may start its second line.
bool goesOnWithRelation(Scanner scanner) {
    scanner.skipLine();
    scanner.skipSpace('#');
    return scanner.takeArrow() || scanner.takeEquals();
}

/// Whether the line is indented under the one before, or the next line under it, as the parts of a long equation are.
bool isPartOfLongEquation(Scanner scanner) {
    const std::string_view before = scanner.before();
    const std::size_t start = before.rfind('\n') + 1;
    const std::size_t indent = Scanner(before.substr(start)).skipBlanks();
    if (const std::string_view earlier = before.substr(0, std::max<std::size_t>(start, 1) - 1);
        !earlier.empty() && indent > Scanner(earlier.substr(earlier.rfind('\n') + 1)).skipBlanks() &&
        std::string_view("=>+-*/(,").find(earlier.back()) != std::string_view::npos)
        return true;
    scanner.skipLine();
    const char last = scanner.before().back();
    return !isNameCharacter(char32_t(last)) && scanner.take("\n") && scanner.skipBlanks() > indent &&
           !scanner.atLineEnd();
}

/// Other words for a declaration count only in a line that could not be an equation.
std::string_view takeOtherKeyword(Scanner& scanner) {
    Scanner ahead = scanner;
    const std::string_view typed = ahead.takeWhile([](char32_t next) { return isLower(next) || isUpper(next); });
    const std::string word = lowered(typed);
    const std::string_view keyword = isAmong(word, " var vars variable variables ")        ? "vars"
                                     : isAmong(word, " symbols const constant constants ") ? "symbols"
                                     : typed == "Letters"                                  ? "letters"
                                     : word == "ac"                                        ? "ac"
                                                                                           : "";
    const bool colon = ahead.take(":");
    if (keyword.empty() || ahead.skipBlanks() == 0 || (keyword == "letters" && !colon))
        return {};
    if (keyword == "ac" && (ahead.atLineEnd() || goesOnWithRelation(ahead) || followsPresentation(scanner) ||
                            (!colon && isPartOfLongEquation(scanner))))
        return {};
    bool equation = !colon && keyword != "ac" && !isNameCharacter(ahead.peek());
    lookAhead(ahead, {}, [&](const Token& token) { return !(equation |= token.isRelation() || token.is(" => --> ")); });
    if (equation && !(colon && typed == "Symbols"))
        return {};
    scanner = ahead;
    return keyword;
}

class DeclarationReader {
public:
    DeclarationReader(std::string_view text, Draft& draft, Lexicon& lexicon)
        : scanner_(text), draft_(draft), lexicon_(lexicon) {}

    Declarations read() {
        for (Scanner comments = scanner_; comments.at("#") && (comments.skipLine(), comments.take("\n"));)
            result_.top = comments.offset();
        for (; scanner_.skipSpace('#'), !scanner_.done(); scanner_.skipLine()) {
            // A listing's header has only the variables that the user named.
            const bool header = scanner_.at("Variables:") || scanner_.at("Symbols:");
            if (const std::string_view keyword = takeKeyword(scanner_); isDeclaration(keyword))
                readLine(keyword, header);
        }
        // A pasted dot or cross stands for *, unless another line has made it a symbol of its own.
        for (const Spelling& sum : pastedSums_) {
            const DraftName* own = draft_.find(sum.name);
            declare("ac", draft_.intern(own != nullptr && own->declared ? sum.name : "*"), sum.range);
        }
        return result_;
    }

private:
    void readLine(std::string_view keyword, bool header) {
        result_.varsAreAll |= keyword == "vars" && !header;
        result_.reorientable |= keyword == "reorientable";
        if (header && Scanner(scanner_).takeWord("none"))
            return;
        std::uint32_t end = scanner_.offset();
        const auto separates = [&](char32_t next) {
            return isBlank(next) || next == ',' ||
                   (keyword == "vars" && std::u32string_view(U".;{}").find(next) != std::u32string_view::npos);
        };
        for (; scanner_.takeWhile(separates), !scanner_.atLineEnd() && !scanner_.at("#"); end = scanner_.offset()) {
            const std::uint32_t begin = scanner_.offset();
            if (keyword == "reorientable")
                fail(scanner_.here(), JOINERY_PHRASE("Read", "“%1” takes no value."), {std::string(keyword)});
            if (Scanner ahead = scanner_; keyword == "ac" && (ahead.takePlain(U'·') || ahead.takePlain(U'×'))) {
                scanner_ = ahead;
                pastedSums_.push_back({plainText(scanner_.slice(scanner_.since(begin))), scanner_.since(begin)});
                continue;
            }
            const NameId id = draft_.intern(takeName(keyword));
            declare(keyword, id, scanner_.since(begin));
            for (const std::string_view fixity : fixityKeywords)
                if (keyword == "symbols" && scanner_.take(" (" + std::string(fixity) + ')'))
                    declare(fixity, id, scanner_.since(begin));
        }
        if (keyword == "vars")
            result_.varsEnd = end;
    }

    std::string takeName(std::string_view keyword) {
        if (plainForm(scanner_.peek()) == '"')
            return scanner_.takeQuoted();
        if (scanner_.take(squareBrackets))
            return std::string(squareBrackets);
        const TextRange first = scanner_.here();
        std::string_view word = scanner_.takeWhile([](char32_t next) {
            return !isBlank(next) && std::u32string_view(U",\n#()\"").find(next) == std::u32string_view::npos;
        });
        if (word.empty())
            fail(first, JOINERY_PHRASE("Read", "A name is expected here."));
        // The punctuation of a sentence or a set.
        if (const std::string_view stem = word.substr(0, word.find_last_not_of(".;}") + 1);
            keyword == "vars" && isPlainName(stem))
            word = stem;
        if (keyword == "symbols" || keyword == "ac")
            word = withoutArity(word);
        scanner_.seek(first.begin + std::uint32_t(word.size()));
        std::string name = plainText(word);
        lexicon_.add(name);
        return name;
    }

    void declare(std::string_view keyword, NameId id, TextRange range) {
        DraftName& name = draft_[id];
        if (keyword == "vars" ? name.symbol : name.variable)
            fail(range, JOINERY_PHRASE("Read", "“%1” is declared both as a variable and as a symbol."), {name.text});
        name.declared = true;
        if (keyword == "vars")
            return draft_.declareVariable(id);
        name.symbol = true;
        lexicon_.questionIsOperator |= name.text == "?";
        lexicon_.minusIsOperator |= name.text == "-" || name.text == unaryMinus;
        if (keyword == "ac")
            draft_.declareTheory(id, "AC", range);
        if (keyword == "symbols" || keyword == "ac") {
            if (scanner_.take("/"))
                draft_.useAsSymbol(id, std::uint32_t(scanner_.takeNumber(largestTerm)), range);
            return;
        }
        name.fixity = Fixity(std::ranges::find(fixityKeywords, keyword) - fixityKeywords.begin());
        if (name.fixity != Fixity::Call)
            draft_.useAsSymbol(id, name.fixity == Fixity::Infix ? 2 : 1, range);
        lexicon_.primeIsOperator |= name.text == "'";
    }

    Scanner scanner_;
    Draft& draft_;
    Lexicon& lexicon_;
    Declarations result_;
    std::vector<Spelling> pastedSums_;
};

} // namespace

bool isDeclaration(std::string_view keyword) {
    return isAmong(keyword, " vars symbols ac reorientable call prefix infix postfix ");
}

bool isOption(std::string_view keyword) {
    return findOption(keyword) != nullptr;
}

bool isKeyword(std::string_view word) {
    return (isDeclaration(word) && word != "ac") || isOption(word) || isAmong(word, " goal exists group monoid ");
}

std::string_view takeKeyword(Scanner& scanner) {
    Scanner ahead = scanner;
    const std::string_view word = ahead.takeWhile([](char32_t next) { return isLower(next) || next == '-'; });
    if (!isKeyword(word))
        return takeOtherKeyword(scanner);
    const bool ends = ahead.take(":") || ahead.atLineEnd() || isBlank(ahead.peek()) || plainForm(ahead.peek()) == '<';
    ahead.skipBlanks();
    Scanner relation = ahead;
    if (!ends || ((relation.takeArrow() || relation.takeEquals()) && !relation.at(">")))
        return {};
    scanner = ahead;
    return word;
}

Declarations readDeclarations(std::string_view text, Draft& draft, Lexicon& lexicon) {
    return DeclarationReader(text, draft, lexicon).read();
}

void guessVariables(Draft& draft) {
    const auto candidates = [&](bool (*looksRight)(std::string_view)) {
        std::vector<std::string> found;
        for (const DraftName& name : draft.names())
            if (name.bare && !name.symbol && !name.variable && looksRight(name.text))
                found.push_back(name.text);
        return found;
    };
    std::vector<std::string> names = candidates(isUsualVariable);
    if (names.empty() && draft.variables().empty())
        names = candidates(isCapitalised);
    // A term that is read against a signature takes capitals for variables only if that signature does.
    else if (std::ranges::any_of(draft.signature().variables(), isCapitalised))
        std::ranges::copy(candidates(isCapitalised), std::back_inserter(names));
    std::ranges::sort(names, {}, [](const std::string& name) {
        return std::tuple(name.size(), name.substr(1), std::string_view("xyzuvw").find(name[0]), name[0]);
    });
    for (const std::string& name : names)
        draft.declareVariable(draft.intern(name));
}

} // namespace joinery::syntax
