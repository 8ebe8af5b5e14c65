#include "format/readers.hpp"

#include <iconv.h>

#include <algorithm>
#include <array>

namespace joinery::syntax {
namespace {

using namespace std::string_view_literals;

struct ByteOrderMark {
    std::string_view bytes;
    const char* encoding;
};

constexpr std::array byteOrderMarks{
    ByteOrderMark{"\xFF\xFE\0\0"sv, "UTF-32LE"},
    ByteOrderMark{"\0\0\xFE\xFF"sv, "UTF-32BE"},
    ByteOrderMark{"\xFF\xFE"sv, "UTF-16LE"},
    ByteOrderMark{"\xFE\xFF"sv, "UTF-16BE"},
};

/// By its mark, or because mostly ASCII text in UTF-16 has a zero in every other byte.
const char* wideEncodingOf(std::string_view bytes) {
    for (const ByteOrderMark& mark : byteOrderMarks)
        if (bytes.starts_with(mark.bytes))
            return mark.encoding;
    const std::size_t sample = std::min<std::size_t>(bytes.size(), 4096);
    std::array<std::size_t, 2> zeros{};
    for (std::size_t at = 0; at < sample; ++at)
        zeros[at % 2] += bytes[at] == '\0' ? 1 : 0;
    if (std::max(zeros[0], zeros[1]) * 4 <= sample)
        return nullptr;
    return zeros[1] > zeros[0] ? "UTF-16LE" : "UTF-16BE";
}

std::optional<std::string> converted(std::string_view bytes, const char* encoding) {
    iconv_t converter = iconv_open("UTF-8", encoding);
    if (reinterpret_cast<std::intptr_t>(converter) == -1)
        return std::nullopt;
    std::string input(bytes);
    std::string text(3 * bytes.size(), '\0');
    char* from = input.data();
    char* to = text.data();
    std::size_t left = input.size();
    std::size_t room = text.size();
    iconv(converter, &from, &left, &to, &room);
    iconv_close(converter);
    text.resize(text.size() - room);
    return left == 0 ? std::optional(std::move(text)) : std::nullopt;
}

bool isUtf8(std::string_view bytes) {
    Scanner scanner(bytes);
    scanner.takeWhile([](char32_t character) { return character != Scanner::invalid; });
    return scanner.done();
}

/// None if it has control characters that no text file has.
std::optional<std::string> withPlainLineEnds(std::string_view text) {
    std::string result;
    result.reserve(text.size());
    Scanner scanner(text.ends_with('\x1A') ? text.substr(0, text.size() - 1) : text);
    scanner.take("\xEF\xBB\xBF");
    const auto endsLine = [](char32_t next) {
        return next == '\r' || next == '\n' || next == 0x85 || next == 0x2028 || next == 0x2029;
    };
    while (true) {
        result += scanner.takeWhile([&](char32_t next) { return !endsLine(next) && (next >= ' ' || isBlank(next)); });
        if (scanner.done())
            return result;
        if (!scanner.take("\r\n") && !endsLine(scanner.next()))
            return std::nullopt;
        result += '\n';
    }
}

} // namespace

Read<std::string> decodeText(std::string_view bytes, std::vector<Message>& notes) {
    std::optional<std::string> text;
    if (const char* wide = wideEncodingOf(bytes)) {
        text = converted(bytes, wide);
    } else if (isUtf8(bytes)) {
        text = bytes;
    } else {
        text = converted(bytes.substr(bytes.starts_with("\xEF\xBB\xBF") ? 3 : 0), "WINDOWS-1252");
        notes.push_back({JOINERY_PHRASE("Read", "The file is not in UTF-8, so it is read as Windows-1252.")});
    }
    if (text)
        text = withPlainLineEnds(*text);
    if (!text)
        return ReadError{{JOINERY_PHRASE("Read", "This is not a text file in UTF-8, UTF-16 or Windows-1252.")}};
    return std::move(*text);
}

} // namespace joinery::syntax
