#pragma once

// The outer form of lessons and exercises: `key: value`, with indented lines that continue it. `key[de]: value` stands
// in for the entry before it in that language, and a line that starts with `#` is a comment.

#include "format/error.hpp"

#include <string_view>

namespace joinery {

struct Entry {
    std::uint32_t line = 0;
    std::string key;
    std::vector<std::string> lines;         ///< trimmed; the first is what follows the colon
    std::vector<std::uint32_t> lineNumbers; ///< of each of `lines`, since blank lines and comments are left out

    /// The words of all lines, joined by single spaces.
    std::string value() const;
};

/// Takes any encoding that `readText` does.
Read<std::vector<Entry>> readEntries(std::string_view bytes, std::string_view language);

/// Without the white space at its ends, which includes no-break and ideographic spaces.
std::string_view withoutOuterSpace(std::string_view text);

} // namespace joinery
