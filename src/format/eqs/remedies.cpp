#include "format/eqs/doubts.hpp"
#include "format/term_parser.hpp"
#include "term/operators.hpp"

#include <algorithm>

namespace joinery::syntax {
namespace {

/// Nobody types more, and a remedy for such a text would be as large.
constexpr std::size_t longestRemedied = 1'000'000;

/// `xy`, `ex`, `2x`, `ab`; but not `xs` or `id`.
bool fallsApart(const Token& token, const Draft& draft) {
    const std::string& name = token.text;
    const DraftName* known = draft.find(name);
    const auto isFactor = [&](char letter) {
        const DraftName* alone = draft.find({&letter, 1});
        return isVariableLetter(letter) || (letter >= 'a' && letter <= 'e') ||
               (alone && alone->bare && !isDigit(letter));
    };
    return token.kind == Token::Kind::Name && !token.quoted && name.size() > 1 && name.size() <= 4 &&
           !(known && known->declared) &&
           std::ranges::all_of(std::string_view(name).substr(isDigit(name[0]) ? 1 : 0), isFactor);
}

/// Each line's tokens, from the start of its equation on.
template <class Visit>
void forEachEquationLine(const Draft& draft, const Clues& clues, const Lexicon& lexicon, Visit visit) {
    for (Scanner line(clues.text); line.skipSpace('#'), !line.done(); line.skipLine()) {
        if (const std::string_view keyword = takeKeyword(line); isDeclaration(keyword) || isOption(keyword))
            continue;
        if (const std::optional<Label> label = labelAt(line, draft, lexicon);
            label && label->certainty == Label::Certainty::Sure)
            line.seek(label->range.end);
        std::vector<Token> tokens;
        lookAhead(line, lexicon, [&](const Token& token) { return tokens.push_back(token), true; });
        visit(tokens);
    }
}

/// The presentation's line for a text whose equations have nothing but letters and powers.
std::optional<std::string> lineForWords(const Draft& draft, const Clues& clues, const Lexicon& lexicon) {
    std::set<char> letters;
    bool words = true;
    bool inverses = false;
    forEachEquationLine(draft, clues, lexicon, [&](std::span<const Token> tokens) {
        for (const Token& token : tokens) {
            words &= token.kind != Token::Kind::Operator || token.is(" ^ - ⁻¹ * . => --> ");
            inverses |= token.is(" - ⁻¹ ");
            if (token.kind == Token::Kind::Name && token.text != "e")
                std::ranges::copy_if(token.text, std::inserter(letters, letters.end()),
                                     [](char each) { return isLower(each) || isUpper(each); });
        }
    });
    std::string list;
    for (const char letter : letters)
        list += (list.empty() ? "" : ", ") + std::string(1, letter);
    constexpr std::size_t mostLetters = 6;
    if (!words || letters.empty() || letters.size() > mostLetters || std::ranges::any_of(letters, isVariableLetter))
        return std::nullopt;
    return (inverses ? "group <" : "monoid <") + list + '>';
}

} // namespace

Remedy spellingOutProducts(const Draft& draft, const Clues& clues, const Lexicon& lexicon) {
    Remedy remedy{{JOINERY_PHRASE("Read", "Write each “*”")}};
    forEachEquationLine(draft, clues, lexicon, [&](std::span<const Token> tokens) {
        const auto isFactor = [&](const Token& token) {
            const DraftName* name = draft.find(token.text);
            return token.kind == Token::Kind::Name && !token.is(" if and ") &&
                   !(name && name->declared && name->fixity);
        };
        for (std::size_t at = 0; at < tokens.size(); ++at) {
            const Token& token = tokens[at];
            const Token* before = at > 0 ? &tokens[at - 1] : nullptr;
            const bool call = before && token.kind == Token::Kind::Open && token.gap == 0 && isFactor(*before) &&
                              !isUsualVariable(before->text) && !isNumeral(before->text) && !fallsApart(*before, draft);
            if (before && !call && (isFactor(*before) || before->closes() || before->is(" ⁻¹ ' ")) &&
                (isFactor(token) || token.opens()))
                remedy.edits.push_back({{before->range.end, token.range.begin}, " * "});
            if (!fallsApart(token, draft))
                continue;
            std::string product;
            for (const char letter : token.text)
                product += (product.empty() ? "" : " * ") + std::string(1, letter);
            remedy.edits.push_back({token.range, product});
        }
    });
    return remedy;
}

Remedy removingLabels(std::span<const Label> labels, std::string_view text) {
    Remedy remedy{{JOINERY_PHRASE("Read", "Remove the labels")}};
    for (const Label& label : labels) {
        Scanner after(text.substr(label.range.end), label.range.end);
        after.skipBlanks();
        remedy.edits.push_back({after.since(label.range.begin), ""});
    }
    return remedy;
}

void addRemedies(Fault& fault, const Draft& draft, const Clues& clues, const Lexicon& lexicon) {
    if (clues.text.size() > longestRemedied || !fault.remedies.empty())
        return;
    const std::string word(clues.text.substr(fault.range.begin, fault.range.end - fault.range.begin));
    const bool missing = std::string_view(fault.message.phrase.text) == missingOperator.text;
    const bool inFile = clues.source == Clues::Source::File;
    if (missing && inFile && isAmong(word, " o and or xor mod div implies plus times meet join op v "))
        return fault.remedies.push_back({{JOINERY_PHRASE("Read", "“%1” is an infix operator"), {word}},
                                         {clues.declarations.adding("infix " + word)}});
    if (!missing && !fault.other)
        return;
    if (!clues.labels.empty())
        fault.remedies.push_back(removingLabels(clues.labels, clues.text));
    if (const std::optional<std::string> line = inFile ? lineForWords(draft, clues, lexicon) : std::nullopt)
        fault.remedies.push_back({{JOINERY_PHRASE("Doubt", "These are words")}, {clues.declarations.adding(*line)}});
    if (Remedy products = spellingOutProducts(draft, clues, lexicon);
        !products.edits.empty() && (missing || word.size() == 1))
        fault.remedies.push_back(std::move(products));
}

} // namespace joinery::syntax
