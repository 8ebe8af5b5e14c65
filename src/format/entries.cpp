#include "format/entries.hpp"

#include "format/read.hpp"

#include <algorithm>
#include <array>

namespace joinery {
namespace {

constexpr std::array<std::string_view, 8> entrySpaces{" ", "\t", "\n", "\r", "\f", "\v", "\u00A0", "\u3000"};

/// The bytes of the space that the text starts with; 0 if there is none.
std::size_t leadingSpaceSize(std::string_view text) {
    const auto* space = std::ranges::find_if(entrySpaces, [&](std::string_view it) { return text.starts_with(it); });
    return space == entrySpaces.end() ? 0 : space->size();
}

std::size_t trailingSpaceSize(std::string_view text) {
    const auto* space = std::ranges::find_if(entrySpaces, [&](std::string_view it) { return text.ends_with(it); });
    return space == entrySpaces.end() ? 0 : space->size();
}

struct EntryHeading {
    std::string_view key;
    std::string_view language;
    std::string_view rest;
};

std::optional<EntryHeading> entryHeadingOf(std::string_view line) {
    constexpr std::string_view codeSigns = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ_-";
    EntryHeading heading{line.substr(0, line.find_first_not_of(codeSigns.substr(0, 26)))};
    line.remove_prefix(heading.key.size());
    if (line.starts_with('[')) {
        const std::size_t end = line.find_first_not_of(codeSigns, 1);
        if (end == 1 || end == std::string_view::npos || line[end] != ']')
            return std::nullopt;
        heading.language = line.substr(1, end - 1);
        line.remove_prefix(end + 1);
    }
    if (heading.key.empty() || !line.starts_with(':'))
        return std::nullopt;
    heading.rest = line.substr(1);
    return heading;
}

} // namespace

std::string_view withoutOuterSpace(std::string_view text) {
    while (const std::size_t size = leadingSpaceSize(text))
        text.remove_prefix(size);
    while (const std::size_t size = trailingSpaceSize(text))
        text.remove_suffix(size);
    return text;
}

std::string Entry::value() const {
    std::string joined;
    for (const std::string& text : lines)
        for (const char byte : ' ' + text)
            if (byte != ' ' && byte != '\t')
                joined += byte;
            else if (!joined.empty() && joined.back() != ' ')
                joined += ' ';
    return std::string(withoutOuterSpace(joined));
}

Read<std::vector<Entry>> readEntries(std::string_view bytes, std::string_view language) {
    Read<std::string> decoded = readText(bytes);
    if (auto* error = std::get_if<ReadError>(&decoded))
        return std::move(*error);
    const std::string_view text = std::get<std::string>(decoded);
    std::vector<Entry> entries;
    bool otherLanguage = false;
    std::uint32_t number = 0;
    for (std::size_t begin = 0; begin < text.size();) {
        const std::string_view line = text.substr(begin, text.find('\n', begin) - begin);
        begin += line.size() + 1;
        ++number;
        if (withoutOuterSpace(line).empty() || line.starts_with('#'))
            continue;
        if (const std::optional<EntryHeading> heading = entryHeadingOf(line)) {
            Entry entry{number, std::string(heading->key), {std::string(withoutOuterSpace(heading->rest))}, {number}};
            otherLanguage = !heading->language.empty() && heading->language != language;
            if (heading->language.empty())
                entries.push_back(std::move(entry));
            else if (entries.empty() || entries.back().key != entry.key)
                return ReadError{{JOINERY_PHRASE("Lesson", "A translation must follow the entry that it translates.")},
                                 {number, 1}};
            else if (!otherLanguage)
                entries.back() = std::move(entry);
        } else if (leadingSpaceSize(line) == 0 || entries.empty()) {
            return ReadError{
                {JOINERY_PHRASE("Lesson", "Expected “key: value”, or an indented line that continues one.")},
                {number, 1}};
        } else if (!otherLanguage) {
            entries.back().lines.emplace_back(withoutOuterSpace(line));
            entries.back().lineNumbers.push_back(number);
        }
    }
    return entries;
}

} // namespace joinery
