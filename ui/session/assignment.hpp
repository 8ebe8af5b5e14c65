#pragma once

#include "exercise/exercise.hpp"
#include "format/saved_run.hpp"
#include "session/navigator.hpp"
#include "session/setup.hpp"

#include <QObject>

#include <memory>

namespace joinery::ui {

class Document;

/// The exercise that is being worked on, if there is one, and what the student has done.
class Assignment : public QObject {
    Q_OBJECT

public:
    Assignment(Document& document, Setup& setup) : document_(document), setup_(setup) {}

    /// The document must hold the exercise's problem.
    void begin(Exercise exercise, SavedWork work = {});
    void end();

    /// Null outside an exercise.
    const std::shared_ptr<const Exercise>& exercise() const { return exercise_; }
    const SavedWork& work() const { return work_; }
    Withheld withheld() const { return exercise_ ? exercise_->withheld : Withheld(); }
    /// Whether there is an exercise whose answer is typed.
    bool takesAnswer() const { return exercise_ && exercise_->kind != TaskKind::Completion; }
    bool allows(View view) const;

    void setDraft(const QString& draft);
    void noteAnswer(const QString& answer);
    void noteHint();
    void noteHandOver();

signals:
    /// An exercise has begun or ended.
    void changed();
    void worked();

private:
    Document& document_;
    Setup& setup_;
    std::shared_ptr<const Exercise> exercise_;
    SavedWork work_;
    Mode modeBefore_ = Mode::Automatic;
};

/// The language of the window, which chooses among the texts of a lesson or an exercise.
std::string windowLanguage();

} // namespace joinery::ui
