#pragma once

// The content of a saved run, before compression. Each version of the format reads into the same plain records, and
// those are checked in one place.

#include "format/saved_run.hpp"

namespace joinery::syntax {

/// Thrown for content that cannot be opened.
struct Damaged {
    Message why; ///< empty unless there is more to say than that
};

inline void require(bool sound) {
    if (!sound)
        throw Damaged();
}

struct StoredProblem {
    std::vector<Symbol> symbols;
    std::vector<std::string> variables;
    bool words = false;
    bool hasEmptyWord = true;
    std::vector<Axiom> axioms;
    std::optional<Goal> goal;
    Settings settings;
};

/// It has a problem of its own, or starts with the steps of an earlier branch.
struct StoredBranch {
    std::string name;
    std::optional<std::size_t> parent;
    std::size_t fork = 0;
    std::size_t cursor = 0;
    std::map<StepId, std::string> notes;
    std::optional<std::string> text; ///< none if it is the editor's
    bool goalApart = false;          ///< the goal was typed apart from the text
    Settings settings;
    std::optional<StoredProblem> problem;
    std::size_t sharedBranch = 0;
    std::size_t sharedSteps = 0;
    std::vector<LogPtr> logs;
};

struct StoredRun {
    std::string text;
    std::size_t current = 0;
    std::vector<Breakpoint> breakpoints;
    std::vector<StoredBranch> branches;
    std::optional<SavedWork> work;
    bool byHand = false;
};

std::string writeRecords(const StoredRun& stored);
/// These two throw `Damaged`.
StoredRun readRecords(std::string_view content);
StoredRun readVersion1(std::string_view content);

/// In the current version.
std::string packRun(const SavedRun& saved);
/// Throws `Damaged` and `Stopped`.
SavedRun unpackRun(std::string_view content, std::uint32_t version, const std::stop_token& stop);

} // namespace joinery::syntax
