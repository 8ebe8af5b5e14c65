#include "picture/text_label.hpp"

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

} // namespace joinery::ui
