#pragma once

#include "widgets/strip.hpp"

#include <functional>

class QHBoxLayout;

namespace joinery::ui {

/// A next move that a banner offers as a button.
struct Offer {
    QString label;
    std::function<void()> take;
    QString tip;
};

/// A tinted strip with a sentence and the next moves. It is hidden until it has something to say.
class Banner : public Strip {
    Q_OBJECT

public:
    explicit Banner(QWidget* parent = nullptr);

    void say(Ink ink, Text sentence, const std::vector<Offer>& offers = {});

private:
    QHBoxLayout* beside_;
    QHBoxLayout* below_;
    std::vector<QWidget*> buttons_;
};

} // namespace joinery::ui
