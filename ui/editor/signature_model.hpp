#pragma once

#include "format/edit.hpp"

#include <QAbstractTableModel>

namespace joinery::ui {

/// How each name is read. It changes nothing itself: an edit is a request, and the answer comes through `setNames`.
class SignatureModel : public QAbstractTableModel {
    Q_OBJECT

public:
    enum Column : std::uint8_t { Name, Kind, Arity, Notation, ColumnCount };
    /// For a cell whose value is one of a list: that list, which its `Qt::EditRole` indexes.
    static constexpr int ChoicesRole = Qt::UserRole;

    using QAbstractTableModel::QAbstractTableModel;

    /// A name that is there already keeps its row, and a new one takes the row of one that has gone.
    void setNames(std::vector<NameUse> names, bool editable);

    int rowCount(const QModelIndex& parent = {}) const override { return parent.isValid() ? 0 : int(names_.size()); }
    int columnCount(const QModelIndex& parent = {}) const override { return parent.isValid() ? 0 : ColumnCount; }
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    Qt::ItemFlags flags(const QModelIndex& index) const override;
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;

signals:
    /// The name is given by its place in the list that `setNames` got.
    void editWanted(int place, const joinery::NameUse& wanted);

private:
    static QStringList choices(const NameUse& use, int column);
    static QVariant valueOf(const NameUse& use, int column);

    std::vector<NameUse> names_;
    std::vector<int> places_; ///< by row
    bool editable_ = false;
};

} // namespace joinery::ui
