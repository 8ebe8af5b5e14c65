#pragma once

#include "format/error.hpp"

#include <filesystem>
#include <string_view>

namespace joinery {

/// All of a file, which is refused if it has more than `limit` bytes.
Read<std::string> readFile(const std::filesystem::path& path, std::size_t limit);
Read<std::string> readStandardInput(std::size_t limit);
ReadError tooLarge(std::size_t limit);

/// Replaces the file in one step, so that a failure or a crash leaves the old one whole. Returns why it failed.
std::optional<Message> writeFile(const std::filesystem::path& path, std::string_view bytes);

} // namespace joinery
