#pragma once

// What every reader shares: a cursor in UTF-8 text, and the exception that carries an error to the entry point.

#include "format/error.hpp"
#include "term/print.hpp"

#include <string_view>

namespace joinery::syntax {

/// A name, and where it is written.
struct Spelling {
    std::string name;
    TextRange range;
};

struct Fault {
    Message message;
    TextRange range;
    std::optional<TextRange> other; ///< its line becomes the message's last argument
    std::vector<Remedy> remedies;
};

[[noreturn]] void fail(TextRange range, Phrase phrase, std::vector<std::string> arguments = {});
[[noreturn]] void failOffering(TextRange range, Message message, std::vector<Remedy> remedies);
[[noreturn]] void failUnclosed(TextRange bracket);
/// For a feature of a format that would change the problem's meaning.
[[noreturn]] void failUnsupported(TextRange range, std::string_view feature);
/// Refuses a term that is nested this deep, if that is past the limit.
void checkNesting(std::size_t depth, TextRange range);

/// The texts that an error can be in, laid end to end, so that one offset names a place in any of them.
class Sources {
public:
    explicit Sources(std::string_view main) : parts_{{"", main, 0}} {}

    /// Returns the offset at which the text begins. The text must outlive this.
    std::uint32_t add(std::string file, std::string_view text);
    std::size_t size() const { return parts_.back().begin + parts_.back().text.size(); }
    std::size_t count() const { return parts_.size(); }
    ReadError locate(Fault fault) const;
    /// Fills in its places.
    void locate(Doubt& doubt) const;
    /// The ranges must be sorted.
    std::vector<Place> placesOf(std::span<const TextRange> ranges) const;

private:
    struct Part {
        std::string file;
        std::string_view text;
        std::uint32_t begin;
    };

    std::vector<Part> parts_;
};

/// Runs a reader of one text, and turns its fault into an error.
template <class Reader>
auto guarded(std::string_view text, Reader reader) -> Read<decltype(reader())> {
    try {
        return reader();
    } catch (Fault& fault) {
        return Sources(text).locate(std::move(fault));
    }
}

/// Any space but a line end. That includes the no-break and zero-width ones of pasted text.
bool isBlank(char32_t character);
constexpr bool isDigit(char32_t character) {
    return character >= '0' && character <= '9';
}
constexpr bool isLower(char32_t character) {
    return character >= 'a' && character <= 'z';
}
constexpr bool isUpper(char32_t character) {
    return character >= 'A' && character <= 'Z';
}
constexpr bool isAlphanumeric(char32_t character) {
    return isDigit(character) || isLower(character) || isUpper(character) || character == '_';
}
/// The plain form of a typeset dash, prime, quote, star or italic letter; otherwise the character itself.
char32_t plainForm(char32_t character);
void appendUtf8(std::string& text, char32_t character);
std::string lowered(std::string_view text);
/// The text with each character in its plain form.
std::string plainText(std::string_view text);
bool isNumeral(std::string_view text);
/// The candidate that the word is most likely a slip of the pen for, if there is one.
std::optional<std::string> nearestWord(std::string_view word, std::span<const std::string> candidates);
/// Writes the text instead of the range, and is labelled so.
Remedy replacing(TextRange range, std::string text);

class Scanner {
public:
    /// Stands for a byte that is not UTF-8.
    static constexpr char32_t invalid = 0x110000;

    /// Offsets count from `base`.
    explicit Scanner(std::string_view text, std::uint32_t base = 0) : text_(text), base_(base) {}

    bool done() const { return at_ == text_.size(); }
    bool atLineEnd() const { return done() || text_[at_] == '\n'; }
    std::uint32_t offset() const { return base_ + std::uint32_t(at_); }
    void seek(std::uint32_t offset) { at_ = offset - base_; }
    std::string_view before() const { return text_.substr(0, text_.size() - rest().size()); }
    std::string_view rest() const { return text_.substr(at_); }
    std::string_view slice(TextRange range) const { return text_.substr(range.begin - base_, range.end - range.begin); }
    TextRange since(std::uint32_t begin) const { return {begin, offset()}; }
    /// The next character's place.
    TextRange here() const;

    /// 0 at the end.
    char32_t peek() const { return Scanner(*this).next(); }
    char32_t next();
    bool at(std::string_view expected) const { return rest().starts_with(expected); }
    bool take(std::string_view expected);
    /// Takes a character whose plain form is this one.
    bool takePlain(char32_t expected);
    /// `->` in any of its forms.
    bool takeArrow();
    /// Also the longer arrows that people type, such as `-->` and `=>`.
    bool takeAnyArrow();
    /// `=` in any of its forms.
    bool takeEquals();
    template <class Predicate>
    std::string_view takeWhile(Predicate holds) {
        const std::size_t begin = at_;
        for (Scanner ahead = *this; !done() && holds(ahead.next());)
            at_ = ahead.at_;
        return text_.substr(begin, at_ - begin);
    }
    /// Takes the word, unless it is only the start of a longer one.
    bool takeWord(std::string_view word);
    /// A decimal number, which must not be greater than `most`.
    std::uint64_t takeNumber(std::uint64_t most);
    /// Superscript digits as a number, which stops growing at a billion.
    std::optional<std::uint64_t> takeSuperscript();
    /// A name between two of the quote that comes next, in which a backslash escapes.
    std::string takeQuoted();

    /// Returns how wide they are, where a tab counts as two.
    std::size_t skipBlanks();
    /// Blanks and line ends, and lines' ends from the `comment` character on.
    void skipSpace(char comment = '\0');
    /// Up to the line end.
    void skipLine() { at_ = std::min(text_.find('\n', at_), text_.size()); }

    void expect(std::string_view expected);
    [[noreturn]] void failExpecting(std::string_view expected) const;

private:
    std::string_view text_;
    std::size_t at_ = 0;
    std::uint32_t base_;
};

struct CommentStyle {
    std::vector<std::string_view> toLineEnd;
    std::string_view open;
    std::string_view close;
    std::string_view quotes; ///< the characters between which nothing is a comment
};

/// The text with blanks for the bytes of its comments, so that offsets stay. A fault's offsets count from `base`.
std::string withoutComments(std::string_view text, const CommentStyle& style, std::uint32_t base = 0);

} // namespace joinery::syntax
