#pragma once

#include "exercise/exercise.hpp"
#include "run/run.hpp"

#include <stop_token>

namespace joinery {

enum class Grade : std::uint8_t {
    Right,
    Wrong,
    Unreadable, ///< not an answer to mark, so it does not count as a try
    Unknown,    ///< a limit was met
};

/// Says what is wrong or missing, and never what the answer is.
struct Remark {
    Message message;
    Place place; ///< in the answer; line 0 for the answer as a whole
};

struct Marking {
    Grade grade = Grade::Unknown;
    std::vector<Remark> remarks; ///< at least one
};

/// For every kind but `Completion`. Throws `Stopped`.
Marking markAnswer(const Exercise& exercise, std::string_view answer, const std::stop_token& stop);
/// Marks the rules at the end of a run, whether or not that has an outcome. Throws `Stopped`.
Marking markCompletion(const Exercise& exercise, const Run& run, const std::stop_token& stop);

} // namespace joinery
