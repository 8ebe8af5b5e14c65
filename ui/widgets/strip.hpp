#pragma once

#include "picture/text.hpp"

#include <QFrame>

namespace joinery::ui {

class TextLabel;

/// A sentence on a tinted ground, or on none with `Ink::None`. It starts hidden, and a subclass lays it out.
class Strip : public QFrame {
    Q_OBJECT

public:
    const Text& sentence() const;

signals:
    void linkActivated(const QString& link);

protected:
    explicit Strip(QWidget* parent);

    QWidget* label() const;
    void setSentence(Ink ink, Text sentence);
    void paintEvent(QPaintEvent* event) override;

private:
    Ink ink_ = Ink::None;
    TextLabel* sentence_;
};

} // namespace joinery::ui
