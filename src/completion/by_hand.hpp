#pragma once

// Completion one inference at a time, chosen by the user. Undo is `Run::prefix`, and an `Engine` can take over at
// any point.

#include "run/run.hpp"
#include "term/message.hpp"
#include "term/stop.hpp"

#include <variant>

namespace joinery {

enum class Inference : std::uint8_t { Orient, Deduce, Simplify, Delete, Compose, Collapse };

struct Move {
    Inference inference = Inference::Orient;
    StepId subject = StepId::None; ///< an equation or rule of the run's last state
    /// The rules to overlap the subject with, or to rewrite it by. Without any, all rules are used.
    std::vector<StepId> with;
    bool reversed = false; ///< orient from right to left
};

/// The steps that open an empty run: its ordering and its axioms.
LogPtr openingSteps(const Run& run);

/// The steps of the move at the end of the run, or why it does not apply. Orienting extends the ordering as needed.
std::variant<LogPtr, Message> makeMove(const Run& run, const Move& move, const std::stop_token& stop);

/// Makes those of the moves that apply, in order. If none does, says why the first does not.
std::variant<std::vector<LogPtr>, Message> makeMoves(Run run, std::span<const Move> moves, const std::stop_token& stop);

struct Advice {
    Message message;
    std::optional<Move> move; ///< a useful next move, if there is one
    LogPtr ending;            ///< if the checker confirms that the run is complete: the log that says so
};

/// Serves both the hint and "am I done?".
Advice advise(const Run& run, const std::stop_token& stop);

} // namespace joinery
