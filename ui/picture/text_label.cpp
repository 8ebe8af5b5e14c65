#include "picture/text_label.hpp"

#include <QEvent>

namespace joinery::ui {

TextLabel::TextLabel(QWidget* parent) : QLabel(parent) {
    setTextFormat(Qt::RichText);
    setWordWrap(true);
    setTextInteractionFlags(Qt::LinksAccessibleByMouse | Qt::LinksAccessibleByKeyboard | Qt::TextSelectableByMouse);
    connect(&Theme::instance(), &Theme::changed, this, &TextLabel::render);
}

void TextLabel::setContent(Text text) {
    content_ = std::move(text);
    render();
    setAccessibleDescription(content_.plain());
}

void TextLabel::setMagnification(double factor) {
    magnification_ = factor;
    render();
}

int TextLabel::heightForWidth(int width) const {
    const auto [entry, added] = heights_.try_emplace(width);
    if (added)
        entry->second = QLabel::heightForWidth(width);
    return entry->second;
}

void TextLabel::changeEvent(QEvent* event) {
    heights_.clear();
    QLabel::changeEvent(event);
    if (event->type() == QEvent::FontChange)
        render();
}

void TextLabel::render() {
    heights_.clear();
    const int pixels = qRound(QFontInfo(font()).pixelSize() * magnification_);
    setText(QString("<span style=\"font-size:%1px\">").arg(pixels) + content_.html() + "</span>");
}

} // namespace joinery::ui
