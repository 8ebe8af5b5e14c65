#include "picture/text_label.hpp"

#include <QApplication>

namespace joinery::ui {

TextLabel::TextLabel(QWidget* parent) : QLabel(parent) {
    setTextFormat(Qt::RichText);
    setWordWrap(true);
    setTextInteractionFlags(Qt::LinksAccessibleByMouse | Qt::LinksAccessibleByKeyboard | Qt::TextSelectableByMouse);
    connect(&Theme::instance(), &Theme::changed, this, [this] { setText(content_.html()); });
}

void TextLabel::setContent(Text text) {
    content_ = std::move(text);
    setText(content_.html());
    setAccessibleDescription(content_.plain());
}

void TextLabel::setMagnification(double factor) {
    QFont larger = QApplication::font();
    larger.setPointSizeF(QFontInfo(larger).pointSizeF() * factor);
    setFont(larger);
}

} // namespace joinery::ui
