#pragma once

#include "term/message.hpp"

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

struct ReadError {
    Message message;
    Place place;
    std::optional<Place> other; ///< the earlier use that this one clashes with; the message names its line

    /// `file:line:column: what`, in English, and a second line for the other place.
    std::string describe(const std::string& file) const;
};

template <class T>
using Read = std::variant<T, ReadError>;

} // namespace joinery
