#include "files/recent_files.hpp"

#include <QFileInfo>
#include <QSettings>

namespace joinery::ui {
namespace {

constexpr const char* recentKey = "files/recent";
constexpr int mostRecentFiles = 10;

QStringList recentWithout(const QString& path) {
    QStringList files = recentFiles();
    files.removeAll(QFileInfo(path).absoluteFilePath());
    return files;
}

} // namespace

QStringList recentFiles() {
    return QSettings().value(recentKey).toStringList();
}

void rememberFile(const QString& path) {
    const QStringList files = QStringList(QFileInfo(path).absoluteFilePath()) + recentWithout(path);
    QSettings().setValue(recentKey, files.mid(0, mostRecentFiles));
}

void forgetFile(const QString& path) {
    QSettings().setValue(recentKey, recentWithout(path));
}

void forgetAllFiles() {
    QSettings().remove(recentKey);
}

} // namespace joinery::ui
