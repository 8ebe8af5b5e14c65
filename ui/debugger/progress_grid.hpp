#pragma once

#include "run/deduced.hpp"

#include <QAbstractTableModel>

namespace joinery::ui {

/// The overlaps among the rules, done and still open: a row for each outer rule, and a column for each inner one.
class ProgressGrid : public QAbstractTableModel {
    Q_OBJECT

public:
    using QAbstractTableModel::QAbstractTableModel;

    /// The rules are sorted, like the tallies.
    void setTallies(std::vector<RuleId> rules, std::vector<OverlapTally> tallies);
    /// Null where the rules do not overlap.
    const OverlapTally* tallyAt(const QModelIndex& cell) const;
    std::size_t openCount() const;

    int rowCount(const QModelIndex& parent = {}) const override { return parent.isValid() ? 0 : int(rules_.size()); }
    int columnCount(const QModelIndex& parent = {}) const override { return rowCount(parent); }
    QVariant data(const QModelIndex& cell, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    std::vector<RuleId> rules_;
    std::vector<OverlapTally> tallies_;
};

} // namespace joinery::ui
