#pragma once

#include <QCoreApplication>

class QWidget;

namespace joinery::ui {

/// The questions and warnings about files. Names in them are never read as markup.
class FileDialogs {
    Q_DECLARE_TR_FUNCTIONS(FileDialogs)

public:
    enum class Unsaved : std::uint8_t { Save, Discard, Stay };
    enum class Orphan : std::uint8_t { Recover, Discard, Later };

    explicit FileDialogs(QWidget* window) : window_(window) {}

    /// Both are empty if the user cancels.
    QString askOpenPath(const QString& folder) const;
    QString askSavePath(const QString& suggestion) const;
    Unsaved askAboutUnsaved(const QString& title, bool runs) const;
    Orphan askAboutOrphan(const QString& title) const;
    void warn(const QString& what, const QString& why) const;

private:
    QWidget* window_;
};

} // namespace joinery::ui
