// A saved run is a mark, a version, the size of the content, the content compressed by zlib, and a CRC-32 of all that.
// Numbers are little-endian. Every later version will keep the mark, the version and the checksum where they are.

#include "format/saved_run.hpp"

#include "format/archive/archive.hpp"
#include "format/file.hpp"

#include <zlib.h>

#include <fstream>

namespace joinery {
namespace {

/// As in PNG, the first byte and the line ends show whether a transfer has treated the file as text.
constexpr std::string_view runMark = "\x89JOINERY\r\n\x1A\n";
constexpr std::uint32_t runVersion = 2;
constexpr std::size_t headerSize = runMark.size() + 8;
constexpr std::size_t largestContent = std::size_t(1) << 30;

void appendWord(std::string& bytes, std::uint32_t word) {
    for (int shift = 0; shift < 32; shift += 8)
        bytes += char(word >> shift);
}

std::uint32_t wordIn(std::string_view bytes, std::size_t at) {
    std::uint32_t word = 0;
    for (std::size_t byte = 4; byte-- > 0;)
        word = word << 8 | std::uint8_t(bytes[at + byte]);
    return word;
}

const Bytef* bytesOf(std::string_view text) {
    return reinterpret_cast<const Bytef*>(text.data());
}

std::uint32_t checksum(std::string_view bytes) {
    return std::uint32_t(crc32_z(0, bytesOf(bytes), bytes.size()));
}

ReadError damaged() {
    return {{JOINERY_PHRASE("SavedRun", "The saved run is damaged or cut short, so it cannot be opened.")}};
}

std::optional<std::string> inflated(std::string_view packed, std::size_t size) {
    constexpr std::size_t bestRatio = 1100; // of zlib; it keeps a small file from claiming much memory
    if (size > largestContent || size / bestRatio > packed.size())
        return std::nullopt;
    std::string content(size, '\0');
    uLongf length = size;
    if (uncompress(reinterpret_cast<Bytef*>(content.data()), &length, bytesOf(packed), packed.size()) != Z_OK ||
        length != size)
        return std::nullopt;
    return content;
}

} // namespace

bool isSavedRun(std::string_view bytes) {
    return bytes.starts_with(runMark.substr(0, runMark.find('\r')));
}

bool isSavedRunFile(const std::filesystem::path& path) {
    // Looking into a pipe would use up its start.
    if (std::error_code ignored; !std::filesystem::is_regular_file(path, ignored))
        return false;
    std::string start(runMark.size(), '\0');
    std::ifstream(path, std::ios::binary).read(start.data(), std::ssize(start));
    return isSavedRun(start);
}

std::string encodeRun(const SavedRun& saved) {
    const std::string content = syntax::packRun(saved);
    std::string bytes(runMark);
    appendWord(bytes, runVersion);
    appendWord(bytes, std::uint32_t(std::min(content.size(), largestContent + 1)));
    uLongf length = compressBound(content.size());
    bytes.resize(headerSize + length);
    if (compress2(reinterpret_cast<Bytef*>(&bytes[headerSize]), &length, bytesOf(content), content.size(),
                  Z_BEST_SPEED) != Z_OK)
        throw std::bad_alloc();
    bytes.resize(headerSize + length);
    appendWord(bytes, checksum(bytes));
    return bytes;
}

Read<SavedRun> decodeRun(std::string_view bytes, const std::stop_token& stop) {
    if (!isSavedRun(bytes))
        return ReadError{{JOINERY_PHRASE("SavedRun", "This is not a saved run, or its start is damaged.")}};
    if (bytes.size() < headerSize + 4 || !bytes.starts_with(runMark))
        return damaged();
    const std::uint32_t version = wordIn(bytes, runMark.size());
    if (version > runVersion)
        return ReadError{{JOINERY_PHRASE("SavedRun", "This run was saved by a newer Joinery, in version %1 of the "
                                                     "format. This one reads up to version %2."),
                          {std::to_string(version), std::to_string(runVersion)}}};
    const std::string_view summed = bytes.substr(0, bytes.size() - 4);
    if (version == 0 || checksum(summed) != wordIn(bytes, summed.size()))
        return damaged();
    const std::optional<std::string> content = inflated(summed.substr(headerSize), wordIn(bytes, headerSize - 4));
    try {
        return content ? Read<SavedRun>(syntax::unpackRun(*content, version, stop)) : damaged();
    } catch (syntax::Damaged& damage) {
        return damage.why.empty() ? damaged() : ReadError{std::move(damage.why)};
    }
}

std::optional<Message> saveRun(const std::filesystem::path& path, const SavedRun& saved) {
    const std::string bytes = encodeRun(saved);
    if (wordIn(bytes, headerSize - 4) > largestContent)
        return Message{
            JOINERY_PHRASE("SavedRun", "The run is too large to save: the limit is 1 GB before compression.")};
    return writeFile(path, bytes);
}

Read<SavedRun> openRun(const std::filesystem::path& path, const std::stop_token& stop) {
    Read<std::string> bytes = readFile(path, largestContent);
    if (auto* error = std::get_if<ReadError>(&bytes))
        return std::move(*error);
    return decodeRun(std::get<std::string>(bytes), stop);
}

} // namespace joinery
