#pragma once

#include "picture/text.hpp"

#include <QAbstractTableModel>

namespace joinery::ui {

/// A table whose cells are `Text`, made only for the rows that are seen.
class TextModel : public QAbstractTableModel {
public:
    TextModel(int columns, QObject* parent) : QAbstractTableModel(parent), columns_(columns) {}

    virtual Text cell(int row, int column) const = 0;
    /// The whole row, for a tooltip, a screen reader or the clipboard.
    virtual Text line(int row) const;
    virtual Qt::Alignment alignment(int column) const { return column == 0 ? Qt::AlignRight : Qt::AlignLeft; }
    /// The tint behind the row.
    virtual Ink ground(int /*row*/) const { return Ink::None; }

    int rowCount(const QModelIndex& parent = {}) const override { return parent.isValid() ? 0 : rows_; }
    int columnCount(const QModelIndex& parent = {}) const override { return parent.isValid() ? 0 : columns_; }
    QVariant data(const QModelIndex& index, int role) const override;

protected:
    /// Any row may change in `change`, after which there are `rows`. The view keeps its place.
    void update(std::size_t rows, const std::function<void()>& change);

private:
    int columns_;
    int rows_ = 0;
};

} // namespace joinery::ui
