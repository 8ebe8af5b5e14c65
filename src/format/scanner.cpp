#include "format/scanner.hpp"

#include "format/read.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

namespace joinery::syntax {
namespace {

std::uint32_t codePoints(std::string_view text) {
    return std::uint32_t(std::ranges::count_if(text, [](char byte) { return (byte & 0xC0) != 0x80; }));
}

/// The fewest insertions, deletions, changes and swaps of neighbours that lead from one to the other.
std::size_t editDistance(std::string_view from, std::string_view to) {
    std::vector<std::vector<std::size_t>> table(from.size() + 1, std::vector<std::size_t>(to.size() + 1));
    std::iota(table[0].begin(), table[0].end(), 0);
    for (std::size_t i = 1; i <= from.size(); ++i) {
        table[i][0] = i;
        for (std::size_t j = 1; j <= to.size(); ++j) {
            table[i][j] = std::min(
                {table[i - 1][j] + 1, table[i][j - 1] + 1, table[i - 1][j - 1] + (from[i - 1] == to[j - 1] ? 0 : 1)});
            if (i > 1 && j > 1 && from[i - 1] == to[j - 2] && from[i - 2] == to[j - 1])
                table[i][j] = std::min(table[i][j], table[i - 2][j - 2] + 1);
        }
    }
    return table.back().back();
}

} // namespace

void failOffering(TextRange range, Message message, std::vector<Remedy> remedies) {
    throw Fault{.message = std::move(message), .range = range, .remedies = std::move(remedies)};
}

void fail(TextRange range, Phrase phrase, std::vector<std::string> arguments) {
    throw Fault{{phrase, std::move(arguments)}, range};
}

void failUnclosed(TextRange bracket) {
    fail(bracket, JOINERY_PHRASE("Read", "This bracket is never closed."));
}

void failUnsupported(TextRange range, std::string_view feature) {
    fail(range, JOINERY_PHRASE("Read", "Joinery does not support %1, and ignoring it would change the problem."),
         {std::string(feature)});
}

void checkNesting(std::size_t depth, TextRange range) {
    if (depth > deepestNesting)
        fail(range, JOINERY_PHRASE("Read", "This term is nested more than 100,000 levels deep, which is the limit."));
}

std::uint32_t Sources::add(std::string file, std::string_view text) {
    parts_.push_back({std::move(file), text, std::uint32_t(size() + 1)});
    return parts_.back().begin;
}

std::vector<Place> Sources::placesOf(std::span<const TextRange> ranges) const {
    std::vector<Place> places;
    const Part* part = nullptr;
    std::size_t counted = 0;
    Place place;
    for (const TextRange range : ranges) {
        const Part* holder = &*std::prev(std::ranges::upper_bound(parts_, range.begin, {}, &Part::begin));
        if (std::exchange(part, holder) != holder) {
            counted = 0;
            place = {1, 1, 0, part->file};
        }
        const std::string_view passed = part->text.substr(0, range.begin - part->begin).substr(counted);
        counted += passed.size();
        const std::size_t lineStart = passed.rfind('\n') + 1;
        place.line += std::uint32_t(std::ranges::count(passed, '\n'));
        place.column = (lineStart > 0 ? 1 : place.column) + codePoints(passed.substr(lineStart));
        place.length = codePoints(part->text.substr(counted, range.end - range.begin));
        places.push_back(place);
    }
    return places;
}

ReadError Sources::locate(Fault fault) const {
    ReadError error{std::move(fault.message), placesOf({&fault.range, 1})[0]};
    if (fault.other) {
        error.other = placesOf({&*fault.other, 1})[0];
        error.message.arguments.push_back(std::to_string(error.other->line));
    }
    if (error.place.file.empty())
        error.remedies = std::move(fault.remedies);
    return error;
}

void Sources::locate(Doubt& doubt) const {
    constexpr std::size_t mostPlaces = 200;
    std::ranges::sort(doubt.ranges, {}, &TextRange::begin);
    doubt.ranges.resize(std::min(doubt.ranges.size(), mostPlaces));
    doubt.places = placesOf(doubt.ranges);
}

bool isBlank(char32_t character) {
    if (character < 128)
        return character == ' ' || character == '\t' || character == '\r' || character == '\f' || character == '\v';
    return character == 0xA0 || character == 0xAD || (character >= 0x2000 && character <= 0x200F) ||
           character == 0x202F || character == 0x205F || character == 0x2060 || character == 0x2061 ||
           character == 0x3000 || character == 0xFEFF;
}

char32_t plainForm(char32_t character) {
    if (character < 128)
        return character;
    constexpr char32_t firstItalic = 0x1D434;
    if (const char32_t letter = character - firstItalic; letter < 52)
        return letter < 26 ? 'A' + letter : 'a' + letter - 26;
    if (character >= U'！' && character <= U'～')
        return character - U'！' + '!';
    constexpr std::u32string_view typeset = U"−‐‑–—′’‘“”∗⋅∙ℎ⟨〈⟩〉∣。";
    constexpr std::u32string_view plain = U"-----'''\"\"*··h<<>>|.";
    const std::size_t found = typeset.find(character);
    return found == std::u32string_view::npos ? character : plain[found];
}

void appendUtf8(std::string& text, char32_t character) {
    if (character == Scanner::invalid)
        character = 0xFFFD;
    const int more = character < 0x80 ? 0 : character < 0x800 ? 1 : character < 0x10000 ? 2 : 3;
    text += char((more == 0 ? 0 : 0xFF80U >> more) | character >> (6 * more));
    for (int shift = 6 * (more - 1); shift >= 0; shift -= 6)
        text += char(0x80 | (character >> shift & 0x3F));
}

std::string lowered(std::string_view text) {
    std::string result(text);
    for (char& byte : result)
        byte = isUpper(char32_t(byte)) ? char(byte - 'A' + 'a') : byte;
    return result;
}

std::string plainText(std::string_view text) {
    std::string result;
    for (Scanner letters(text); !letters.done();)
        appendUtf8(result, plainForm(letters.next()));
    return result;
}

bool isNumeral(std::string_view text) {
    return !text.empty() && std::ranges::all_of(text, isDigit);
}

std::optional<std::string> nearestWord(std::string_view word, std::span<const std::string> candidates) {
    constexpr std::size_t longestCompared = 40;
    std::optional<std::string> nearest;
    std::size_t bound = word.size() < 3 ? 1 : word.size() < 6 ? 2 : 3;
    for (const std::string& candidate : candidates) {
        if (std::max(word.size(), candidate.size()) > longestCompared || candidate == word)
            continue;
        if (const std::size_t distance = editDistance(lowered(word), lowered(candidate)); distance < bound) {
            bound = distance;
            nearest = candidate;
        }
    }
    return nearest;
}

Remedy replacing(TextRange range, std::string text) {
    return {{JOINERY_PHRASE("Read", "Write “%1”"), {text}}, {{range, text}}};
}

TextRange Scanner::here() const {
    Scanner ahead = *this;
    ahead.next();
    return ahead.since(offset());
}

char32_t Scanner::next() {
    if (done())
        return 0;
    const auto lead = std::uint8_t(text_[at_++]);
    if (lead < 0x80)
        return lead;
    const std::size_t more = lead >= 0xF0 ? 3 : lead >= 0xE0 ? 2 : 1;
    if (lead < 0xC2 || lead > 0xF4 || at_ + more > text_.size())
        return invalid;
    char32_t character = lead & (0x3FU >> more);
    for (const char byte : text_.substr(at_, more)) {
        if ((byte & 0xC0) != 0x80)
            return invalid;
        character = character << 6 | char32_t(byte & 0x3F);
    }
    const bool overlong = character < (more == 3 ? 0x10000U : more == 2 ? 0x800U : 0x80U);
    if (overlong || character >= invalid || (character >= 0xD800 && character <= 0xDFFF))
        return invalid;
    at_ += more;
    return character;
}

bool Scanner::take(std::string_view expected) {
    if (!at(expected))
        return false;
    at_ += expected.size();
    return true;
}

bool Scanner::takePlain(char32_t expected) {
    if (done() || plainForm(peek()) != expected)
        return false;
    next();
    return true;
}

bool Scanner::takeArrow() {
    if (take("→") || take("⟶"))
        return true;
    Scanner ahead = *this;
    if (!ahead.takePlain('-') || !ahead.takePlain('>'))
        return false;
    *this = ahead;
    return true;
}

bool Scanner::takeAnyArrow() {
    return takeArrow() ||
           std::ranges::any_of(std::initializer_list<std::string_view>{"-->", "==>", "=>", "⇒", "⟹", "↦"},
                               [&](std::string_view arrow) { return take(arrow); });
}

bool Scanner::takeWord(std::string_view word) {
    Scanner ahead = *this;
    if (!ahead.take(word) || isAlphanumeric(ahead.peek()))
        return false;
    *this = ahead;
    return true;
}

std::size_t Scanner::skipBlanks() {
    const std::string_view blanks = takeWhile(isBlank);
    return codePoints(blanks) + std::size_t(std::ranges::count(blanks, '\t'));
}

bool Scanner::takeEquals() {
    return take("==") || takePlain('=') || take("≈") || take("≃");
}

std::uint64_t Scanner::takeNumber(std::uint64_t most) {
    const std::uint32_t begin = offset();
    const std::string_view digits = takeWhile(isDigit);
    if (digits.empty())
        fail(here(), JOINERY_PHRASE("Read", "A whole number, zero or greater, is expected here."));
    std::uint64_t number = 0;
    for (const char digit : digits)
        if (number = number * 10 + std::uint64_t(digit - '0'); number > most)
            fail(since(begin), JOINERY_PHRASE("Read", "This number is greater than %1, which is the limit."),
                 {std::to_string(most)});
    return number;
}

std::optional<std::uint64_t> Scanner::takeSuperscript() {
    constexpr std::u32string_view digits = U"⁰¹²³⁴⁵⁶⁷⁸⁹";
    std::optional<std::uint64_t> number;
    while (digits.find(peek()) != std::u32string_view::npos)
        number = std::min<std::uint64_t>(number.value_or(0) * 10 + digits.find(next()), 1'000'000'000);
    return number;
}

std::string Scanner::takeQuoted() {
    const TextRange opening = here();
    const char32_t first = next();
    const char32_t quote = plainForm(first);
    const auto closes = [&](char32_t character) {
        return (first == quote ? character : plainForm(character)) == quote;
    };
    std::string name;
    while (!closes(peek())) {
        take("\\");
        if (atLineEnd())
            fail(opening, JOINERY_PHRASE("Read", "This quote is never closed."));
        appendUtf8(name, next());
    }
    next();
    if (name.empty())
        fail(since(opening.begin), JOINERY_PHRASE("Read", "A name cannot be empty."));
    return name;
}

void Scanner::skipSpace(char comment) {
    do {
        skipBlanks();
        if (!done() && comment != '\0' && text_[at_] == comment)
            skipLine();
    } while (take("\n"));
}

void Scanner::expect(std::string_view expected) {
    if (!take(expected))
        failExpecting(expected);
}

void Scanner::failExpecting(std::string_view expected) const {
    fail(here(), JOINERY_PHRASE("Read", "“%1” is expected here."), {std::string(expected)});
}

std::string withoutComments(std::string_view text, const CommentStyle& style, std::uint32_t base) {
    std::string result(text);
    for (Scanner scanner(text, base); !scanner.done();) {
        const TextRange first = scanner.here();
        if (!style.open.empty() && scanner.take(style.open)) {
            const std::size_t length = scanner.rest().find(style.close);
            if (length == std::string_view::npos)
                fail(first, JOINERY_PHRASE("Read", "This comment is never closed."));
            scanner.seek(scanner.offset() + std::uint32_t(length + style.close.size()));
        } else if (std::ranges::any_of(style.toLineEnd, [&](std::string_view sign) { return scanner.at(sign); })) {
            scanner.skipLine();
        } else {
            if (const char32_t quote = scanner.next();
                quote < 128 && style.quotes.find(char(quote)) != std::string::npos)
                while (!scanner.atLineEnd() && (scanner.take("\\") ? scanner.next() != 0 : scanner.next() != quote))
                    continue;
            continue;
        }
        std::replace_if(
            result.begin() + (first.begin - base), result.begin() + (scanner.offset() - base),
            [](char byte) { return byte != '\n'; }, ' ');
    }
    return result;
}

} // namespace joinery::syntax
