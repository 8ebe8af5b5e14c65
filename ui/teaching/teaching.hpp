#pragma once

#include "teaching/lesson_panel.hpp"

class QAction;
class QMenu;

namespace joinery::ui {

/// The lessons, the exercises and the exports of a run, as the commands that a window offers.
class Teaching : public QObject {
    Q_OBJECT

public:
    /// The window is the parent of this object and of all that it shows.
    Teaching(Session& session, QWidget* window, LessonPanel::MayReplace mayReplace);

    /// For the window to put above its central views.
    LessonPanel* lessonPanel() const { return lessons_; }

    /// The lessons and exercises, and opening and copying their files.
    void addTeachingActions(QMenu& menu);
    /// Rules and proof as LaTeX, and the handout.
    void addExportActions(QMenu& menu);

public slots:
    /// Also takes an exercise. Tells the user if the file is faulty.
    void openLesson(const QString& path);

private:
    using Producer = std::function<QByteArray(const std::stop_token&)>;

    void refuse(const QString& path, const QString& why);
    void chooseLesson();
    void exportHandout();
    void exportCertificate();
    template <typename Work, typename Done>
    void withProgress(Work work, Done done);
    /// Asks for a path, and writes there in the background, with a way to cancel.
    void exportFile(const QString& name, const QString& extension, const QString& description, Producer produce);

    Session& session_;
    QWidget* window_;
    LessonPanel::MayReplace mayReplace_;
    LessonPanel* lessons_;
};

} // namespace joinery::ui
