#pragma once

// An exercise is a text file with a problem and one task. docs/exercises.md has the format.

#include "format/error.hpp"
#include "run/problem.hpp"

#include <filesystem>

namespace joinery {

enum class TaskKind : std::uint8_t { Unifier, NormalForm, CriticalPairs, Precedence, Completion };

/// What the student may not call on.
struct Withheld {
    bool hints = false;
    bool handOver = false; ///< the engine, in every way that it can be started
    bool tools = false;    ///< those that would work the answer out
};

struct Exercise {
    std::string source; ///< the file in UTF-8, with all its languages; saved work keeps it
    std::string title;
    std::string summary;
    std::string text;               ///< with formulas between dollars
    std::vector<std::string> hints; ///< the same, in the order in which they are given
    std::string problemText;
    Problem problem; ///< its signature also has the names of `subject`
    TaskKind kind = TaskKind::Completion;
    Equation subject; ///< the two terms to unify; or, on the left, the term to normalise
    Withheld withheld;
    bool needsEveryOverlap = false; ///< a completion counts only if the student has deduced all pairs of its rules
};

/// `language` chooses among entries such as `text[de]:`.
Read<Exercise> readExercise(std::string_view bytes, std::string_view language = "en");
Read<Exercise> readExerciseFile(const std::filesystem::path& path, std::string_view language = "en");

/// The word for it in a table of marks, such as "critical pairs".
std::string_view nameOf(TaskKind kind);
/// All that decides a mark, as text. Copies that differ only in their wording or hints have the same substance.
std::string substanceOf(const Exercise& exercise);
/// A short name for the substance, such as `crc-1a2b3c4d`.
std::string checksumOf(const Exercise& exercise);

} // namespace joinery
