#pragma once

// A lesson is a text file of pages, each of which says where in a run it belongs. docs/teaching.md has the format.

#include "picture/text.hpp"
#include "run/run.hpp"
#include "session/navigator.hpp"

#include <variant>

namespace joinery::ui {

/// A place in a run, named so that it survives changes to the engine's heuristics.
struct Destination {
    enum class Kind : std::uint8_t {
        Stay, ///< where the page before was
        Start,
        End,
        Step,   ///< `number`
        Next,   ///< the first step of the kind `step` after the page before
        Birth,  ///< of the rule
        Origin, ///< the step that made the equation from which the rule was born
        Loss,   ///< of the rule
    };

    Kind kind = Kind::Stay;
    StepKind step = StepKind::Axiom;
    std::uint32_t number = 0;     ///< of a step or a rule, from 1
    std::optional<Equation> rule; ///< instead of its number; canonical
};

struct LessonPage {
    QString title;
    Text text;
    std::size_t problem = 0; ///< in `Lesson::problems`
    Destination destination;
    View view = View::Step;
    QString term; ///< for the playground
};

struct Lesson {
    QString title;
    QString summary;
    std::vector<QString> problems;
    std::vector<LessonPage> pages; ///< at least one
    QString source;                ///< the file as it was read, in one language
};

/// The lesson, or what is wrong with it and on which line. `language` chooses among entries such as `text[de]:`.
std::variant<Lesson, QString> readLesson(const QByteArray& bytes, const std::string& language);
/// In the language of the window.
std::variant<Lesson, QString> readLessonFile(const QString& path);
/// The paths of the lessons that come with Joinery, in order.
QStringList builtInLessons();

/// The cursor for a page; none if the run has not got there.
std::optional<std::size_t> locatePage(const Lesson& lesson, std::size_t page, const Run& run);

} // namespace joinery::ui
