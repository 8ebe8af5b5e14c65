#pragma once

// What a student has typed, taken apart into lists, pairs and terms. Each part is a range of the whole, so that a
// remark can point at it. Whatever cannot be read throws a `ReadError`.

#include "format/error.hpp"

#include <span>

namespace joinery {

class AnswerText {
public:
    /// Two parts, and the sign between them.
    struct Split {
        TextRange left;
        std::string_view sign;
        TextRange right;
    };

    AnswerText(std::string_view answer, Signature signature);

    /// The exercise's, with the student's own variables.
    const Signature& signature() const { return signature_; }
    /// Without comments and a final full stop.
    TextRange whole() const { return whole_; }
    std::string_view operator[](TextRange range) const {
        return std::string_view(text_).substr(range.begin, range.end - range.begin);
    }
    Place placeOf(TextRange range) const;

    /// Whether it says that there is no such thing, as in "none" or "not unifiable".
    bool saysNone() const;
    /// The members of a list or a set, which may be named, as in `σ = {…}`.
    std::vector<TextRange> items() const;
    /// At the first of the signs that is outside all brackets, and no part of a symbol of the exercise.
    std::optional<Split> split(TextRange range, std::span<const std::string_view> signs) const;
    /// The parts of `(s, t)` or `<s, t>`.
    std::optional<Split> tuple(TextRange range) const;

    /// It may have new variables, but no new symbols.
    Term term(TextRange range);

    [[noreturn]] void fail(TextRange range, Message why) const;
    /// For an error in reading only that range.
    [[noreturn]] void failWithin(TextRange range, ReadError error) const;

private:
    TextRange trimmed(TextRange range) const;
    bool hasSign(char sign) const;
    void blankMargins();
    std::size_t symbolSizeAt(std::uint32_t offset) const;
    std::uint32_t groupEnd(TextRange range) const;
    std::optional<TextRange> inside(TextRange range, std::string_view open, std::string_view close) const;
    std::vector<TextRange> itemsOf(TextRange range) const;
    TextRange rangeOfName(TextRange range, std::string_view name) const;

    std::string text_;
    Signature signature_;
    TextRange whole_;
};

} // namespace joinery
