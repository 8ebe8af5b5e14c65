#pragma once

#include "teaching/lesson.hpp"

#include <QFrame>

#include <functional>

class QPushButton;

namespace joinery::ui {

class Session;
class TextLabel;

/// A strip that leads through a lesson, driving the session's own run. It is hidden while there is no lesson.
class LessonPanel : public QFrame {
    Q_OBJECT

public:
    /// Asked before the session's problem is replaced; it may ask the user about unsaved work.
    using MayReplace = std::function<bool()>;

    LessonPanel(Session& session, MayReplace mayReplace, QWidget* parent = nullptr);

    void start(Lesson lesson);
    void turnTo(std::size_t page);
    void leave();
    std::size_t page() const { return page_; }
    /// Whether the run is still on its way to the page's step.
    bool travelling() const { return travelling_; }

    /// While a question is open that the text would answer.
    void setTextHidden(bool hidden);

signals:
    void arrived();

private:
    bool openProblem(const Lesson& lesson, std::size_t page);
    void travel();
    void arrive(const Text& remark);

    Session& session_;
    MayReplace mayReplace_;
    Lesson lesson_;
    std::size_t page_ = 0;
    std::optional<std::size_t> departure_; ///< the cursor at which the last stride began
    bool travelling_ = false;
    bool opening_ = false;
    TextLabel* heading_;
    TextLabel* text_;
    QPushButton* back_;
    QPushButton* next_;
};

} // namespace joinery::ui
