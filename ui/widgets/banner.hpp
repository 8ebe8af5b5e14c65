#pragma once

#include "picture/text.hpp"

#include <QFrame>

#include <functional>

class QHBoxLayout;

namespace joinery::ui {

class TextLabel;

/// A next move that a banner offers as a button.
struct Offer {
    QString label;
    std::function<void()> take;
    QString tip;
};

/// A tinted strip with a sentence and the next moves. It is hidden until it has something to say.
class Banner : public QFrame {
    Q_OBJECT

public:
    explicit Banner(QWidget* parent = nullptr);

    void say(Ink ink, Text sentence, const std::vector<Offer>& offers = {});
    const Text& sentence() const;

signals:
    void linkActivated(const QString& link);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    Ink ink_ = Ink::None;
    TextLabel* sentence_;
    QHBoxLayout* beside_;
    QHBoxLayout* below_;
    std::vector<QWidget*> buttons_;
};

} // namespace joinery::ui
