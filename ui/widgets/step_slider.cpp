#include "widgets/step_slider.hpp"

#include "picture/theme.hpp"

#include <QBoxLayout>
#include <QSlider>
#include <QToolButton>

namespace joinery::ui {

StepSlider::StepSlider(const Names& names, int millisecondsPerStep, QWidget* parent)
    : QWidget(parent), position_(new QSlider(Qt::Horizontal, this)) {
    position_->setAccessibleName(names.slider);
    position_->setPageStep(1);
    auto* controls = new QHBoxLayout(this);
    controls->setContentsMargins({});
    const auto addButton = [&](const QString& iconName, const QString& name, const std::function<void()>& action) {
        auto* button = new QToolButton(this);
        button->setIcon(icon(iconName));
        button->setToolTip(name);
        button->setAccessibleName(name);
        button->setAutoRaise(true);
        connect(button, &QToolButton::clicked, this, action);
        controls->addWidget(button);
        return button;
    };
    const auto moveBy = [this](int steps) {
        setPlaying(false);
        position_->setValue(position_->value() + steps);
    };
    addButton("back", names.back, [moveBy] { moveBy(-1); });
    play_ = addButton("run", names.play, [this] { setPlaying(!clock_.isActive()); });
    addButton("forward", names.forward, [moveBy] { moveBy(1); });
    controls->addWidget(position_, 1);

    clock_.setInterval(millisecondsPerStep);
    connect(position_, &QSlider::valueChanged, this, &StepSlider::moved);
    connect(&clock_, &QTimer::timeout, this, [this] {
        position_->setValue(position_->value() + 1);
        if (position_->value() == position_->maximum())
            setPlaying(false);
    });
}

void StepSlider::reset(std::size_t last, std::size_t position) {
    setPlaying(false);
    const QSignalBlocker blocker(position_);
    position_->setRange(0, int(last));
    position_->setValue(int(position));
}

std::size_t StepSlider::position() const {
    return std::size_t(position_->value());
}

void StepSlider::moveTo(std::size_t position) {
    position_->setValue(int(position));
}

void StepSlider::setPlaying(bool playing) {
    if (playing && position_->value() == position_->maximum())
        position_->setValue(0);
    if (playing)
        clock_.start();
    else
        clock_.stop();
    play_->setIcon(icon(playing ? "pause" : "run"));
}

} // namespace joinery::ui
