#pragma once

// Marks the work in a saved run. Only the number of hints and the fact of a hand-over are taken from the file, since
// nothing else can show them.

#include "exercise/marking.hpp"
#include "format/saved_run.hpp"

namespace joinery {

enum class Standing : std::uint8_t { Right, Wrong, NoAnswer, Unknown, Unreadable, OtherExercise, HandedOver };

/// The word for it in a table of marks, such as "no answer".
std::string_view nameOf(Standing standing);

struct Submission {
    Standing standing = Standing::Unreadable;
    std::optional<Exercise> exercise; ///< what it is work on
    std::size_t tries = 0;
    std::uint32_t hints = 0;
    std::vector<Remark> remarks;
};

/// If `set` is not null, only work on that exercise counts. If the token fires, the standing is `Unknown`.
Submission markSubmission(const SavedRun& saved, const Exercise* set, const std::stop_token& stop);

} // namespace joinery
