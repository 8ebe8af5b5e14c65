#pragma once

#include <QStringList>

namespace joinery::ui {

/// The latest first. The list is kept in the application's settings.
QStringList recentFiles();
void rememberFile(const QString& path);
void forgetFile(const QString& path);
void forgetAllFiles();

} // namespace joinery::ui
