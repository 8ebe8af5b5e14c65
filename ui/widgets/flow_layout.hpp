#pragma once

#include <QLayout>
#include <QWidget>

#include <memory>

namespace joinery::ui {

/// Sets its widgets like words: side by side while they fit, and then in a new row. Qt ships no such layout.
class FlowLayout : public QLayout {
public:
    FlowLayout() { setContentsMargins({}); }

    void addItem(QLayoutItem* item) override;
    int count() const override { return int(items_.size()); }
    QLayoutItem* itemAt(int index) const override;
    QLayoutItem* takeAt(int index) override;

    bool hasHeightForWidth() const override { return true; }
    int heightForWidth(int width) const override;
    QSize sizeHint() const override { return {0, heightForWidth(QWIDGETSIZE_MAX)}; }
    Qt::Orientations expandingDirections() const override { return {}; }
    void setGeometry(const QRect& room) override;

private:
    std::vector<QRect> placesIn(int width) const;

    std::vector<std::unique_ptr<QLayoutItem>> items_;
};

} // namespace joinery::ui
