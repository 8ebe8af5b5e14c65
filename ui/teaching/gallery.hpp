#pragma once

#include "picture/text.hpp"
#include "teaching/examples.hpp"

#include <QScrollArea>

class QAbstractButton;

namespace joinery::ui {

/// The examples, the lessons and the exercises as cards, by topic. One click or Enter chooses one.
class Gallery : public QScrollArea {
    Q_OBJECT

public:
    explicit Gallery(QWidget* parent = nullptr);

signals:
    void exampleChosen(const joinery::ui::Example& example);
    /// For `Teaching::openLesson`.
    void lessonChosen(const QString& path);

protected:
    void changeEvent(QEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    struct Tile {
        QWidget* widget;
        bool isHeading;
    };

    void addHeading(const Text& text, double scale);
    QAbstractButton* addCard(const QString& title, const Text& formula, const QString& line);
    void addLessons();
    void addExercises();
    void layOutTiles();

    std::vector<Tile> tiles_;
};

} // namespace joinery::ui
