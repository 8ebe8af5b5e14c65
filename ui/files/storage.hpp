#pragma once

// What opening and saving mean, apart from any dialog.

#include "format/saved_run.hpp"

#include <QString>

#include <functional>

namespace joinery::ui {

class Session;

struct LoadedText {
    QString text;
    bool converted = false; ///< it is not the file's own text, so saving must not replace the file
    std::vector<Message> notes;
};

using Loaded = std::variant<LoadedText, SavedRun, ReadError>;

std::filesystem::path nativePath(const QString& path);
bool namesRun(const QString& path);

/// A problem with errors is loaded all the same, so that they can be mended. Any thread may call it. Throws `Stopped`.
Loaded loadFile(const QString& path, const std::stop_token& stop);

struct Stored {
    std::optional<Message> failure;
    std::vector<Message> losses;
};

/// The work of writing the session as it is now: a saved run, or the problem in the format of the extension. Any
/// thread may do it.
std::function<Stored()> storingOf(const Session& session, const QString& path);

/// Whether the session has what only a saved run can hold: branches, notes or moves by hand.
bool hasWorkOnRuns(const Session& session);

} // namespace joinery::ui
