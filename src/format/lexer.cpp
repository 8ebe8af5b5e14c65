#include "format/lexer.hpp"

#include "term/operators.hpp"

#include <algorithm>
#include <array>

namespace joinery::syntax {
namespace {

bool isOperatorCharacter(char32_t character) {
    if (character < 128)
        return std::u32string_view(U"+-*/\\^&|~!?<>@$%:.;'`").find(character) != std::u32string_view::npos;
    if (std::u32string_view(U"∅∞⊤⊥∂∇∆").find(character) != std::u32string_view::npos)
        return false;
    return std::u32string_view(U"¬±·×÷•†‡⁻").find(character) != std::u32string_view::npos ||
           (character >= 0x2190 && character <= 0x22FF) || (character >= 0x25A0 && character <= 0x2606) ||
           (character >= 0x27C0 && character <= 0x27FF) || (character >= 0x2900 && character <= 0x2AFF);
}

bool isPunctuation(char32_t character) {
    return isBlank(character) || std::u32string_view(U"(),\"\n").find(character) != std::u32string_view::npos;
}

bool takeLongSign(Scanner& scanner, std::string& sign) {
    for (const std::string_view each :
         {"--->", "-->", "==>", "<-->", "<->", "<=>", "|->", "~~>", "~>",  "::=", ":=", "=>", "<=",
          ">=",   "!=",  "/=",  "++",   "::",  "&&",  "||",  "/\\", "\\/", "**",  "<<", ">>", "<>"})
        if (scanner.take(each)) {
            sign = each;
            return true;
        }
    return false;
}

} // namespace

bool Token::is(std::string_view names) const {
    return !quoted && isAmong(text, names);
}

bool isUsualVariable(std::string_view name) {
    if (name.empty() || !isVariableLetter(name[0]))
        return false;
    Scanner scanner(name.substr(1));
    scanner.takeWhile([](char32_t next) { return isDigit(next) || next == '\'' || (next >= U'₀' && next <= U'₉'); });
    return scanner.done();
}

std::string_view takeUpToSuperscript(Scanner& scanner) {
    return scanner.takeWhile([](char32_t next) { return std::u32string_view(U"⁰¹²³⁴⁵⁶⁷⁸⁹").find(next) > 9; });
}

std::string_view withoutArity(std::string_view word) {
    const std::size_t slash = word.find_last_not_of("0123456789");
    return slash > 0 && slash < word.size() - 1 && word[slash] == '/' ? word.substr(0, slash) : word;
}

bool atOperand(const Scanner& scanner) {
    Scanner ahead = scanner;
    const char32_t first = plainForm(ahead.next());
    if (isNameCharacter(first) || std::u32string_view(U"([\"∀∃").find(first) != std::u32string_view::npos)
        return true;
    return std::u32string_view(U"-¬~?").find(first) != std::u32string_view::npos && !ahead.atLineEnd() &&
           !isBlank(ahead.peek()) && !ahead.at(">") && !ahead.at("->");
}

std::vector<std::uint32_t> bracketsAroundRelation(const Scanner& scanner, const Lexicon& lexicon) {
    std::vector<std::uint32_t> open;
    lookAhead(scanner, lexicon, [&](const Token& token) {
        if (token.kind == Token::Kind::Close && open.empty())
            return false;
        if (token.kind == Token::Kind::Open)
            open.push_back(token.range.begin);
        else if (token.kind == Token::Kind::Close)
            open.pop_back();
        return !token.isRelation() && !token.is(" != ≠ ");
    });
    return open;
}

bool isNameCharacter(char32_t character) {
    character = plainForm(character);
    return character < 128 ? isAlphanumeric(character)
                           : character > 0xA0 && !isBlank(character) && !isOperatorCharacter(character);
}

bool isPlainName(std::string_view name) {
    Scanner scanner(name);
    Lexicon lexicon;
    lexicon.questionIsOperator = true;
    try {
        const Token token = Lexer(scanner, lexicon).take();
        return scanner.done() && token.text == name && !token.quoted && !name.empty();
    } catch (const Fault&) {
        return false;
    }
}

void Lexicon::add(std::string_view name) {
    constexpr std::size_t longestUnquoted = 40;
    Scanner scanner(name);
    if (scanner.takeWhile([](char32_t character) { return !isPunctuation(character); }) != name)
        return;
    Scanner relation(name);
    if (name.size() > longestUnquoted || ((relation.takeArrow() || relation.takeEquals()) && relation.done()))
        return;
    if ((isPlainName(name) && !name.ends_with('\'')) || name == unaryMinus)
        return;
    names_.emplace(name);
    longest_ = std::max(longest_, name.size());
}

std::string_view Lexicon::match(std::string_view text) const {
    for (std::size_t length = std::min(longest_, text.size()); length > 0; --length)
        if (names_.contains(text.substr(0, length)))
            return text.substr(0, length);
    return {};
}

Token Lexer::take() {
    const std::uint32_t before = scanner_.offset();
    const std::size_t gap = scanner_.skipBlanks();
    if (lexicon_.style != Lexicon::Style::Board)
        scanner_.skipSpace();
    const std::uint32_t begin = scanner_.offset();
    const std::string_view known = lexicon_.match(scanner_.rest());
    if (!known.empty()) {
        Scanner after(scanner_.rest().substr(known.size()));
        const bool wordLike = isNameCharacter(Scanner(known.substr(known[0] == '?' ? 1 : 0)).peek());
        Scanner arrow = scanner_;
        const bool cutsArrow = arrow.takeArrow() && arrow.offset() > begin + known.size();
        const bool cutsName =
            wordLike && (isNameCharacter(after.peek()) || (after.at("'") && !lexicon_.primeIsOperator));
        if (!cutsArrow && !cutsName) {
            scanner_.take(known);
            return {wordLike ? Token::Kind::Name : Token::Kind::Operator, std::string(known), scanner_.since(begin),
                    false, gap};
        }
    }
    Token token;
    if (startsSignedName(begin > before)) {
        appendUtf8(token.text, scanner_.next());
        token = {Token::Kind::Name, token.text + takeName()};
    } else {
        token = scan();
    }
    token.range = scanner_.since(begin);
    token.gap = gap;
    if (token.kind == Token::Kind::Name || token.closes())
        operandEnd_ = token.range.end;
    return token;
}

/// `?x`, and the `-1` of an s-expression. In `a?b`, the sign is an operator.
bool Lexer::startsSignedName(bool apart) const {
    Scanner ahead = scanner_;
    if (lexicon_.style != Lexicon::Style::Board)
        return false;
    if (ahead.take("-"))
        return apart && lexicon_.hasSExpressions && !lexicon_.minusIsOperator && isDigit(ahead.peek());
    return !lexicon_.questionIsOperator && (apart || scanner_.offset() != operandEnd_) && ahead.take("?") &&
           isNameCharacter(ahead.peek());
}

Token Lexer::scan() {
    using enum Token::Kind;
    if (scanner_.atLineEnd() || scanner_.at("#"))
        return {End};
    const char32_t first = plainForm(scanner_.peek());
    if (lexicon_.style == Lexicon::Style::Tptp && isDigit(first))
        return {Name, takeNumber()};
    if (isNameCharacter(first))
        return {Name, takeName()};
    if (lexicon_.style == Lexicon::Style::Tptp && (first == '"' || first == '$')) {
        const std::uint32_t begin = scanner_.offset();
        scanner_.next();
        scanner_.takeWhile(isAlphanumeric);
        failUnsupported(scanner_.since(begin), scanner_.slice(scanner_.since(begin)));
    }
    if (first == (lexicon_.style == Lexicon::Style::Tptp ? '\'' : '"'))
        return {.kind = Name,
                .text = lexicon_.decode ? lexicon_.decode(scanner_.takeQuoted()) : scanner_.takeQuoted(),
                .quoted = true};
    if (scanner_.take("[]") || scanner_.take("[ ]"))
        return {Name, "[]"};
    constexpr std::array punctuation{Open, Close, OpenSquare, CloseSquare, CloseBrace, Comma};
    if (const std::size_t at = std::u32string_view(U"()[]},").find(first); at != std::u32string_view::npos) {
        scanner_.next();
        return {punctuation[at]};
    }
    if (Scanner ahead = scanner_; ahead.take("`"))
        if (const std::string_view name = ahead.takeWhile(isAlphanumeric); name.size() > 1 && ahead.take("` ")) {
            scanner_.seek(ahead.offset() - 1);
            return {Operator, std::string(name)};
        }
    if (scanner_.takeArrow())
        return {Arrow};
    if (!scanner_.at("=>") && !scanner_.at("==>") && scanner_.takeEquals())
        return {Equals};
    return {Operator, takeOperator()};
}

std::string Lexer::takeNumber() {
    const std::uint32_t begin = scanner_.offset();
    const std::string name = takeName();
    if (Scanner ahead = scanner_; (ahead.take(".") || ahead.take("/")) && !ahead.takeWhile(isDigit).empty())
        failUnsupported(ahead.since(begin), ahead.slice(ahead.since(begin)));
    return isNumeral(name) ? std::string(numberMark) + name : name;
}

std::string Lexer::takeName() {
    std::string name;
    while (isNameCharacter(scanner_.peek()))
        appendUtf8(name, plainForm(scanner_.next()));
    while (!lexicon_.primeIsOperator && lexicon_.style != Lexicon::Style::Tptp && scanner_.takePlain('\''))
        name += '\'';
    return name;
}

std::string Lexer::takeOperator() {
    for (const std::string_view inverse : {"⁻¹", "^-1", "^−1", "^{-1}"})
        if (Scanner after = scanner_; after.take(inverse) && !isDigit(after.peek())) {
            scanner_ = after;
            return std::string(inverseMark);
        }
    std::string name;
    const bool run =
        lexicon_.style != Lexicon::Style::Board && (scanner_.at("<<") || scanner_.at(">>") || scanner_.at("<>"));
    if (!run && takeLongSign(scanner_, name))
        return name;
    const TextRange range = scanner_.here();
    const char32_t character = plainForm(scanner_.next());
    if (!isOperatorCharacter(character))
        fail(range,
             JOINERY_PHRASE("Read", "“%1” cannot stand here. To use it in a name, put the name in double quotes."),
             {std::string(scanner_.slice(range))});
    appendUtf8(name, character);
    if (lexicon_.style != Lexicon::Style::Board) {
        const auto joins = [](char32_t next) {
            return std::u32string_view(U"+*/\\^&|<>@").find(next) != std::u32string_view::npos;
        };
        return joins(character) ? name + std::string(scanner_.takeWhile(joins)) : name;
    }
    if (name != "·" && name != "×")
        return name;
    stars_.insert(name);
    return "*";
}

} // namespace joinery::syntax
