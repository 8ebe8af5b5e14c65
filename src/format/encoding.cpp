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

/// What an XML declaration says, unless that is UTF-8 or a byte-order mark overrules it.
std::optional<std::string> declaredEncodingOf(std::string_view bytes) {
    const std::string_view declaration = bytes.starts_with("<?xml") ? bytes.substr(0, bytes.find("?>")) : "";
    const std::size_t key = declaration.find("encoding");
    const std::size_t quote = declaration.find_first_of("\"'", key);
    if (quote == std::string_view::npos)
        return std::nullopt;
    const std::string name = lowered(Scanner(declaration.substr(quote + 1)).takeWhile([](char32_t next) {
        return isAlphanumeric(next) || next == '-';
    }));
    return name.empty() || name.starts_with("utf") ? std::nullopt : std::optional(name);
}

/// Most bytes that start a character of Shift-JIS are no letters in Windows-1252, and Western words rarely have two
/// bytes above 127 in a row.
bool looksJapanese(std::string_view bytes) {
    for (std::size_t at = 0; at + 1 < bytes.size(); ++at) {
        const auto lead = std::uint8_t(bytes[at]);
        const bool western =
            lead > 0x9F || "\x80\x84\x85\x86\x87\x8A\x8C\x8E\x91\x92\x93\x94\x95\x96\x97\x9A\x9C\x9E\x9F"sv.find(
                               char(lead)) != std::string_view::npos;
        if (lead > 0x80 && lead <= 0x9F && (!western || std::uint8_t(bytes[at + 1]) > 0x7F))
            return true;
    }
    return false;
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
    } else if (const std::optional<std::string> declared = declaredEncodingOf(bytes)) {
        text = converted(bytes, declared->c_str());
        if (!text)
            return ReadError{
                {JOINERY_PHRASE("Read", "The file cannot be read in the encoding that it declares, %1."), {*declared}}};
        // The text is in UTF-8 from here on, and may be read again.
        if (const std::size_t at = lowered(text->substr(0, text->find("?>"))).rfind(*declared); at != std::string::npos)
            text->replace(at, declared->size(), "UTF-8");
    } else if (isUtf8(bytes)) {
        text = bytes;
    } else {
        bytes.remove_prefix(bytes.starts_with("\xEF\xBB\xBF") ? 3 : 0);
        const std::optional<std::string> japanese = converted(bytes, "CP932");
        const bool western = (!japanese || !looksJapanese(bytes)) && (text = converted(bytes, "WINDOWS-1252"));
        if (!western)
            text = japanese;
        notes.push_back({JOINERY_PHRASE("Read", "The file is not in UTF-8, so it is read as %1."),
                         {western ? "Windows-1252" : "Shift-JIS"}});
    }
    if (text)
        text = withPlainLineEnds(*text);
    if (!text)
        return ReadError{
            {JOINERY_PHRASE("Read", "This is not a text file in UTF-8, UTF-16, Windows-1252 or Shift-JIS.")}};
    return std::move(*text);
}

} // namespace joinery::syntax
