#pragma once

#include "term/message.hpp"
#include "term/print.hpp"

#include <cstdint>
#include <optional>
#include <variant>

namespace joinery {

/// A stretch of a text. Lines and columns count from 1; columns and lengths are in code points.
struct Place {
    std::uint32_t line = 0; ///< 0 for the text as a whole
    std::uint32_t column = 0;
    std::uint32_t length = 0;
    std::string file; ///< empty unless it is in an included file

    bool operator==(const Place&) const = default;
};

/// Puts a text in the place of a stretch of bytes.
struct TextEdit {
    TextRange range;
    std::string text;
};

/// One way to mend an error or to settle a doubt, by changing the text that was read.
struct Remedy {
    Message label;
    std::vector<TextEdit> edits;

    /// The text must be the one that was read, as `readText` decodes it.
    std::string appliedTo(std::string_view text) const;
};

struct ReadError {
    Message message;
    Place place;
    std::optional<Place> other; ///< the earlier use that this one clashes with; the message names its line
    std::vector<Remedy> remedies;

    /// `file:line:column: what`, in English, and a second line for the other place.
    std::string describe(const std::string& file) const;
};

/// A text was read one way, and has a likely second meaning.
struct Doubt {
    Message reading; ///< which names were read how: what an answer rests on
    Message advice;  ///< what to write in order to settle it
    std::vector<TextRange> ranges;
    std::vector<Remedy> remedies;
    std::vector<Place> places; ///< those of the first few ranges
    bool aboutGoal = false;

    /// Both sentences, in English.
    std::string warning() const;
    /// `file:line:column: warning: …`
    std::string describe(const std::string& file) const;
};

template <class T>
using Read = std::variant<T, ReadError>;

} // namespace joinery
