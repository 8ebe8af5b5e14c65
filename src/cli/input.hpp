#pragma once

#include "cli/arguments.hpp"

namespace joinery::cli {

/// Bad input: the text goes to standard error, and the exit status is 2.
struct Refusal {
    std::string text;
};

[[noreturn]] void refuse(const std::string& source, const Message& message);

template <class T>
T orRefuse(Read<T> read, const std::string& source) {
    if (const auto* error = std::get_if<ReadError>(&read))
        throw Refusal{error->describe(source)};
    return std::get<T>(std::move(read));
}

/// A problem with the settings that the file and the flags ask for.
struct Input {
    std::string name; ///< as messages show it
    std::string text; ///< empty if the text alone is not the problem
    Problem problem;
    Settings settings;
    std::vector<Doubt> doubts;

    /// Prints them to standard error, and keeps them for the verdict.
    void warn(std::span<const Doubt> more, const std::string& source);
    /// The rules as written, with the given ordering.
    RuleSystem rules(RuleSystem (*rulesOf)(const Problem&) = rulesAsWritten) const;
};

/// The goal, if there is one, replaces the file's before the flags are read, since it may bring new symbols.
Input load(const std::string& file, const Flags& flags, const std::optional<std::string>& goal = {});

} // namespace joinery::cli
