#pragma once

#include "picture/text.hpp"

#include <QLabel>

namespace joinery::ui {

/// A wrapping label for a `Text` that follows the theme. Its links arrive through `linkActivated`.
class TextLabel : public QLabel {
    Q_OBJECT

public:
    explicit TextLabel(QWidget* parent = nullptr);

    void setContent(Text text);
    /// Relative to its font.
    void setMagnification(double factor);
    const Text& content() const { return content_; }

protected:
    void changeEvent(QEvent* event) override;

private:
    void render();

    Text content_;
    double magnification_ = 1;
};

} // namespace joinery::ui
