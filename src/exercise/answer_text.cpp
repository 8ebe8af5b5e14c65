#include "exercise/answer_text.hpp"

#include "format/entries.hpp"
#include "format/file.hpp"
#include "format/lexer.hpp"
#include "format/read.hpp"

#include <algorithm>
#include <array>

namespace joinery {
namespace {

constexpr std::size_t longestAnswer = 1 << 20;
constexpr std::string_view itemSeparators = ",;\n";

/// Whether the name is a variable's with a mark on it, as `n'`, `n2` and `x_1` are.
bool isMarkedVariable(const Signature& signature, std::string_view name) {
    syntax::Scanner scanner(name);
    const auto isMark = [](char32_t next) {
        return syntax::isDigit(next) || next == '\'' || next == '_' || (next >= U'₀' && next <= U'₉');
    };
    const std::string_view stem = scanner.takeWhile([&](char32_t next) { return !isMark(next); });
    scanner.takeWhile(isMark);
    return scanner.done() && !stem.empty() && !signature.find(stem) &&
           (syntax::isUsualVariable(stem) || std::ranges::any_of(signature.variables(), [&](const std::string& known) {
                return known == stem || (known.starts_with(stem) && syntax::isNumeral(known.substr(stem.size())));
            }));
}

} // namespace

AnswerText::AnswerText(std::string_view answer, Signature signature) : signature_(std::move(signature)) {
    Read<std::string> decoded = answer.size() > longestAnswer ? tooLarge(longestAnswer) : readText(answer);
    if (auto* error = std::get_if<ReadError>(&decoded))
        throw std::move(*error);
    text_ = std::get<std::string>(std::move(decoded));
    blankMargins();
    whole_ = trimmed({0, std::uint32_t(text_.size())});
    if ((*this)[whole_].ends_with('.') && !hasSign('.'))
        whole_ = trimmed({whole_.begin, whole_.end - 1});
    if (whole_.begin == whole_.end)
        throw ReadError{{JOINERY_PHRASE("Exercise", "There is no answer yet.")}};
}

bool AnswerText::hasSign(char sign) const {
    return std::ranges::any_of(signature_.symbols(),
                               [&](SymbolId id) { return signature_[id].name.find(sign) != std::string::npos; });
}

/// Comments, and the numbers in `1. s = t` and `2) u = v`, become blanks, so that all else keeps its place.
void AnswerText::blankMargins() {
    const bool comments = !hasSign('#');
    const bool stops = !hasSign('.');
    std::ptrdiff_t depth = 0;
    for (std::size_t begin = 0, end = 0; begin < text_.size(); begin = end + 1) {
        end = std::min(text_.find('\n', begin), text_.size());
        const std::string_view line = std::string_view(text_).substr(begin, end - begin);
        if (const std::size_t comment = line.find('#'); comments && comment != std::string_view::npos)
            std::fill_n(&text_[begin + comment], line.size() - comment, ' ');
        const std::size_t digits = line.find_first_not_of(' ');
        const std::size_t mark = line.find_first_not_of("0123456789", digits);
        if (depth == 0 && mark != std::string_view::npos && mark > digits &&
            (line.substr(mark, 2) == ") " || (stops && line.substr(mark, 2) == ". ")) &&
            !withoutOuterSpace(line.substr(mark + 1)).empty())
            std::fill_n(&text_[begin], mark + 1, ' ');
        depth += std::ranges::count(line, '(') - std::ranges::count(line, ')');
    }
}

TextRange AnswerText::trimmed(TextRange range) const {
    const std::string_view kept = withoutOuterSpace((*this)[range]);
    const auto begin = std::uint32_t(kept.data() - text_.data());
    return {begin, begin + std::uint32_t(kept.size())};
}

Place AnswerText::placeOf(TextRange range) const {
    return syntax::Sources(text_).locate(syntax::Fault{{}, range}).place;
}

void AnswerText::fail(TextRange range, Message why) const {
    throw ReadError{std::move(why), placeOf(range)};
}

void AnswerText::failWithin(TextRange range, ReadError error) const {
    Place place = placeOf(range);
    if (const Place& inner = error.place; inner.line > 0)
        place = {place.line + inner.line - 1, inner.line == 1 ? place.column + inner.column - 1 : inner.column,
                 inner.length};
    throw ReadError{std::move(error.message), std::move(place)};
}

bool AnswerText::saysNone() const {
    constexpr std::array words{
        "none",     "no",         "not unifiable",      "no unifier", "no mgu",        "no precedence",
        "no pairs", "impossible", "no critical pairs",  "fail",       "failure",       "⊥",
        "keine",    "keiner",     "nicht unifizierbar", "なし",       "単一化できない"};
    const std::string said = syntax::lowered((*this)[whole_]);
    return std::ranges::find(words, said) != words.end();
}

/// The longest name of a symbol that starts there.
std::size_t AnswerText::symbolSizeAt(std::uint32_t offset) const {
    std::size_t longest = 0;
    for (std::uint32_t id = 0; id < signature_.size(); ++id)
        if (const std::string& name = signature_[SymbolId(id)].name; text_.compare(offset, name.size(), name) == 0)
            longest = std::max(longest, name.size());
    return longest;
}

/// The end of the brackets or quotes that the range starts with, or else of its first byte.
std::uint32_t AnswerText::groupEnd(TextRange range) const {
    std::size_t depth = 0;
    bool quoted = false;
    for (std::uint32_t at = range.begin; at < range.end; ++at) {
        const char byte = text_[at];
        if (byte == '"')
            quoted = !quoted;
        else if (quoted)
            at += byte == '\\' ? 1 : 0;
        else if (byte == '(' || byte == '[' || byte == '{')
            ++depth;
        else if (depth > 0 && (byte == ')' || byte == ']' || byte == '}'))
            --depth;
        if (depth == 0 && !quoted)
            return at + 1;
    }
    return range.end;
}

std::optional<TextRange> AnswerText::inside(TextRange range, std::string_view open, std::string_view close) const {
    const std::string_view text = (*this)[range];
    if (!text.starts_with(open) || !text.ends_with(close) ||
        (open.find_first_of("([{") == 0 && groupEnd(range) != range.end))
        return std::nullopt;
    return trimmed({range.begin + std::uint32_t(open.size()), range.end - std::uint32_t(close.size())});
}

/// Angle brackets may be operators too. They are brackets only as the first and the last sign of an item.
std::vector<TextRange> AnswerText::itemsOf(TextRange range) const {
    std::vector<TextRange> found;
    for (std::uint32_t at = range.begin, begin = at; at <= range.end;) {
        if (at < range.end && itemSeparators.find(text_[at]) == std::string_view::npos) {
            at = groupEnd({at, range.end});
            continue;
        }
        const TextRange item = trimmed({begin, at});
        const std::string_view text = (*this)[item];
        const bool isOpen = (text.starts_with('<') && symbolSizeAt(item.begin) < 2 && !text.ends_with('>')) ||
                            (text.starts_with("⟨") && !text.ends_with("⟩"));
        if (!isOpen || at == range.end || text_[at] == '\n') {
            if (!text.empty())
                found.push_back(item);
            begin = at + 1;
        }
        ++at;
    }
    return found;
}

std::vector<TextRange> AnswerText::items() const {
    constexpr std::array<std::string_view, 3> namings{":=", "=", ":"};
    TextRange list = whole_;
    if (const std::optional<Split> named = split(list, namings);
        named && (*this)[named->left].find_first_of(itemSeparators) == std::string_view::npos &&
        inside(named->right, "{", "}"))
        list = named->right;
    if ((*this)[list] == "∅")
        return {};
    // A square bracket may also hold one pair, or a list that is a term. Then it has no relation in it.
    constexpr std::array<std::string_view, 6> relations{"=", "->", "↦", "→", "≈", "/"};
    if (const std::optional<TextRange> square = inside(list, "[", "]");
        square && (square->begin == square->end || split(*square, relations)))
        return itemsOf(*square);
    return itemsOf(inside(list, "{", "}").value_or(list));
}

std::optional<AnswerText::Split> AnswerText::split(TextRange range, std::span<const std::string_view> signs) const {
    for (std::uint32_t at = range.begin; at < range.end;) {
        std::string_view found;
        for (const std::string_view sign : signs)
            if (sign.size() > found.size() && (*this)[{at, range.end}].starts_with(sign))
                found = sign;
        const auto symbol = std::uint32_t(symbolSizeAt(at));
        if (found.size() > symbol)
            return Split{trimmed({range.begin, at}), found, trimmed({at + std::uint32_t(found.size()), range.end})};
        at = std::max(at + symbol, groupEnd({at, range.end}));
    }
    return std::nullopt;
}

std::optional<AnswerText::Split> AnswerText::tuple(TextRange range) const {
    for (const auto& [open, close] : {std::pair{"(", ")"}, {"<", ">"}, {"⟨", "⟩"}})
        if (const std::optional<TextRange> content = inside(range, open, close))
            if (const std::vector<TextRange> parts = itemsOf(*content); parts.size() == 2)
                return Split{parts[0], ",", parts[1]};
    return std::nullopt;
}

/// All of the range if the name is spelled in another way there.
TextRange AnswerText::rangeOfName(TextRange range, std::string_view name) const {
    const std::string_view text = (*this)[range];
    const auto joins = [&](std::size_t at, char edge) {
        return at < text.size() && syntax::isAlphanumeric(char32_t(text[at])) && syntax::isAlphanumeric(char32_t(edge));
    };
    for (std::size_t at = text.find(name); at != std::string_view::npos; at = text.find(name, at + 1))
        if (!joins(at - 1, name.front()) && !joins(at + name.size(), name.back()))
            return {range.begin + std::uint32_t(at), range.begin + std::uint32_t(at + name.size())};
    return range;
}

Term AnswerText::term(TextRange range) {
    while (true) {
        Signature wider = signature_;
        Read<Term> read = readTerm(wider, (*this)[range]);
        if (auto* error = std::get_if<ReadError>(&read))
            failWithin(range, std::move(*error));
        if (wider.size() == signature_.size()) {
            signature_ = std::move(wider);
            return std::get<Term>(std::move(read));
        }
        for (std::uint32_t id = signature_.size(); id < wider.size(); ++id) {
            const Symbol& added = wider[SymbolId(id)];
            if (added.arity > 0 || signature_.findVariable(added.name) || !isMarkedVariable(signature_, added.name))
                fail(rangeOfName(range, added.name),
                     {JOINERY_PHRASE("Read", "The problem has no symbol “%1”."), {added.name}});
            signature_.addVariable(added.name);
        }
    }
}

} // namespace joinery
