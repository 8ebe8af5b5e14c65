#pragma once

#include "format/read.hpp"
#include "jobs/latest_job.hpp"

#include <QObject>
#include <QString>

#include <memory>

namespace joinery::ui {

/// The text of a problem, and what it reads as.
class Document : public QObject {
    Q_OBJECT

public:
    /// The path, if there is one, helps to tell the format and to find included files.
    void open(const QString& text, const QString& title, const QString& path);
    const QString& text() const { return text_; }
    /// An edit. The runs stay, and may become out of date. A long text is read in the background.
    void setText(const QString& text);
    /// Puts another run's text, or an earlier one, in its place. That is no edit for the history.
    void restoreText(const QString& text);
    /// Whether the title still says what the text is.
    bool isAsOpened() const { return text_ == openedText_; }
    /// Does not wait for the background.
    void finishReading();
    const QString& title() const { return title_; }
    const QString& path() const { return path_; }
    /// The text is another run's now, so Save must ask before it replaces the file.
    void detach() { detached_ = true; }
    bool isDetached() const { return detached_; }
    /// After "Save as".
    void rename(const QString& title, const QString& path);
    /// Whether there is something to lose: edits, notes, moves by hand or branches.
    bool isModified() const { return modified_; }
    void setModified(bool modified);

    /// The text as read; null while it is empty or has an error.
    const Problem* problem() const { return problem_.get(); }
    const std::shared_ptr<const Problem>& sharedProblem() const { return problem_; }
    /// Where the text has a likely second meaning.
    const std::vector<Doubt>& doubts() const { return doubts_; }
    /// The problem with another goal, whose symbols are in the signature. There must be a problem.
    Problem withGoal(Signature signature, Goal goal) const;
    /// Why the text does not read, with its place, in the user's language.
    const QString& error() const { return error_; }
    /// Whether a long text is still being read.
    bool isReading() const { return reading_; }

signals:
    /// Another problem or a saved run.
    void opened();
    void textChanged();
    /// The text has changed since it was opened, by an edit or otherwise.
    void rewritten();
    void edited(const QString& before);
    /// `problem()` or `error()` has changed.
    void problemChanged();
    void titleChanged();
    void modifiedChanged(bool modified);

private:
    void read(const QString& text);
    void take(Read<Reading> reading);

    QString text_;
    QString openedText_;
    QString title_;
    QString path_;
    std::shared_ptr<const Problem> problem_;
    std::vector<Doubt> doubts_;
    std::optional<std::size_t> assumption_; ///< as in `Reading`
    QString error_;
    bool reading_ = false;
    bool detached_ = false;
    bool modified_ = false;
    LatestJob job_;
};

/// Whether the axioms equate many or long strings of unary symbols. The window shows and reads those as words, whatever
/// the format of the file, since their brackets would hide them.
bool hasLongWords(const Problem& problem);

/// The error and its place, in the user's language.
QString describe(const ReadError& error);

} // namespace joinery::ui
