#pragma once

#include "widgets/text_model.hpp"

#include <QTableView>

namespace joinery::ui {

/// Shows a `TextModel` as a quiet list, with links that can be clicked and a sentence in place of an empty table.
class TextList : public QTableView {
    Q_OBJECT

public:
    TextList(TextModel* model, const QString& accessibleName, QWidget* parent);

    void setPlaceholder(const QString& text);
    /// Selects the row, or none for -1, without raising `rowChosen`.
    void markRow(int row, bool scroll = true);
    void showRow(int row);
    std::vector<int> selectedRows() const;
    /// Relative to its font.
    void setMagnification(double factor);
    /// In pixels.
    double typeSize() const;
    /// The width that a cell needs for the text.
    int widthFor(const Text& text) const;
    /// Where a link of the row is in the viewport, if the row has it.
    std::optional<QPoint> linkCentre(int row, const QString& link) const;
    QSize sizeHint() const override { return {300, 240}; }

signals:
    /// By a click or the keyboard.
    void rowChosen(int row);
    void linkActivated(const QString& link);
    void resized();

protected:
    void changeEvent(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    QString linkAt(QPoint point) const;

    TextModel* model_;
    QString placeholder_;
    double magnification_ = 1;
};

} // namespace joinery::ui
