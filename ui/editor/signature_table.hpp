#pragma once

#include <QTableView>

namespace joinery::ui {

/// A compact view of a `SignatureModel`, with a list or a spin box for the cells that take one.
class SignatureTable : public QTableView {
    Q_OBJECT

public:
    explicit SignatureTable(QAbstractItemModel* model, QWidget* parent = nullptr);

    QSize sizeHint() const override;
    QSize minimumSizeHint() const override;

protected:
    void paintEvent(QPaintEvent* event) override;
};

} // namespace joinery::ui
