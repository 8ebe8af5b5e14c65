#pragma once

#include "format/any_input.hpp"

#include <QString>

namespace joinery::test {

/// The shape of the problem, or the error as the command line prints it.
inline QString outcomeOf(std::string_view bytes, const std::filesystem::path& path = {}) {
    const Read<Reading> read = readProblem(bytes, path);
    const auto* error = std::get_if<ReadError>(&read);
    return QString::fromStdString(error ? error->describe("f") : shapeOf(std::get<Reading>(read).problem));
}

inline Problem problemIn(std::string_view text) {
    return std::get<Reading>(readProblem(text)).problem;
}

inline std::filesystem::path fixture(const char* name) {
    return std::filesystem::path(JOINERY_SOURCE_DIR) / "tests/format/files" / name;
}

} // namespace joinery::test
