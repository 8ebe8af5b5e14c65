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

} // namespace

bool isNameCharacter(char32_t character) {
    character = plainForm(character);
    return character < 128 ? isAlphanumeric(character)
                           : character > 0xA0 && !isBlank(character) && !isOperatorCharacter(character);
}

bool isPlainName(std::string_view name) {
    Scanner scanner(name);
    const Lexicon lexicon;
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
    if (isPlainName(name) && !name.ends_with('\''))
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
    scanner_.skipBlanks();
    const std::uint32_t begin = scanner_.offset();
    const std::string_view known = lexicon_.match(scanner_.rest());
    if (!known.empty()) {
        Scanner after(scanner_.rest().substr(known.size()));
        const bool wordLike = isNameCharacter(Scanner(known).peek());
        Scanner arrow = scanner_;
        const bool cutsArrow = arrow.takeArrow() && arrow.offset() > begin + known.size();
        const bool cutsName =
            wordLike && (isNameCharacter(after.peek()) || (after.at("'") && !lexicon_.primeIsOperator));
        if (!cutsArrow && !cutsName) {
            scanner_.take(known);
            return {wordLike ? Token::Kind::Name : Token::Kind::Operator, std::string(known), scanner_.since(begin)};
        }
    }
    Token token = scan();
    token.range = scanner_.since(begin);
    return token;
}

Token Lexer::scan() {
    using enum Token::Kind;
    if (scanner_.atLineEnd() || scanner_.at("#"))
        return {End};
    const char32_t first = plainForm(scanner_.peek());
    if (isNameCharacter(first))
        return {Name, takeName()};
    if (first == '"')
        return {.kind = Name, .text = scanner_.takeQuoted(), .quoted = true};
    if (first == '(' || first == ')' || first == ',') {
        scanner_.next();
        return {first == '(' ? Open : first == ')' ? Close : Comma};
    }
    if (scanner_.take("[]"))
        return {Name, "[]"};
    if (scanner_.takeArrow())
        return {Arrow};
    if (!scanner_.at("=>") && scanner_.takeEquals())
        return {Equals};
    return {Operator, takeOperator()};
}

std::string Lexer::takeName() {
    std::string name;
    while (isNameCharacter(scanner_.peek()))
        appendUtf8(name, plainForm(scanner_.next()));
    while (!lexicon_.primeIsOperator && scanner_.takePlain('\''))
        name += '\'';
    return name;
}

std::string Lexer::takeOperator() {
    for (const std::string_view inverse : {"⁻¹", "^-1", "^−1", "^{-1}"})
        if (Scanner after = scanner_; after.take(inverse) && !isDigit(after.peek())) {
            scanner_ = after;
            return std::string(inverseMark);
        }
    for (const std::string_view name : {"<=>", "=>", "<=", ">=", "!=", "++", "::", "&&", "||", "/\\", "\\/", "**"})
        if (scanner_.take(name))
            return std::string(name);
    const TextRange range = scanner_.here();
    const char32_t character = plainForm(scanner_.next());
    if (!isOperatorCharacter(character))
        fail(range,
             JOINERY_PHRASE("Read", "“%1” cannot stand here. To use it in a name, put the name in double quotes."),
             {std::string(scanner_.slice(range))});
    std::string name;
    appendUtf8(name, character);
    if (name != "·" && name != "×")
        return name;
    stars_.insert(name);
    return "*";
}

} // namespace joinery::syntax
