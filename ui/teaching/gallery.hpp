#pragma once

#include "teaching/examples.hpp"

#include <QWidget>

namespace joinery::ui {

/// The examples as cards, by topic. One click or Enter chooses one.
class Gallery : public QWidget {
    Q_OBJECT

public:
    explicit Gallery(QWidget* parent = nullptr);

signals:
    void exampleChosen(const joinery::ui::Example& example);
};

} // namespace joinery::ui
