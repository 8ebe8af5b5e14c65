#pragma once

#include "jobs/latest_job.hpp"

#include <QLockFile>
#include <QTimer>

#include <optional>

namespace joinery::ui {

class Session;

/// A copy of unsaved work on disk: the text, and the runs too if there is work on them. A lock says whether the program
/// that made it is still running.
class RecoveryCopy {
public:
    /// A new one, which holds nothing yet.
    RecoveryCopy();
    /// The newest copy whose program has gone without removing it, or null.
    static std::unique_ptr<RecoveryCopy> findOrphan();

    struct Contents {
        QString text;
        QString title;
        QString path;
    };
    Contents read() const;
    void write(const Contents& contents) const;
    QString runFile() const { return stem_ + ".joinery"; }
    void remove() const;

private:
    explicit RecoveryCopy(const QString& stem);

    QString stem_;
    QLockFile lock_;
};

/// Keeps a session's copy up to date while it is modified, and removes it at a normal end.
class Recovery {
public:
    explicit Recovery(Session& session);
    Recovery(const Recovery&) = delete;
    Recovery& operator=(const Recovery&) = delete;
    ~Recovery();

    void writeNow();

private:
    Session& session_;
    RecoveryCopy copy_;
    QTimer delay_;
    LatestJob job_;
};

} // namespace joinery::ui
