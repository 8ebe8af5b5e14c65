#pragma once

#include <QFrame>

#include "exercise/exercise.hpp"

class QPushButton;

namespace joinery::ui {

class Session;
class TextLabel;

/// The task of the exercise and the hints that were asked for. It is hidden while there is no exercise.
class ExerciseStrip : public QFrame {
    Q_OBJECT

public:
    explicit ExerciseStrip(Session& session, QWidget* parent = nullptr);

signals:
    void saveWanted();

private:
    void refresh();

    Session& session_;
    TextLabel* heading_;
    TextLabel* text_;
    QPushButton* hint_;
    std::size_t hintsShown_ = 0;
};

/// The paths of the exercises that come with Joinery, in order.
QStringList builtInExercises();
/// In the language of the window; or what is wrong with it.
std::variant<Exercise, QString> loadExercise(const QString& path);

} // namespace joinery::ui
