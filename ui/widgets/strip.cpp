#include "widgets/strip.hpp"

#include "picture/text_label.hpp"

#include <QPainter>

namespace joinery::ui {

Strip::Strip(QWidget* parent) : QFrame(parent), sentence_(new TextLabel(this)) {
    connect(sentence_, &QLabel::linkActivated, this, &Strip::linkActivated);
    hide();
}

const Text& Strip::sentence() const {
    return sentence_->content();
}

QWidget* Strip::label() const {
    return sentence_;
}

void Strip::setSentence(Ink ink, Text sentence) {
    ink_ = ink;
    setAccessibleName(sentence.plain());
    sentence_->setContent(std::move(sentence));
    update();
}

void Strip::paintEvent(QPaintEvent* /*event*/) {
    if (ink_ == Ink::None)
        return;
    QPainter painter(this);
    painter.fillRect(rect(), color(Ink::Paper));
    painter.fillRect(rect(), tint(ink_));
    painter.fillRect(0, 0, 4, height(), color(ink_));
}

} // namespace joinery::ui
