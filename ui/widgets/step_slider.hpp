#pragma once

#include <QTimer>
#include <QWidget>

class QSlider;
class QToolButton;

namespace joinery::ui {

/// Back, play and forward, and a slider, for a short list of steps that is no run.
class StepSlider : public QWidget {
    Q_OBJECT

public:
    /// What people who cannot see them are told of the controls.
    struct Names {
        QString back;
        QString play;
        QString forward;
        QString slider;
    };

    StepSlider(const Names& names, int millisecondsPerStep, QWidget* parent);

    /// Stops playing, and emits nothing.
    void reset(std::size_t last, std::size_t position);
    std::size_t position() const;
    void moveTo(std::size_t position);

signals:
    void moved();

private:
    void setPlaying(bool playing);

    QSlider* position_;
    QToolButton* play_ = nullptr;
    QTimer clock_;
};

} // namespace joinery::ui
