#pragma once

#include "analysis/machine.hpp"
#include "check/rewriter.hpp"
#include "format/options.hpp"
#include "format/read.hpp"

namespace joinery::cli {

enum class Exit : std::uint8_t { Yes = 0, No = 1, BadInput = 2, Unknown = 3 };

struct Arguments {
    Exit (*command)(const Arguments&) = nullptr;
    std::string file;
    std::optional<std::string> second; ///< the term, the goal, the other file or the exercise
    Flags strategy;
    std::optional<double> timeout;
    bool json = false;
    bool proof = false;
    bool trace = false;
    bool attempts = false;
    bool explain = false;
    std::string save;
    std::string cpf;
    std::string output;
    Format format = Format::Eqs;
    std::optional<RedexStrategy> redexes;
    EvaluationLimits limits;
    std::size_t count = 20;
};

/// The exit status instead, after help or an error has been printed.
std::variant<Arguments, Exit> parseArguments(int count, const char* const* words);

} // namespace joinery::cli
