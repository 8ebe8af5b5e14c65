#pragma once

#include "format/read.hpp"
#include "jobs/latest_job.hpp"

#include <QString>

namespace joinery::ui {

/// The text of a problem, and what it reads as.
class Document : public QObject {
    Q_OBJECT

public:
    using QObject::QObject;

    const QString& text() const { return text_; }
    /// A short text is read at once, and a long one in the background.
    void setText(const QString& text);
    /// Does not wait for the background.
    void finishReading();
    const QString& title() const { return title_; }
    const QString& path() const { return path_; }
    void rename(const QString& title, const QString& path);

    const std::shared_ptr<const Problem>& problem() const { return problem_; }
    const std::vector<Doubt>& doubts() const { return doubts_; }
    /// The problem with another goal, whose symbols are in the signature. There must be a problem.
    Problem withGoal(Signature signature, Goal goal) const;
    const QString& error() const { return error_; }
    bool isReading() const { return reading_; }

signals:
    void read();

private:
    void take(Read<Reading> reading);

    QString text_;
    QString title_;
    QString path_;
    std::shared_ptr<const Problem> problem_;
    std::vector<Doubt> doubts_;
    std::optional<std::size_t> assumption_; ///< as in `Reading`
    QString error_;
    bool reading_ = false;
    LatestJob job_;
};

/// Whether the axioms equate long strings of unary symbols. The window shows and reads those as words, whatever the
/// format of the file, since their brackets would hide them.
bool hasLongWords(const Problem& problem);

/// The error and its place, in the user's language.
QString describe(const ReadError& error);

} // namespace joinery::ui
