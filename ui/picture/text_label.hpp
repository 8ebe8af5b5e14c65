#pragma once

#include "picture/text.hpp"

#include <QLabel>
#include <map>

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

    int heightForWidth(int width) const override;

protected:
    void changeEvent(QEvent* event) override;

private:
    void render();

    Text content_;
    double magnification_ = 1;
    mutable std::map<int, int> heights_; ///< by width; layouts ask again and again, and each answer sets the text
};

} // namespace joinery::ui
