#pragma once

// One table of strategy options. Each is a flag `--NAME VALUE` of both programs and a line `NAME VALUE` of a .eqs file.

#include "format/error.hpp"
#include "run/problem.hpp"

#include <span>

namespace joinery {

struct StrategyOption {
    const char* name;
    const char* value; ///< how help shows its value; empty for a switch, which takes none
    const char* help;
    /// Adds the value to the settings. Throws what `applyOption` catches.
    void (*apply)(Settings& settings, const Signature& signature, std::string_view value);
    /// The value that gives these settings, or none where they have the default.
    std::optional<std::string> (*show)(const Settings& settings, const Signature& signature);
};

std::span<const StrategyOption> strategyOptions();
const StrategyOption* findOption(std::string_view name);
/// The error's place is in the value.
std::optional<ReadError> applyOption(const StrategyOption& option, std::string_view value, const Signature& signature,
                                     Settings& settings);

/// Values by option name, without the dashes. A switch that is on has an empty value.
using Flags = std::map<std::string, std::string, std::less<>>;

struct FlagError {
    std::string flag; ///< with its dashes
    ReadError error;
};

/// The problem's own settings, overridden by the flags. Another kind of ordering drops all of the problem's ordering.
std::variant<Settings, FlagError> settingsFrom(const Problem& problem, const Flags& flags);

/// The words of the command line: "lpo", "size", "prime", "new-symbol".
std::string_view nameOf(OrderKind kind);
std::string_view nameOf(Selection selection);
std::string_view nameOf(Criterion criterion);
std::string_view nameOf(Unorientable unorientable);

} // namespace joinery
