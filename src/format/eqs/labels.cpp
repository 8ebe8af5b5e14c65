#include "format/eqs/labels.hpp"

#include "term/operators.hpp"

#include <algorithm>

namespace joinery::syntax {
namespace {

constexpr std::string_view goalWords =
    " goal goals conjecture conjectures prove proved show claim theorem lemma "
    "corollary proposition query question want target ziel behauptung satz zeige 目標 定理 ";

/// Names with single spaces between them. They may have hyphens, and numbers may have parts: `left-unit`, `2.1`.
std::vector<std::string> takeLabelWords(Scanner& scanner) {
    constexpr std::size_t mostWords = 6;
    std::vector<std::string> words;
    for (Scanner ahead = scanner; words.size() < mostWords && isNameCharacter(ahead.peek()); ahead.take(" ")) {
        const std::uint32_t begin = ahead.offset();
        for (Scanner part = ahead; !part.takeWhile(isNameCharacter).empty();) {
            part.takeWhile([](char32_t next) { return next == '\''; });
            ahead = part;
            const bool number = isDigit(char32_t(ahead.slice(ahead.since(begin)).back()));
            if (number ? !part.take(".") || !isDigit(part.peek()) : part.offset() < begin + 2 || !part.take("-"))
                break;
        }
        words.push_back(plainText(ahead.slice(ahead.since(begin))));
        scanner = ahead;
    }
    return words;
}

bool hasDigit(std::string_view word) {
    return std::ranges::any_of(word, isDigit);
}

/// `x` and `xy` are terms, whatever stands around them.
bool isMadeOfVariables(const std::string& word, const Draft& draft) {
    const DraftName* name = draft.find(word);
    return (name && name->variable) || isUsualVariable(word) || std::ranges::all_of(word, isVariableLetter);
}

/// What the left side after a label says about that label.
struct LeftSide {
    bool lone = false;      ///< it is one name
    bool repeats = false;   ///< it has the label's word as a constant, or its mark in the same manner
    bool arguments = false; ///< it starts with a bracket that has commas
    bool operation = false; ///< it has an operator outside all brackets
};

LeftSide leftSideAt(const Scanner& scanner, const Lexicon& lexicon, const Label& label) {
    LeftSide side;
    std::size_t count = 0;
    int depth = 0;
    bool inFirst = true;
    bool afterOperand = false;
    bool right = false;
    lookAhead(scanner, lexicon, [&](const Token& token) {
        if (!right && (token.isRelation() || token.is(" => --> ==> "))) {
            side.lone = count == 1;
            right = true;
        }
        Scanner after = scanner;
        after.seek(token.range.end);
        const bool sameMark = label.words.empty() ? !afterOperand : !right && token.gap == 0 && after.at(" ");
        side.repeats |= token.text == label.mark && sameMark;
        side.repeats |= token.text == label.words && !label.words.empty() && !isNumeral(label.words) && !after.at("(");
        side.arguments |= inFirst && depth == 1 && token.kind == Token::Kind::Comma;
        side.operation |= !right && depth == 0 && afterOperand && token.kind == Token::Kind::Operator;
        depth += token.opens() - token.closes();
        inFirst &= depth > 0;
        afterOperand = token.kind == Token::Kind::Name || token.closes();
        ++count;
        return !(depth == 0 && token.kind == Token::Kind::Comma) && count < 1000;
    });
    return side;
}

std::string sentenceOf(const std::vector<std::string>& words) {
    std::string text;
    for (const std::string& word : words)
        text += (text.empty() ? "" : " ") + word;
    return text;
}

std::optional<Label> bulletAt(Scanner scanner, const Draft& draft, const Lexicon& lexicon) {
    const std::uint32_t begin = scanner.offset();
    if (!scanner.take("--"))
        scanner.next();
    Label label{scanner.since(begin), "", plainText(scanner.slice(scanner.since(begin)))};
    const DraftName* name = draft.find(label.mark);
    if (!isAmong(label.mark, " • ◦ ▪ ‣ ● ○ ・ · * + > - -- ") || scanner.skipBlanks() == 0 ||
        (name && name->declared && name->arity != 2U) || !atOperand(scanner))
        return std::nullopt;
    const LeftSide side = leftSideAt(scanner, lexicon, label);
    if (side.arguments)
        return std::nullopt;
    if (label.mark[0] == '-' || (label.mark.size() == 1 && (side.lone || side.repeats)))
        label.certainty = Label::Certainty::Possible;
    return label;
}

std::optional<Label> bracketedLabelAt(Scanner scanner, const Draft& draft, const Lexicon& lexicon) {
    const std::uint32_t begin = scanner.offset();
    const char32_t opening = scanner.next();
    const std::vector<std::string> words = takeLabelWords(scanner);
    if (words.empty() || !scanner.take(opening == '(' ? ")" : "]"))
        return std::nullopt;
    Scanner punctuated = scanner;
    const bool colon = (punctuated.take(":") || punctuated.take(".")) && isBlank(punctuated.peek());
    if (colon)
        scanner = punctuated;
    const Label label{scanner.since(begin), sentenceOf(words), "("};
    const std::size_t gap = scanner.skipBlanks();
    const bool number = isDigit(char32_t(label.words[0]));
    if (!scanner.atLineEnd() && (!atOperand(scanner) || (gap == 0 && (!number || scanner.at("-")))))
        return std::nullopt;
    if (words.size() > 1 ? !colon && gap < 2 && !hasDigit(words.back())
                         : words[0] != "v" && isMadeOfVariables(words[0], draft))
        return std::nullopt;
    // As in `(ab) c = a (bc)`.
    if (label.words.size() == 2 && !hasDigit(label.words) && label.words != "ii" &&
        leftSideAt(scanner, lexicon, label).lone)
        return std::nullopt;
    return label;
}

/// `axiom f(x) = x`, `Prove that x * e = x`, and a number in a column of its own.
std::optional<Label> unmarkedLabelAt(Scanner scanner, const Draft& draft, const Lexicon& lexicon) {
    const std::uint32_t begin = scanner.offset();
    const std::string_view typed = scanner.takeWhile(isNameCharacter);
    const std::string word = lowered(typed);
    const bool that = scanner.take(" that");
    const Label label{scanner.since(begin), std::string(typed), " "};
    const std::size_t gap = scanner.skipBlanks();
    const DraftName* name = draft.find(typed);
    if (gap == 0 || !atOperand(scanner) || (name && name->declared && !isNumeral(word)))
        return std::nullopt;
    if (isNumeral(word))
        return gap > 1 && !scanner.at("-") ? std::optional(label) : std::nullopt;
    const bool telling = isAmong(word, " axiom rule equation assume goal prove conjecture theorem lemma claim ") ||
                         (that && word == "show");
    const LeftSide side = telling ? leftSideAt(scanner, lexicon, label) : LeftSide{};
    const bool call = scanner.at("(") && (side.arguments || !side.operation);
    return telling && !side.lone && !call ? std::optional(label) : std::nullopt;
}

/// `⊢ s = t` and `?- s = t`.
std::optional<Label> goalSignAt(Scanner scanner, const Draft& draft) {
    const std::uint32_t begin = scanner.offset();
    for (const std::string_view sign : {"⊢", "|- ", "?- "})
        if (!draft.find(sign) && scanner.take(sign))
            return Label{scanner.since(begin), "goal", " "};
    return std::nullopt;
}

/// The bracket of `Axiom 1 (associativity):`.
void takeLabelRemark(Scanner& scanner, const Draft& draft) {
    Scanner ahead = scanner;
    const std::vector<std::string> words = ahead.take(" (") ? takeLabelWords(ahead) : std::vector<std::string>();
    if (!words.empty() && !isMadeOfVariables(words.back(), draft) && ahead.take(")") && ahead.at(": "))
        scanner = ahead;
}

/// `1 - f(x) = x` and `Unit - x * e = x` are equations too.
std::optional<Label> dashedLabel(Label label, Scanner after, const Draft& draft, const Lexicon& lexicon) {
    const bool title = label.words.size() > 3 && isUpper(char32_t(label.words[0]));
    const bool number = isNumeral(label.words) && label.words != "0";
    const DraftName* sign = draft.find(label.mark);
    if (after.skipBlanks() == 0 || !(title || number) || (sign && sign->declared) ||
        leftSideAt(after, lexicon, label).lone)
        return std::nullopt;
    label.certainty = Label::Certainty::Possible;
    return label;
}

} // namespace

bool Label::announcesGoal() const {
    for (Scanner scanner(words); !scanner.done(); scanner.next())
        if (isAmong(lowered(scanner.takeWhile(
                        [](char32_t next) { return isNameCharacter(next) && next != '_' && !isDigit(next); })),
                    goalWords))
            return true;
    return false;
}

std::optional<Label> labelAt(Scanner scanner, const Draft& draft, const Lexicon& lexicon) {
    using enum Label::Certainty;
    if (scanner.at("(") || scanner.at("["))
        return bracketedLabelAt(scanner, draft, lexicon);
    if (std::optional<Label> bullet = bulletAt(scanner, draft, lexicon))
        return bullet;
    if (std::optional<Label> sign = goalSignAt(scanner, draft))
        return sign;
    const Scanner start = scanner;
    const std::vector<std::string> words = takeLabelWords(scanner);
    if (words.empty())
        return std::nullopt;
    takeLabelRemark(scanner, draft);
    const bool apart = scanner.skipBlanks() > 0;
    const char32_t mark = plainForm(scanner.next());
    if (mark == '-' || mark == '/')
        if (std::optional<Label> dashed =
                dashedLabel({scanner.since(start.offset()), sentenceOf(words), std::string(1, char(mark))}, scanner,
                            draft, lexicon))
            return dashed;
    const bool numbering = hasDigit(words.back()) || isAmong(words[0], " a b c d ii iii iv ") ||
                           (words.size() == 1 && !apart && isBlank(scanner.peek()));
    const bool marked = mark == ':'   ? !scanner.at(":") && !scanner.at("=")
                        : mark == '.' ? numbering
                                      : mark == ')' && !apart;
    const bool five = words[0] == "v" && mark == '.';
    const auto isTerm = [&](const std::string& word) { return !five && isMadeOfVariables(word, draft); };
    if (!marked || (mark != ')' && std::ranges::any_of(words, isTerm)))
        return unmarkedLabelAt(start, draft, lexicon);
    Label label{scanner.since(start.offset()), sentenceOf(words), std::string(1, char(mark))};
    const bool spaceAfter = scanner.skipBlanks() > 0;
    if (mark == ')' || (!apart && (scanner.atLineEnd() || scanner.at("#"))))
        return label;
    const LeftSide side = leftSideAt(scanner, lexicon, label);
    if (!apart && spaceAfter)
        label.certainty =
            five || side.repeats || (side.lone && isUsualVariable(scanner.rest().substr(0, 1))) ? Likely : Sure;
    else if (!side.lone && words.size() == 1)
        label.certainty = Possible;
    else if (side.lone ||
             !(hasDigit(words.back()) || label.announcesGoal() || isAmong(lowered(words[0]), " axiom rule ")))
        return std::nullopt;
    return label;
}

std::optional<Label> trailingLabelAt(Scanner scanner, const Draft& draft) {
    const std::uint32_t begin = scanner.offset();
    const char32_t opening = scanner.next();
    const std::vector<std::string> words =
        opening == '(' || opening == '[' ? takeLabelWords(scanner) : std::vector<std::string>();
    if (words.empty() || !scanner.take(opening == '(' ? ")" : "]"))
        return std::nullopt;
    const Label label{scanner.since(begin), sentenceOf(words), "("};
    scanner.skipBlanks();
    const auto isTerm = [&](const std::string& word) { return word != "v" && isMadeOfVariables(word, draft); };
    const bool ends =
        scanner.atLineEnd() || std::u32string_view(U"#,;.}").find(scanner.peek()) != std::u32string_view::npos;
    return ends && std::ranges::none_of(words, isTerm) ? std::optional(label) : std::nullopt;
}

bool hasTrailingLabels(std::string_view text, const Draft& draft) {
    for (std::size_t at = text.find(" (", 1); at != std::string_view::npos; at = text.find(" (", at + 1)) {
        const std::optional<Label> label = trailingLabelAt(Scanner(text.substr(at + 1)), draft);
        const std::size_t last = text.find_last_not_of(" \t", at);
        if (!label || label->words.find(' ') != std::string::npos || last == std::string_view::npos || last == 0)
            continue;
        const bool variable = isUsualVariable(text.substr(last, 1)) && !isAlphanumeric(char32_t(text[last - 1]));
        if (variable || (text[last] == ')' && (label->words.size() > 1 || isNumeral(label->words))))
            return true;
    }
    return false;
}

std::optional<TextRange> takeSetOpening(Scanner& scanner) {
    Scanner ahead = scanner;
    if (!takeLabelWords(ahead).empty() &&
        (ahead.skipBlanks(), !ahead.take(":=") && !ahead.takeEquals() && !ahead.take(":")))
        return std::nullopt;
    ahead.skipSpace('#');
    const TextRange brace = ahead.here();
    if (!ahead.takePlain('{'))
        return std::nullopt;
    scanner = ahead;
    return brace;
}

} // namespace joinery::syntax
