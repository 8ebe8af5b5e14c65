#pragma once

#include "format/saved_run.hpp"
#include "session/session.hpp"

namespace joinery::ui {

/// Between a session and what a .joinery file holds.
class Archive {
public:
    /// Cheap: the runs share their steps with the session, so the result can be written on another thread.
    static SavedRun of(const Session& session);
    /// Like `Session::open`.
    static void restore(Session& session, SavedRun saved, const QString& title = {}, const QString& path = {});
    /// One branch of a saved run, for `Runs::addBranch`. The run's branches will be numbered from `first`.
    static Branch branchOf(SavedBranch saved, std::size_t first);
};

} // namespace joinery::ui
