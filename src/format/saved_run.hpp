#pragma once

#include "format/error.hpp"
#include "run/run.hpp"

#include <filesystem>
#include <stop_token>

namespace joinery {

struct Breakpoint {
    /// Saved runs store these numbers: add new kinds at the end.
    enum class Kind : std::uint8_t {
        Deletion,       ///< any rule is deleted
        Rule,           ///< rule `number` is born, changed or deleted
        Pattern,        ///< a new rule matches `pattern`
        OrderingChange, ///< the ordering changes
        Unorientable,   ///< an equation cannot be oriented
        RuleCount,      ///< there are `number` rules
        TermSize,       ///< a new rule has a side of `number` nodes
    };

    Kind kind = Kind::Deletion;
    std::uint32_t number = 0;
    std::string pattern; ///< as the user typed it
    bool enabled = true;

    bool operator==(const Breakpoint&) const = default;
};

struct SavedBranch {
    std::string name;
    Run run;                             ///< with its problem and settings
    std::optional<std::size_t> parent;   ///< an earlier branch
    std::size_t fork = 0;                ///< the cursor at which it left its parent
    std::size_t cursor = 0;              ///< where the user was
    std::map<StepId, std::string> notes; ///< the user's own
    std::string text;                    ///< the problem as it was written when this run began
};

/// A student's work on an exercise. No mark is kept: whoever opens the file marks it anew.
struct SavedWork {
    std::string exercise;             ///< `Exercise::source`
    std::vector<std::string> answers; ///< those submitted for marking, in order
    std::string draft;                ///< the answer field as it stands
    std::uint32_t hints = 0;
    bool handedOver = false; ///< the engine was let run

    bool operator==(const SavedWork&) const = default;
};

/// What a .joinery file holds.
struct SavedRun {
    std::string text;                  ///< the problem as the user wrote it, in any format
    std::vector<SavedBranch> branches; ///< at least one
    std::size_t current = 0;
    std::vector<Breakpoint> breakpoints;
    std::optional<SavedWork> work;
    bool byHand = false; ///< the user was making the steps
};

/// Whether the bytes, or the first few of a file, begin like a saved run.
bool isSavedRun(std::string_view bytes);
bool isSavedRunFile(const std::filesystem::path& path);

/// Steps that branches share are stored once.
std::string encodeRun(const SavedRun& saved);
/// Replays every step and checks every claim, which takes about as long as the run did. Throws `Stopped`.
Read<SavedRun> decodeRun(std::string_view bytes, const std::stop_token& stop = {});

/// Returns why it failed; the old file is then whole.
std::optional<Message> saveRun(const std::filesystem::path& path, const SavedRun& saved);
Read<SavedRun> openRun(const std::filesystem::path& path, const std::stop_token& stop = {});

} // namespace joinery
